#include "core/turbulence/RecordChecks.h"

#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t binCount = 2000;

struct Bin {
    double count = 0;
    double steps = 0;   ///< the sizes of the steps that led here, summed
    double repeats = 0; ///< samples equal to the one before
};

class CheckAccumulator {
public:
    CheckAccumulator(const Moments& moments, double meanStep)
        : m_mean(moments.mean), m_lowest(moments.extent.low),
          m_binsPerUnit(binCount / moments.extent.width()),
          m_spikeStep(std::max(12 * meanStep, moments.deviation))
    {
    }

    void push(std::span<const double> block)
    {
        // Locals stay in registers, which members would not while the bins are written.
        double previous = m_previous, lastStep = m_lastStep, smallest = smallestStep;
        std::size_t crossed = 0, frozen = m_frozen;
        const double mean = m_mean, lowest = m_lowest, binsPerUnit = m_binsPerUnit, spikeStep = m_spikeStep;
        for (const double sample : block) {
            Bin& bin = bins[std::min(static_cast<int>((sample - lowest) * binsPerUnit),
                                     static_cast<int>(binCount) - 1)];
            const double step = sample - previous;
            const double size = std::abs(step);
            ++bin.count;
            if (size > 0) {
                bin.steps += size;
                smallest = std::min(smallest, size);
                crossed += (sample > mean) != (previous > mean);
                frozen = 1;
                if (size > spikeStep && std::abs(lastStep) > spikeStep &&
                    std::abs(step + lastStep) < size / 3)
                    ++checks.spikes;
            } else if (size == 0) {
                ++bin.repeats;
                checks.longestFrozen = std::max(checks.longestFrozen, ++frozen);
            }
            previous = sample;
            lastStep = step;
        }
        m_previous = previous;
        m_lastStep = lastStep;
        m_frozen = frozen;
        smallestStep = smallest;
        crossings += crossed;
    }

    void endSegment()
    {
        m_previous = m_lastStep = undefined;
        m_frozen = 1;
    }

    RecordChecks checks{.longestFrozen = 1};
    std::vector<Bin> bins{binCount};
    double smallestStep = infinity;
    std::size_t crossings = 0;

private:
    double m_mean;
    double m_lowest;
    double m_binsPerUnit;
    double m_spikeStep;
    double m_previous = undefined;
    double m_lastStep = undefined;
    std::size_t m_frozen = 1;
};

Bin sumOf(std::span<const Bin> bins)
{
    Bin sum;
    for (const Bin& bin : bins)
        sum = {sum.count + bin.count, sum.steps + bin.steps, sum.repeats + bin.repeats};
    return sum;
}

/// Saturation is often soft, so equal values do not tell. A pile in the outermost bins does, unless the
/// signal merely turns there slowly, like a sine. The bins start at the extreme.
std::size_t piledUp(std::span<const Bin> bins, double levelBins, double meanStep)
{
    // One level of a coarsely quantised signal must not pass for a pile.
    const std::size_t width = std::max(binCount / 400, nearestCount(std::floor(levelBins)));
    if (16 * width > binCount)
        return 0;
    const Bin edge = sumOf(bins.first(width));
    const double inside = sumOf(bins.subspan(width, 7 * width)).count;
    const double expected = inside / 7;
    const bool pile =
        edge.count >= 8 && edge.count > 2.5 * expected && edge.count - expected > 5 * std::sqrt(expected);
    const bool abrupt = edge.steps > 0.5 * meanStep * (edge.count - edge.repeats);
    const bool flatTopped = edge.repeats >= 3 && edge.count > 0.8 * inside;
    return pile && (abrupt || flatTopped) ? nearestCount(edge.count) : 0;
}

} // namespace

RecordChecks checksOf(const Series& series, const Survey& survey, const Progress& progress)
{
    const Moments& moments = survey.moments;
    if (!std::isfinite(binCount / moments.extent.width()) || !std::isfinite(moments.extent.width()))
        return {.longestFrozen = survey.longestStretch};
    const Increments steps = survey.total.increments.at(std::array<std::size_t, 1>{1});
    const double meanStep = steps.absoluteStructureFunction(1)[0];
    CheckAccumulator accumulator(moments, meanStep);
    accumulate(series, progress, accumulator);

    RecordChecks checks = accumulator.checks;
    for (const Bin& bin : accumulator.bins)
        checks.counts.push_back(bin.count);
    if (std::isinf(accumulator.smallestStep))
        return checks;
    checks.smallestStep = accumulator.smallestStep;
    checks.meanCrossingsPerS = real(accumulator.crossings) / steps.pairs()[0] * series.rateHz;
    const double levelBins = checks.smallestStep / moments.extent.width() * binCount;
    checks.clippedLow = piledUp(accumulator.bins, levelBins, meanStep);
    std::ranges::reverse(accumulator.bins);
    checks.clippedHigh = piledUp(accumulator.bins, levelBins, meanStep);
    return checks;
}

double trendProbability(std::span<const double> values)
{
    if (values.size() < 8)
        return undefined;
    double balance = 0;
    for (std::size_t later = 1; later < values.size(); ++later)
        for (std::size_t earlier = 0; earlier < later; ++earlier)
            balance += (values[later] > values[earlier]) - (values[later] < values[earlier]);
    const double n = real(values.size());
    return gaussianExceedance(std::max(std::abs(balance) - 1, 0.0) /
                              std::sqrt(n * (n - 1) * (2 * n + 5) / 18));
}

} // namespace gustbench
