#include "core/turbulence/RecordChecks.h"

#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t binCount = 2000;

using Bin = CheckReader::Bin;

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

CheckReader::CheckReader(const BasicStatistics& basics)
    : m_basics(basics),
      m_meanStep(basics.total.increments.at(std::array<std::size_t, 1>{1}).absoluteStructureFunction(1)[0])
{
}

bool CheckReader::hasBins() const
{
    const double width = m_basics.moments.extent.width();
    return std::isfinite(width) && std::isfinite(binCount / width);
}

void CheckReader::take(std::size_t lane, std::span<const Piece> pieces)
{
    if (!hasBins())
        return;
    if (!m_lanes[lane])
        m_lanes[lane] = Tally{std::vector<Bin>(binCount)};
    for (const Piece& piece : pieces)
        add(piece, *m_lanes[lane]);
}

void CheckReader::add(const Piece& piece, Tally& tally) const
{
    // Locals stay in registers, which members would not while the bins are written.
    const Moments& moments = m_basics.moments;
    const double mean = moments.mean, lowest = moments.extent.low;
    const double binsPerUnit = binCount / moments.extent.width();
    const double spikeStep = std::max(12 * m_meanStep, moments.deviation);
    const std::span<const double> past = piece.past(2);
    double previous = past.empty() ? undefined : past.back();
    double lastStep = past.size() == 2 ? past[1] - past[0] : undefined;
    double smallest = tally.smallestStep;
    std::size_t crossings = 0, run = tally.lastRun, longestRun = tally.longestRun;
    Bin* const bins = tally.bins.data();

    if (!tally.firstRun) {
        const auto other =
            std::ranges::find_if(piece.samples, [=](double sample) { return sample != previous; });
        if (other != piece.samples.end())
            tally.firstRun = run + static_cast<std::size_t>(other - piece.samples.begin());
    }
    if (past.empty())
        run = 1;
    for (const double sample : piece.samples) {
        // A sample outside the extent can only come from a file that has changed since the first pass.
        Bin& bin = bins[static_cast<int>(std::clamp((sample - lowest) * binsPerUnit, 0.0, binCount - 1.0))];
        const double step = sample - previous;
        const double size = std::abs(step);
        ++bin.count;
        if (size > 0) {
            bin.steps += size;
            smallest = std::min(smallest, size);
            crossings += (sample > mean) != (previous > mean);
            run = 1;
            if (size > spikeStep && std::abs(lastStep) > spikeStep && std::abs(step + lastStep) < size / 3)
                ++tally.spikes;
        } else if (size == 0) {
            ++bin.repeats;
            longestRun = std::max(longestRun, ++run);
        }
        previous = sample;
        lastStep = step;
    }
    tally.smallestStep = smallest;
    tally.crossings += crossings;
    tally.lastRun = run;
    tally.longestRun = longestRun;
}

void CheckReader::endRound(std::span<const Piece> /*pieces*/)
{
    for (std::optional<Tally>& lane : m_lanes) {
        if (!lane)
            continue;
        m_run += lane->firstRun.value_or(lane->lastRun);
        m_longestRun = std::max({m_longestRun, m_run, lane->longestRun});
        if (lane->firstRun)
            m_run = lane->lastRun;
        lane->firstRun.reset();
        lane->lastRun = 0;
    }
}

void CheckReader::Tally::merge(const Tally& other)
{
    std::ranges::transform(bins, other.bins, bins.begin(), [](const Bin& own, const Bin& more) {
        return sumOf(std::array{own, more});
    });
    smallestStep = std::min(smallestStep, other.smallestStep);
    crossings += other.crossings;
    spikes += other.spikes;
}

RecordChecks CheckReader::result()
{
    const Tally* tally = joinLanes(m_lanes);
    if (!tally)
        return {.longestFrozen = m_basics.longestStretch};
    RecordChecks checks{.spikes = tally->spikes, .longestFrozen = std::max<std::size_t>(m_longestRun, 1)};
    for (const Bin& bin : tally->bins)
        checks.counts.push_back(bin.count);
    if (std::isinf(tally->smallestStep))
        return checks;
    checks.smallestStep = tally->smallestStep;
    checks.meanCrossingsPerS =
        real(tally->crossings) / real(m_basics.moments.count - m_basics.stretches) * m_basics.rateHz;
    const double levelBins = checks.smallestStep / m_basics.moments.extent.width() * binCount;
    checks.clippedLow = piledUp(tally->bins, levelBins, m_meanStep);
    checks.clippedHigh =
        piledUp(std::vector(tally->bins.rbegin(), tally->bins.rend()), levelBins, m_meanStep);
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
