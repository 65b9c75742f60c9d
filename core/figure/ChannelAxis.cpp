#include "core/figure/ChannelAxis.h"

#include "core/base/Text.h"

#include <QRegularExpression>

namespace gustbench {
namespace {

Message quantityOf(const QString& name)
{
    static const QRegularExpression unnamed(R"(^column (\d+)$)");
    if (const QRegularExpressionMatch match = unnamed.match(name); match.hasMatch())
        return Text::tr("Column %1").arg(match.captured(1));
    if (const QString mean = "Mean of "; name.startsWith(mean))
        return Text::tr("Mean of %1").arg(name.mid(mean.size()));
    return name == u"u"             ? Text::tr("Wind speed")
           : name == u"power"       ? Text::tr("Power")
           : name == u"rotor_speed" ? Text::tr("Rotor speed")
           : name == u"torque"      ? Text::tr("Torque")
                                    : name;
}

} // namespace

Message statedUnit(const QString& unit)
{
    return unit.isEmpty() ? Text::tr("unknown unit") : unit;
}

Axis channelAxis(const QString& name, const QString& unit)
{
    return {quantityOf(name), name.isEmpty() ? unit : statedUnit(unit)};
}

} // namespace gustbench
