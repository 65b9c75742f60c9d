#pragma once

#include "core/protocol/Design.h"

namespace gustbench {

/// The angle around which the flaps have room both ways.
double workingAngleDeg(const StaticResponse& statics);
/// The angles within which a small change of wind needs no violent motion.
Range comfortableDeg(const StaticResponse& statics);

/// A steady fan speed for this wind: at the working angle, or shifted until the extremes fit.
double steadyFanFor(std::span<const double> windMps, const DesignContext& context);

struct FanPlan {
    std::vector<double> setPoints;
    bool heldBack = false; ///< a limit of the fan has left more to the grid
};

/// Lets the fan make what is slower than `splitHz`, ahead of its lag and within its limits.
FanPlan modulatedFanFor(std::span<const double> windMps, double splitHz, const DesignContext& context);

/// The speed that the fan reaches, given its lag.
std::vector<double> fanSpeedsFrom(std::span<const double> setPoints, const DesignContext& context);

/// The time that the flow takes from the grid to the probe.
double convectionDelayS(const TunnelSpec& tunnel, double windMps);

} // namespace gustbench
