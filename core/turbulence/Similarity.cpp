#include "core/turbulence/Similarity.h"

#include "core/signal/Interpolation.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/ScaleOptions.h"
#include "core/turbulence/SpectrumForms.h"

namespace gustbench {
namespace {

Similarity::Scaled scaledBy(const SignalStatistics& signal, double timeScale, double speedScale)
{
    BandedCurve shapeFactor = signal.bootstrap.curve(signal.standardLags, &Increments::shapeFactor);
    shapeFactor.x = times(shapeFactor.x, 1 / timeScale);
    const BandedCurve spectrum = againstMultiple(bandedSpectrum(signal.wideSpectrum), timeScale);
    return {spectrum.times([=](double) { return 1 / square(speedScale); }), shapeFactor};
}

Range overlapOf(const BandedCurve& first, const BandedCurve& second)
{
    return {std::max(first.x.front(), second.x.front()), std::min(first.x.back(), second.x.back())};
}

/// The root mean square of the difference of `valueOf(y)` where both curves reach, with every decade counting
/// alike.
double rmsDifference(const BandedCurve& first, const BandedCurve& second, double (*valueOf)(double))
{
    const Range overlap = overlapOf(first, second);
    if (!(overlap.high > 2 * overlap.low))
        return undefined;
    const auto sampled = [&](const BandedCurve& curve) {
        const std::vector<double> x = mapped(curve.x, [](double value) { return std::log(value); }),
                                  y = mapped(curve.y, valueOf);
        return mapped(linearSpace(std::log(overlap.low), std::log(overlap.high), 100),
                      [&](double at) { return interpolate(x, y, at); });
    };
    std::vector<double> differences = sampled(first);
    std::ranges::transform(differences, sampled(second), differences.begin(), std::minus());
    return momentsOf(differences).rms();
}

} // namespace

Similarity similarityOf(const SignalStatistics& first, const SignalStatistics& second,
                        const SimilarityOptions& options)
{
    const double speedScale = options.speedScale.value_or(second.moments().mean / first.moments().mean);
    const double firstS = first.correlation.integralS(), secondS = second.correlation.integralS();
    if (!std::isnormal(speedScale) ||
        (!options.speedScale && !(hasMeanFlow(first.moments()) && hasMeanFlow(second.moments()))))
        return {Similarity::Failure::ZeroMean};
    if (!options.timeScale && !(secondS > 0))
        return {Similarity::Failure::SecondHasNoIntegralTime};
    if (!options.timeScale && !(firstS > 0))
        return {Similarity::Failure::FirstHasNoIntegralTime};

    const double timeScale = options.timeScale.value_or(secondS / firstS);
    const Similarity::Scaled one = scaledBy(first, 1, 1), other = scaledBy(second, timeScale, speedScale);
    const Range sharedHz = overlapOf(one.spectrum, other.spectrum);
    return {.timeScale = timeScale,
            .speedScale = speedScale,
            .first = one,
            .second = other,
            .deviationRatio = second.moments().deviation / std::abs(speedScale) / first.moments().deviation,
            .sharedDecades = sharedHz.width() > 0 ? std::log10(sharedHz.high / sharedHz.low) : 0,
            .sharedLagsS = overlapOf(one.shapeFactor, other.shapeFactor),
            .spectrumFactor = std::exp(rmsDifference(one.spectrum, other.spectrum,
                                                     [](double density) { return std::log(density); })),
            .shapeFactorDifference =
                rmsDifference(one.shapeFactor, other.shapeFactor, [](double value) { return value; })};
}

Channel dividedByScales(const Channel& channel, double timeScale, double speedScale)
{
    Channel view = channel.converted(channel.unit, [=](std::span<double> block) {
        for (double& sample : block)
            sample /= speedScale;
    });
    view.rateHz *= timeScale;
    view.startS = 0;
    return view;
}

} // namespace gustbench
