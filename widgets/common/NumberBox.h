#pragma once

#include <QDoubleSpinBox>

namespace gustbench {

/// A spin box that shows a decimal point and also takes a comma for it, whatever the desktop's locale.
class NumberBox : public QDoubleSpinBox {
public:
    explicit NumberBox(QWidget* parent = nullptr);
    QValidator::State validate(QString& text, int& position) const override;
};

} // namespace gustbench
