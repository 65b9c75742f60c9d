#pragma once

#include "core/turbulence/FilterEdge.h"
#include "core/turbulence/Scales.h"
#include "core/turbulence/SignalStatistics.h"

namespace gustbench {

/// What the estimators of scales and exponents are told. They choose whatever is left empty.
struct ScaleOptions {
    std::optional<Range> slopeRangeHz;
    std::optional<Range> scalingRangeS;
    std::optional<Range> taylorRangeS;
    std::optional<double> lowPassHz;   ///< of a filter that the signal has passed
    std::optional<double> antiAliasHz; ///< of one that it passed before it was sampled
    std::optional<double> speedMps;    ///< of convection
    bool signalIsSpeed = true;
    double viscosityM2PerS = 1.5e-5;
};

/// The fit range of the spectrum. By default it is the scaling range below a third of any filter's edge, and
/// nothing where that is too narrow.
std::optional<Range> slopeRangeOf(const BasicStatistics& basics, const SpectralShape& shape,
                                  const ScaleOptions& options);
/// The fit range of the increments, in seconds. By default it is that of the lags which feel the scaling
/// range alone, and nothing where that is too narrow.
std::optional<Range> scalingRangeOf(const SignalStatistics& signal, const ScaleOptions& options);
TaylorFit taylorFitOf(const SignalStatistics& signal, const ScaleOptions& options);

/// Whether the mean outweighs the fluctuations. That of a component across the wind does not, and says
/// nothing of how fast the eddies pass.
inline bool hasMeanFlow(const Moments& moments)
{
    return std::abs(moments.mean) > moments.deviation;
}

/// The speed that turns times into lengths: the given one, else the size of a mean flow, else undefined.
double convectionSpeedMps(const Moments& moments, const ScaleOptions& options);
/// The same, but negative where the signal counts against the flow, which turns its odd moments.
double convectionVelocityMps(const Moments& moments, const ScaleOptions& options);

} // namespace gustbench
