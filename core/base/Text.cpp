#include "core/base/Text.h"

#include "core/base/Numbers.h"

namespace gustbench {

Message Text::tr(const char* source, const char* comment, int count)
{
    return Message::ofSource(source, comment, count);
}

QString formatNumber(double value, int digits)
{
    if (!std::isfinite(value))
        return QStringLiteral("–");
    // 20000 reads better than 2e+04.
    if (std::abs(value) >= std::pow(10.0, digits) - 0.5 && std::abs(value) < 1e10)
        return QString::number(value, 'f', 0);
    return QString::number(value, 'g', digits);
}

Message formatQuantity(double value, const Message& unit, int digits)
{
    const QString number = formatNumber(value, digits);
    if (unit.isEmpty() || !std::isfinite(value))
        return number;
    const QString english = unit.english();
    return english == u"°" || english.startsWith(u"°/") ? number + unit : number + u' ' + unit;
}

double parseTypedNumber(QString text)
{
    bool valid = false;
    const double value = text.replace(u',', u'.').replace(u'−', u'-').toDouble(&valid);
    return valid && std::isfinite(value) ? value : undefined;
}

} // namespace gustbench
