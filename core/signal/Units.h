#pragma once

#include "core/signal/Channel.h"

#include <optional>

// The one place that knows units, in the spellings that loggers and people use: `m/s`, `m s-1`, `m_s-1`,
// `m s**-1`, `Metres/Second`, `kN-m` and so on.

namespace gustbench {

/// What a unit can measure. Each has one standard unit, given here.
enum class Dimension {
    Speed,       ///< m/s
    Power,       ///< W
    Rotation,    ///< rpm
    Torque,      ///< N m
    Voltage,     ///< V
    Angle,       ///< °
    Temperature, ///< °C
    Pressure,    ///< Pa
    Time,        ///< s
    Fraction,    ///< 1
};

/// From one unit to another: `value * factor + offset`.
struct UnitConversion {
    double factor = 1;
    double offset = 0;

    bool operator==(const UnitConversion&) const = default;
};

QString standardUnitOf(Dimension dimension);
/// To the standard unit. Empty if `unit` is empty, unknown, or measures something else.
std::optional<UnitConversion> conversionOf(const QString& unit, Dimension dimension);
/// Whether it is understood at all, whatever it measures.
bool isKnownUnit(const QString& unit);
/// Whether two spellings mean the same unit.
bool sameUnit(const QString& first, const QString& second);

/// The channel's unit, or without one, a unit of this dimension that ends its name, as in `power_kW`.
QString unitOf(const Channel& channel, Dimension dimension);
/// A view in the standard unit. A channel without a unit is taken as it is; one in another dimension throws.
Channel inStandardUnit(const Channel& channel, Dimension dimension);

/// Whether it is a spelling of m/s, or empty.
bool mayBeSpeed(const QString& unit);
/// 1 for those, and the factor to m/s for any other unit of speed.
std::optional<double> mpsPer(const QString& unit);
inline Channel inMps(const Channel& channel)
{
    return inStandardUnit(channel, Dimension::Speed);
}

} // namespace gustbench
