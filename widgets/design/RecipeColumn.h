#pragma once

#include <QWidget>

namespace gustbench {

class GridEditor;
class RecipeActions;
class RecipeDocument;

/// The left column of Design: the recipe's buttons, its forms, and below them the grid or the fan.
class RecipeColumn : public QWidget {
    Q_OBJECT

public:
    /// It owns `gridEditor`.
    RecipeColumn(RecipeDocument& document, const RecipeActions& actions, GridEditor* gridEditor,
                 QWidget* parent = nullptr);
};

} // namespace gustbench
