#include "core/turbulence/cascade/Trajectories.h"

#include "core/signal/Fits.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

namespace gustbench {
namespace {

struct Triple {
    double condition = 0;
    double residual = 0;
    bool selected = false;
};

/// The rank sum of the selected ones against the rest, in standard deviations; undefined with too few of
/// either.
double rankScore(std::span<Triple> triples)
{
    std::ranges::sort(triples, {}, &Triple::residual);
    double selected = 0, rankSum = 0;
    for (std::size_t first = 0, last = 0; first < triples.size(); first = last) {
        double tied = 0;
        for (; last < triples.size() && triples[last].residual == triples[first].residual; ++last)
            tied += triples[last].selected;
        selected += tied;
        rankSum += tied * real(first + last + 1) / 2;
    }
    const double all = real(triples.size()), others = all - selected;
    if (std::min(selected, others) < 25)
        return undefined;
    return (rankSum - selected * (all + 1) / 2) / std::sqrt(selected * others * (all + 1) / 12);
}

} // namespace

CascadeSamples::CascadeSamples(const Series& series, double mean, double deviation, const Progress& progress)
{
    Series start = series;
    std::size_t room = mostSamples;
    for (Channel& segment : start.segments) {
        segment = segment.slice(0, room);
        room -= segment.size();
    }
    m_samples.reserve(start.size());
    const auto push = [&](std::span<const double> block) {
        for (const double sample : block)
            m_samples.push_back(static_cast<float>((sample - mean) / (std::numbers::sqrt2 * deviation)));
    };
    forEachBlock(
        start, push, [&] { m_ends.push_back(m_samples.size()); }, progress);
}

Trajectories CascadeSamples::trajectories(std::size_t longestLag, std::size_t spacing, std::size_t most) const
{
    spacing = std::max(spacing, m_samples.size() / most + 1);
    std::vector<std::size_t> points;
    std::size_t first = 0;
    for (const std::size_t end : m_ends) {
        for (std::size_t point = first + longestLag; point < end; point += spacing)
            points.push_back(point);
        first = end;
    }
    return [this, points](std::size_t lag) {
        std::vector<double> increments(points.size());
        for (std::size_t i = 0; i < points.size(); ++i)
            increments[i] = m_samples[points[i] - lag] - m_samples[points[i]];
        return increments;
    };
}

MarkovTest wilcoxonTest(const Trajectories& trajectories, std::size_t step)
{
    const std::vector<double> small = trajectories(step), middle = trajectories(2 * step),
                              large = trajectories(3 * step);
    // Taking out the trend keeps the width of a bin from passing for a dependence on the third scale.
    const double slope = fitLine(middle, small).slope;
    if (!std::isfinite(slope))
        return {};
    const double nearZero = 0.3 * momentsOf(large).deviation;
    std::vector<Triple> triples(small.size());
    for (std::size_t i = 0; i < triples.size(); ++i)
        triples[i] = {middle[i], small[i] - slope * middle[i], std::abs(large[i]) <= nearZero};
    std::ranges::stable_sort(triples, {}, &Triple::condition);

    const std::size_t bins = std::min<std::size_t>(triples.size() / 120, 30);
    std::vector<double> scores;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::size_t first = bin * triples.size() / bins;
        scores.push_back(std::abs(
            rankScore(std::span(triples).subspan(first, (bin + 1) * triples.size() / bins - first))));
    }
    const Moments moments = momentsOf(scores);
    if (moments.count < 3)
        return {};
    return {moments.mean / std::sqrt(2 / pi), std::sqrt((pi / 2 - 1) / real(moments.count))};
}

} // namespace gustbench
