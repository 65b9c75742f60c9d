#include "core/signal/SpeedUnits.h"

#include "core/base/Error.h"

#include <QMap>
#include <QStringList>

namespace gustbench {

bool mayBeSpeed(const QString& unit)
{
    static const QStringList spellings{"",     "m/s",   "m/sec",  "mps",   "ms-1",         "ms^-1",
                                       "ms⁻¹", "m·s⁻¹", "m*s^-1", "m.s-1", "meters/second"};
    return spellings.contains(unit.toLower().remove(u' '));
}

std::optional<double> mpsPer(const QString& unit)
{
    constexpr double knotMps = 1852.0 / 3600;
    static const QMap<QString, double> factors{
        {"km/h", 1 / 3.6}, {"kmh", 1 / 3.6}, {"kph", 1 / 3.6},  {"kmh-1", 1 / 3.6}, {"kn", knotMps},
        {"kt", knotMps},   {"kts", knotMps}, {"knot", knotMps}, {"knots", knotMps}, {"knoten", knotMps},
        {"mph", 0.44704},  {"ft/s", 0.3048}, {"cm/s", 0.01},    {"mm/s", 0.001}};
    if (mayBeSpeed(unit))
        return 1;
    // kN is a force.
    const auto found = factors.find(unit == u"kN" ? unit : unit.toLower().remove(u' '));
    return found == factors.end() ? std::nullopt : std::optional(*found);
}

Channel inMps(const Channel& channel)
{
    if (!mpsPer(channel.unit))
        throw Error(Text::tr("“%1” is in %2, which cannot be converted to %3.")
                        .arg(channel.name, channel.unit, "m/s"));
    if (mayBeSpeed(channel.unit))
        return channel;
    return channel.converted("m/s", [factor = *mpsPer(channel.unit)](std::span<double> block) {
        for (double& sample : block)
            sample *= factor;
    });
}

} // namespace gustbench
