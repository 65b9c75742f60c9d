#include "core/signal/SpeedUnits.h"

#include "core/base/Error.h"

#include <QMap>
#include <QStringList>

namespace gustbench {
namespace {

/// 0 for m/s itself, and for what is no speed.
double mpsPerOtherUnit(const QString& unit)
{
    constexpr double knotMps = 1852.0 / 3600;
    static const QMap<QString, double> factors{
        {"km/h", 1 / 3.6}, {"kmh", 1 / 3.6}, {"kph", 1 / 3.6},  {"kmh-1", 1 / 3.6}, {"kn", knotMps},
        {"kt", knotMps},   {"kts", knotMps}, {"knot", knotMps}, {"knots", knotMps}, {"knoten", knotMps},
        {"mph", 0.44704},  {"ft/s", 0.3048}, {"cm/s", 0.01},    {"mm/s", 0.001}};
    // kN is a force.
    return unit == u"kN" ? 0 : factors.value(unit.toLower().remove(u' '));
}

} // namespace

bool mayBeSpeed(const QString& unit)
{
    static const QStringList spellings{"",     "m/s",   "m/sec",  "mps",   "ms-1",         "ms^-1",
                                       "ms⁻¹", "m·s⁻¹", "m*s^-1", "m.s-1", "meters/second"};
    return spellings.contains(unit.toLower().remove(u' '));
}

bool convertsToMps(const QString& unit)
{
    return mayBeSpeed(unit) || mpsPerOtherUnit(unit) > 0;
}

Channel inMps(const Channel& channel)
{
    if (!convertsToMps(channel.unit))
        throw Error(Text::tr("“%1” is in %2, which cannot be converted to %3.")
                        .arg(channel.name, channel.unit, "m/s"));
    if (mayBeSpeed(channel.unit))
        return channel;
    return channel.converted("m/s", [factor = mpsPerOtherUnit(channel.unit)](std::span<double> block) {
        for (double& sample : block)
            sample *= factor;
    });
}

} // namespace gustbench
