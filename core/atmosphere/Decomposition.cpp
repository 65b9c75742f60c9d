#include "core/atmosphere/Decomposition.h"

#include "core/signal/Mapping.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {

double Decomposition::shareBelow(double deviation) const
{
    return gaussianExceedance((logDeviation.mean - std::log(deviation)) / logDeviation.deviation) / 2;
}

Decomposition decompositionOf(std::span<const WindBlock> all, std::span<const WindBlock> members)
{
    Decomposition result{pool(all, false), pool(members, false), pool(members, true)};
    for (const WindBlock& block : members)
        result.deviations.push_back(block.moments.deviation);
    std::ranges::sort(result.deviations);

    const std::vector<double> logarithms =
        mapped(result.deviations, [](double sigma) { return std::log(sigma); });
    result.logDeviation = momentsOf(logarithms);
    result.medianDeviation = geometricMeanOf(logarithms);
    const double count = real(members.size()), variance = square(result.logDeviation.deviation);
    result.logDeviationVariance = {variance,
                                   scaled(chiSquaredFactors(count - 1), variance * count / (count - 1))};
    return result;
}

double RebuiltPdf::densityAt(double x) const
{
    return castaingDensity(x, shapeFactor, deviation);
}

RebuiltPdf rebuiltPdfOf(std::span<const WindBlock> members, const Decomposition& decomposition,
                        std::optional<double> lagS)
{
    const Increments& conditioned = decomposition.conditioned.increments;
    const Increments& normalised = decomposition.normalised.increments;
    const std::vector<double> lagsS = conditioned.lagsS();
    const auto nearest = std::ranges::min_element(lagsS, {}, [&](double each) {
        return std::abs(std::log(each / lagS.value_or(lagsS[lagsS.size() / 2])));
    });
    const auto index = static_cast<std::size_t>(nearest - lagsS.begin());
    const double rms = std::sqrt(conditioned.structureFunction(2)[index]);
    if (!(rms > 0))
        return {*nearest};

    Series pooled;
    for (const WindBlock& block : members)
        pooled.segments.push_back(block.samples);
    // Both factors are log-normal, so their variances add.
    const double logVariance = square(decomposition.logDeviation.deviation);
    return {.lagS = *nearest,
            .measured = incrementPdfsOf(pooled, {{conditioned.lags[index]}, {rms}}).histograms.front(),
            .shapeFactor = std::max(normalised.shapeFactor()[index], 0.0) + logVariance,
            .deviation = std::sqrt(normalised.structureFunction(2)[index]) *
                         std::exp(decomposition.logDeviation.mean + logVariance) / rms};
}

} // namespace gustbench
