#pragma once

#include <QScrollArea>

namespace gustbench {

class BoundForm;
class RecipeDocument;

/// The forms for all of a recipe but its grid.
class RecipeEditor : public QScrollArea {
    Q_OBJECT

public:
    explicit RecipeEditor(RecipeDocument& document, QWidget* parent = nullptr);

private:
    void showWhatApplies();

    RecipeDocument& m_document;
    BoundForm* m_timing;
    BoundForm* m_fan;
    QWidget* m_fanHeading;
};

} // namespace gustbench
