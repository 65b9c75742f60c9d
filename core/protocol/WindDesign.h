#pragma once

#include "core/protocol/Design.h"

namespace gustbench {

/// Completes `design` for one repetition of wanted wind. `empty` has the rate and the triggers.
void designWind(Design& design, const std::vector<double>& wantedMps, const Protocol& empty);

/// The inverse of the measured response up to `limitK`, fading to 1 above.
Complex compensationAt(const DynamicResponse& dynamics, double k, double limitK);

/// Bends a drive's peaks into what the flaps reach with ease at a steady fan speed.
/// What the wanted wind itself needs is left alone.
std::vector<double> withinReach(std::vector<double> driveMps, std::span<const double> wantedMps, double fan,
                                const StaticResponse& statics);

/// A few evenly spaced values of a wind, which tell it from another.
std::vector<double> outlineOf(std::span<const double> windMps);

/// Tells calibrations apart.
QString fingerprintOf(const StaticResponse& statics);

} // namespace gustbench
