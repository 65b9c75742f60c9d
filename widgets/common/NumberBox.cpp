#include "widgets/common/NumberBox.h"

namespace gustbench {

NumberBox::NumberBox(QWidget* parent) : QDoubleSpinBox(parent)
{
    QLocale plain = QLocale::c();
    plain.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    setLocale(plain);
}

QValidator::State NumberBox::validate(QString& text, int& position) const
{
    // The comma turns into a point as it is typed, so that the user sees how it is read.
    return QDoubleSpinBox::validate(text.replace(u',', u'.').replace(u'−', u'-'), position);
}

} // namespace gustbench
