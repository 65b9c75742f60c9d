#include "core/turbulence/ScaleOptions.h"

#include <algorithm>

namespace gustbench {
namespace {

/// Where the spectrum of the gradients, f² times the density, is largest.
double gradientPeakHz(const Spectrum& spectrum)
{
    double peakHz = 0;
    double peak = 0;
    for (std::size_t bin = 0; bin < spectrum.density.size(); ++bin) {
        if (const double value = square(spectrum.frequencyHz[bin]) * spectrum.density[bin]; value > peak) {
            peak = value;
            peakHz = spectrum.frequencyHz[bin];
        }
    }
    return peakHz;
}

} // namespace

std::optional<Range> slopeRangeOf(const SpectralShape& shape, const ScaleOptions& options)
{
    return options.slopeRangeHz ? options.slopeRangeHz : shape.fitHz;
}

Range scalingRangeOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    if (options.scalingRangeS)
        return *options.scalingRangeS;
    const std::vector<double> lagsS = signal.standardIncrements().lagsS();
    // An increment over τ is most sensitive to the frequency 1/(2τ), and feels the large scales from further
    // off.
    Range wanted{lagsS.front(), lagsS.back() / 10};
    if (const auto& fitHz = signal.shape.fitHz)
        wanted = {1 / (2 * fitHz->high), std::fmin(1 / (4 * fitHz->low), signal.correlation.integralS())};
    const auto indexOf = [&](double lagS) { return std::ranges::lower_bound(lagsS, lagS) - lagsS.begin(); };
    const std::ptrdiff_t last =
        std::min(std::max<std::ptrdiff_t>(indexOf(wanted.high) - 1, 3), std::ssize(lagsS) - 1);
    const std::ptrdiff_t first = std::max<std::ptrdiff_t>(std::min(indexOf(wanted.low), last - 3), 0);
    return {lagsS[first], lagsS[last]};
}

TaylorFit taylorFitOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    TaylorFit fit = planTaylorFit(*signal.basics, signal.standardLags, signal.shape, options.taylorRangeS);
    // The gradients are the flow's own only if their spectrum has passed its peak well below the cut-off.
    if (options.lowPassHz)
        fit.smoothedByFilter = gradientPeakHz(signal.wideSpectrum) > *options.lowPassHz / 3;
    return fit;
}

double convectionSpeedMps(const Moments& moments, const ScaleOptions& options)
{
    const bool usable = options.signalIsSpeed && moments.mean != 0;
    return options.speedMps.value_or(usable ? std::abs(moments.mean) : undefined);
}

double convectionVelocityMps(const Moments& moments, const ScaleOptions& options)
{
    // A fluctuation about zero tells no direction.
    const double against = options.speedMps ? -moments.deviation : 0;
    return (moments.mean < against ? -1 : 1) * convectionSpeedMps(moments, options);
}

} // namespace gustbench
