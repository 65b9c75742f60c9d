#include "core/turbulence/RecordQuality.h"

#include "core/turbulence/Scales.h"

#include <array>
#include <numeric>

namespace gustbench {

std::optional<SignalFlaw> flawOf(const BasicStatistics& basics)
{
    if (basics.moments.count < fewestSignalSamples)
        return SignalFlaw::TooFewSamples;
    if (holdsHugeValue(basics.moments))
        return SignalFlaw::HugeValue;
    if (!(basics.moments.deviation > 0))
        return SignalFlaw::Constant;
    if (basics.longestStretch < 16)
        return SignalFlaw::TooManyGaps;
    if (basics.spectrum.empty())
        return SignalFlaw::NoSpectrum;
    return {};
}

bool gapsSpoilLongLags(const SignalStatistics& signal)
{
    const BasicStatistics& basics = *signal.basics;
    const double integralS = signal.correlation.integralS();
    const Increments increments = signal.standardIncrements();
    const double pairs =
        momentsWithin(increments.lagsS(), increments.pairs(), {0, std::max(integralS, 1 / basics.rateHz)})
            .extent.low;
    return basics.missing > 0 && !(pairs > 0.75 * real(basics.moments.count));
}

bool seemsFrozen(const SignalStatistics& signal)
{
    const std::size_t longest = signal.checks.longestFrozen;
    return longest >= 50 && real(longest) > signal.correlation.integralS() * signal.basics->rateHz;
}

Stationarity stationarityOf(const SignalStatistics& signal)
{
    constexpr std::size_t mostBlocks = 20;
    const std::size_t independent = signal.bootstrap.blockCount();
    Stationarity result;
    double samples = 0;
    for (const Sums& block :
         signal.basics->blocks(independent > 0 ? std::min(independent, mostBlocks) : mostBlocks)) {
        const Moments moments = block.moments.result();
        result.timesS.push_back((samples + real(moments.count) / 2) / signal.basics->rateHz);
        samples += real(moments.count);
        result.means.push_back(moments.mean);
        result.deviations.push_back(moments.deviation);
    }
    result.meanTrendProbability = trendProbability(result.means);
    result.deviationTrendProbability = trendProbability(result.deviations);
    return result;
}

Convergence convergenceOf(const SignalStatistics& signal)
{
    const Moments& whole = signal.moments();
    const double rateHz = signal.basics->rateHz;
    Convergence result{.integralTimes = real(whole.count) / rateHz / signal.correlation.integralS()};
    MomentAccumulator running;
    for (const Sums& batch : signal.basics->batches) {
        running.merge(batch.moments);
        const Moments now = running.result();
        if (50 * now.count < whole.count)
            continue;
        result.lengthsS.push_back(real(now.count) / rateHz);
        result.mean.push_back((now.mean - whole.mean) / whole.deviation);
        result.deviation.push_back(now.deviation / whole.deviation - 1);
        result.skewness.push_back(now.skewness - whole.skewness);
        result.flatness.push_back(now.flatness / whole.flatness - 1);
    }
    return result;
}

double structureUncertainty(const SignalStatistics& signal, int order)
{
    const std::array<std::size_t, 1> shortest{1};
    const auto band = signal.bootstrap.band(
        [&](const Sums& sums) { return sums.increments.at(shortest).structureFunction(order)[0]; },
        Bootstrap::Scale::Logarithmic);
    return band ? std::sqrt(band->high / band->low) - 1 : undefined;
}

BinnedDensity sampleDensityOf(const SignalStatistics& signal)
{
    const Moments& moments = signal.moments();
    const std::vector<double>& counts = signal.checks.counts;
    // A bin spans several quantisation steps, or they would show as a comb.
    std::size_t joined = 20;
    for (const std::size_t wider : {40, 80, 100, 200})
        if (moments.extent.width() * real(joined) / real(counts.size()) < 2 * signal.checks.smallestStep ||
            moments.count * joined < 50 * counts.size())
            joined = wider;
    const double width = moments.extent.width() * real(joined) / real(counts.size());
    BinnedDensity result;
    for (std::size_t first = 0; first < counts.size(); first += joined) {
        const double count = std::accumulate(&counts[first], &counts[first] + joined, 0.0);
        result.centres.push_back(moments.extent.low + width * (real(result.centres.size()) + 0.5));
        result.density.push_back(count > 0 ? count / (real(moments.count) * width) : undefined);
    }
    return result;
}

} // namespace gustbench
