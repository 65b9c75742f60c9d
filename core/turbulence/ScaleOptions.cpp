#include "core/turbulence/ScaleOptions.h"

#include <algorithm>

namespace gustbench {
namespace {

std::optional<Range> inertialRangeOf(const BasicStatistics& basics, const SpectralShape& shape,
                                     const ScaleOptions& options)
{
    if (!shape.fitHz)
        return {};
    Range rangeHz = *shape.fitHz;
    if (const auto edge = filterEdgeOf(basics, shape, options))
        rangeHz.high = std::min(rangeHz.high, edge->frequencyHz / 3);
    return wideEnoughToFit(rangeHz) ? std::optional(rangeHz) : std::nullopt;
}

} // namespace

std::optional<Range> slopeRangeOf(const BasicStatistics& basics, const SpectralShape& shape,
                                  const ScaleOptions& options)
{
    return options.slopeRangeHz ? options.slopeRangeHz : inertialRangeOf(basics, shape, options);
}

std::optional<Range> scalingRangeOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    if (options.scalingRangeS)
        return options.scalingRangeS;
    const std::optional<Range> rangeHz = inertialRangeOf(*signal.basics, signal.shape, options);
    if (!rangeHz)
        return {};
    // An increment over τ is most sensitive to the frequency 1/(2τ), and feels the large scales from further
    // off.
    const Range wantedS{1 / (2 * rangeHz->high),
                        std::fmin(1 / (4 * rangeHz->low), signal.correlation.integralS())};
    const std::vector<double> lagsS = signal.standardIncrements().lagsS();
    const Range rangeS = momentsWithin(lagsS, lagsS, wantedS).extent;
    return wideEnoughToFit(rangeS) ? std::optional(rangeS) : std::nullopt;
}

TaylorFit taylorFitOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    TaylorFit fit = planTaylorFit(*signal.basics, signal.standardLags, signal.shape, options.taylorRangeS);
    fit.filter = filterEdgeOf(*signal.basics, signal.shape, options);
    if (const auto rangeHz = inertialRangeOf(*signal.basics, signal.shape, options);
        rangeHz && options.signalIsSpeed) {
        const double speed = convectionSpeedMps(signal.moments(), options);
        const Spectrum& binned = signal.wideSpectrum;
        // The rounded ends of an inertial range lower its level by about a tenth.
        const double inertial =
            1.1 * momentsWithin(binned.frequencyHz, compensatedSpectrum(binned, speed), *rangeHz).mean;
        const double viscous = 15 * options.viscosityM2PerS *
                               gradientVarianceFromSpectrum(signal.basics->spectrum, signal.shape) /
                               square(speed);
        fit.shortfall = inertial / viscous - 1;
    }
    return fit;
}

double convectionSpeedMps(const Moments& moments, const ScaleOptions& options)
{
    const bool usable = options.signalIsSpeed && hasMeanFlow(moments);
    return options.speedMps.value_or(usable ? std::abs(moments.mean) : undefined);
}

double convectionVelocityMps(const Moments& moments, const ScaleOptions& options)
{
    // A fluctuation about zero tells no direction.
    const double against = options.speedMps ? -moments.deviation : 0;
    return (moments.mean < against ? -1 : 1) * convectionSpeedMps(moments, options);
}

} // namespace gustbench
