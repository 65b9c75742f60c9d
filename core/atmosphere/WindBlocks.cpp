#include "core/atmosphere/WindBlocks.h"

#include "core/stochastic/Estimate.h"

#include <algorithm>

namespace gustbench {
namespace {

double meanOver(const Channel& channel, Range timeS)
{
    MomentAccumulator moments;
    accumulate(Series::of(channel.during(timeS)), {}, moments);
    return moments.result().mean;
}

/// `weight` -1 takes the block out again.
Increments weighted(const WindBlock& block, bool normalised, double weight)
{
    Increments increments = block.increments;
    for (kernels::PowerSums& sums : increments.sums) {
        double factor = weight;
        for (double& sum : sums.plain) {
            sum *= factor;
            factor /= normalised ? block.moments.deviation : 1;
        }
    }
    return increments;
}

} // namespace

std::size_t defaultBlockLength(const Series& series)
{
    const std::size_t longest = series.longestSegment();
    const std::size_t usual = nearestCount(usualBlockS * series.rateHz);
    const std::size_t length = std::min({usual, series.size() / 12, longest});
    // What is left at the end of each of several files would be lost.
    if (length > 0 && length < usual && series.segments.size() > 1 && 5 * (longest % length) > longest)
        if (const std::size_t dividing = longest / (longest / length + 1); dividing >= shortestBlockLength)
            return dividing;
    return length;
}

SpeedClasses speedClassesOf(std::span<const WindBlock> blocks, double widthMps)
{
    SpeedClasses classes;
    for (const WindBlock& block : blocks)
        if (std::isfinite(block.speedMps))
            classes[classCentre(block.speedMps, widthMps)].push_back(block);
    return classes;
}

std::vector<WindBlock> windBlocks(const Series& series, const std::optional<Series>& speed,
                                  std::size_t blockLength, const std::vector<std::size_t>& lags,
                                  const Progress& progress)
{
    std::vector<WindBlock> blocks;
    std::size_t before = 0;
    for (std::size_t index = 0; index < series.segments.size(); ++index) {
        const Channel& segment = series.segments[index];
        for (std::size_t first = 0; first < segment.size(); first += blockLength) {
            const Channel samples = segment.slice(first, blockLength);
            MomentAccumulator moments;
            IncrementAccumulator increments(series.rateHz, lags);
            const double done = real(before + first) / real(series.size());
            accumulate(Series::of(samples),
                       progress.part(done, done + real(samples.size()) / real(series.size())), moments,
                       increments);

            WindBlock block{series.segments.front().startS + real(before + first) / series.rateHz, samples,
                            moments.result(), undefined, increments.result()};
            block.speedMps = std::abs(speed ? meanOver(speed->segments[index],
                                                       {samples.startS, samples.startS + samples.durationS()})
                                            : block.moments.mean);
            if (5 * block.moments.count >= 4 * blockLength && block.moments.deviation > 0)
                blocks.push_back(std::move(block));
        }
        before += segment.size();
    }
    return blocks;
}

PooledIncrements pool(std::span<const WindBlock> blocks, bool normalised)
{
    PooledIncrements pooled;
    for (const WindBlock& block : blocks)
        pooled.increments.merge(weighted(block, normalised, 1));
    const std::vector<double> estimates = pooled.increments.shapeFactor();
    std::vector<std::vector<double>> leaveOneOut(estimates.size());
    for (const WindBlock& block : blocks) {
        Increments rest = pooled.increments;
        rest.merge(weighted(block, normalised, -1));
        const std::vector<double> values = rest.shapeFactor();
        for (std::size_t lag = 0; lag < values.size(); ++lag)
            leaveOneOut[lag].push_back(values[lag]);
    }
    for (std::size_t lag = 0; lag < estimates.size(); ++lag) {
        const Range band = blocks.size() >= 4 ? jackknife(estimates[lag], leaveOneOut[lag]).band()
                                              : Range{undefined, undefined};
        pooled.shapeFactorBand.low.push_back(band.low);
        pooled.shapeFactorBand.high.push_back(band.high);
    }
    return pooled;
}

double largestShapeParameter(const Increments& increments)
{
    const std::vector<double> shapeFactors = increments.shapeFactor(), pairs = increments.pairs();
    double largest = undefined;
    for (std::size_t lag = 0; lag < pairs.size(); ++lag)
        if (pairs[lag] >= 100)
            largest = std::fmax(largest, 4 * shapeFactors[lag]);
    return largest;
}

double largestShapeParameter(const Series& series, const Progress& progress)
{
    IncrementAccumulator accumulator(series.rateHz, defaultLags(series.size()));
    accumulate(series, progress, accumulator);
    return largestShapeParameter(accumulator.result());
}

std::size_t highShapeCount(std::span<const WindBlock> blocks)
{
    return std::ranges::count_if(blocks, [](const WindBlock& block) {
        return largestShapeParameter(block.increments) >= highShapeParameter;
    });
}

} // namespace gustbench
