#pragma once

#include "widgets/common/ParameterForm.h"

namespace gustbench {

class RecipeDocument;

/// A form that shows and edits one object of the recipe.
class BoundForm : public ParameterForm {
    Q_OBJECT

public:
    explicit BoundForm(RecipeDocument& document, QWidget* parent = nullptr);

    /// Keeps the fields, and whatever is being typed, if they stay the same.
    void bind(const QString& path, const Schema& schema);

private:
    void showValues();

    RecipeDocument& m_document;
    QString m_boundPath;
    QStringList m_keys;
};

} // namespace gustbench
