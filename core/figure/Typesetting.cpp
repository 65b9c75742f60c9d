#include "core/figure/Typesetting.h"

#include "core/base/Text.h"

#include <QStringList>

namespace gustbench {

QString withPowerOfTen(const QString& number)
{
    const QStringList parts = number.split(u'e');
    if (parts.size() != 2)
        return number;
    QString power = "10";
    for (const QChar sign : QString::number(parts.back().toInt()))
        power += sign == u'-' ? QChar(u'⁻') : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[sign.digitValue()];
    return parts.front() == u"1" ? power : parts.front() + u'·' + power;
}

Message lagName(double lagS)
{
    return "τ = " + (lagS < 1e-3 ? formatQuantity(lagS * 1e6, "µs", 3)
                     : lagS < 1  ? formatQuantity(lagS * 1e3, "ms", 3)
                                 : formatQuantity(lagS, "s", 3));
}

} // namespace gustbench
