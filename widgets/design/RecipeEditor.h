#pragma once

#include <QScrollArea>

namespace gustbench {

class BoundForm;
class RecipeDocument;

/// The forms for a recipe's target and protocol. It asks for the height that they need.
class RecipeEditor : public QScrollArea {
    Q_OBJECT

public:
    explicit RecipeEditor(RecipeDocument& document, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;

private:
    void showWhatApplies();

    RecipeDocument& m_document;
    BoundForm* m_timing;
};

} // namespace gustbench
