#pragma once

#include "core/turbulence/Scales.h"
#include "core/turbulence/SignalStatistics.h"

namespace gustbench {

/// What the estimators of scales and exponents are told. They choose whatever is left empty.
struct ScaleOptions {
    std::optional<Range> slopeRangeHz;
    std::optional<Range> scalingRangeS;
    std::optional<Range> taylorRangeS;
    std::optional<double> lowPassHz; ///< of a filter that the signal has passed
    std::optional<double> speedMps;  ///< of convection
    bool signalIsSpeed = true;
    double viscosityM2PerS = 1.5e-5;
};

/// The fit range of the spectrum; nothing where no part of it falls like turbulence.
std::optional<Range> slopeRangeOf(const SpectralShape& shape, const ScaleOptions& options);
/// The fit range of the increments, in seconds.
Range scalingRangeOf(const SignalStatistics& signal, const ScaleOptions& options);
TaylorFit taylorFitOf(const SignalStatistics& signal, const ScaleOptions& options);

/// The speed that turns times into lengths: the given one, else the size of a speed's mean, else undefined.
double convectionSpeedMps(const Moments& moments, const ScaleOptions& options);
/// The same, but negative where the signal counts against the flow, which turns its odd moments.
double convectionVelocityMps(const Moments& moments, const ScaleOptions& options);

} // namespace gustbench
