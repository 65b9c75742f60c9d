#include "core/turbulence/Isotropy.h"

#include <algorithm>

namespace gustbench {
namespace {

/// The bands add in quadrature, as for independent components.
BandedValue deviationRatioOf(const SignalStatistics& along, const SignalStatistics& across)
{
    const BandedValue first = along.moment(&Moments::deviation, Bootstrap::Scale::Logarithmic);
    const BandedValue second = across.moment(&Moments::deviation, Bootstrap::Scale::Logarithmic);
    const double ratio = first.value / second.value;
    if (!first.band || !second.band)
        return {ratio};
    const double half = std::hypot(std::log(first.band->high / first.band->low),
                                   std::log(second.band->high / second.band->low)) /
                        2;
    return {ratio, Range{ratio * std::exp(-half), ratio * std::exp(half)}};
}

BandedCurve spectralRatioOf(const CrossSpectrum& cross)
{
    BandedCurve ratio{.x = cross.first.frequencyHz};
    for (std::size_t bin = 0; bin < ratio.x.size(); ++bin) {
        const double factor = std::exp(1.96 * std::sqrt(4 / cross.first.freedom[bin]));
        ratio.y.push_back(cross.second.density[bin] / cross.first.density[bin]);
        ratio.band.low.push_back(ratio.y.back() / factor);
        ratio.band.high.push_back(ratio.y.back() * factor);
    }
    return ratio;
}

BandedValue geometricMeanWithin(const BandedCurve& curve, Range x)
{
    std::vector<double> logarithms;
    for (std::size_t bin = 0; bin < curve.x.size(); ++bin)
        if (withinRounding(x, curve.x[bin]))
            logarithms.push_back(std::log(curve.y[bin]));
    return geometricMeanOf(logarithms);
}

} // namespace

Isotropy isotropyOf(const SignalStatistics& along, const SignalStatistics& across, const CrossSpectrum& cross,
                    const ScaleOptions& options)
{
    const Increments increments = along.standardIncrements();
    const double acrossMean = std::abs(across.moments().mean);
    Isotropy isotropy{
        .deviationRatio = deviationRatioOf(along, across),
        .spectralRatio = spectralRatioOf(cross),
        .structureRatio = {increments.lagsS(), across.increments(along.standardLags).structureFunction(2)},
        .acrossHasMean = acrossMean > 0.2 * std::abs(along.moments().mean) &&
                         acrossMean > 0.5 * across.moments().deviation};
    std::vector<double>& structure = isotropy.structureRatio.y;
    std::ranges::transform(structure, increments.structureFunction(2), structure.begin(), std::divides());
    if (const auto rangeHz = slopeRangeOf(*along.basics, along.shape, options))
        isotropy.inertialRatio = geometricMeanWithin(isotropy.spectralRatio, *rangeHz);
    return isotropy;
}

double relativeSpread(std::span<const double> values)
{
    const Moments all = momentsOf(values);
    return all.extent.contains(0) ? undefined : all.extent.width() / std::abs(all.mean);
}

} // namespace gustbench
