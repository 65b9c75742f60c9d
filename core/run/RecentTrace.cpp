#include "core/run/RecentTrace.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::pair<float, float> noSamples{std::numeric_limits<float>::infinity(),
                                            -std::numeric_limits<float>::infinity()};

} // namespace

RecentTrace::RecentTrace(QString name, QString unit, double rateHz)
    : m_name(std::move(name)), m_unit(std::move(unit)), m_rateHz(rateHz),
      m_bucketSize(std::max<std::size_t>(nearestCount(rateHz / 1000), 1))
{
}

void RecentTrace::push(std::size_t first, std::span<const float> samples)
{
    const std::size_t kept = nearestCount(longestS * m_rateHz / real(m_bucketSize)) + 1;
    const std::size_t end = first + samples.size();
    const std::size_t endBucket = (end + m_bucketSize - 1) / m_bucketSize;
    if (endBucket > m_firstBucket + kept) {
        const std::size_t dropped = endBucket - kept - m_firstBucket;
        m_buckets.erase(m_buckets.begin(),
                        m_buckets.begin() + static_cast<std::ptrdiff_t>(std::min(dropped, m_buckets.size())));
        m_firstBucket += dropped;
    }
    m_buckets.resize(endBucket - m_firstBucket, noSamples);
    for (std::size_t index = std::max(first, m_firstBucket * m_bucketSize); index < end;) {
        auto& [low, high] = m_buckets[index / m_bucketSize - m_firstBucket];
        // With the sample second, min and max pass over an undefined one.
        for (const std::size_t to = std::min(end, (index / m_bucketSize + 1) * m_bucketSize); index < to;
             ++index) {
            low = std::min(low, samples[index - first]);
            high = std::max(high, samples[index - first]);
        }
    }
    m_next = end;
}

Channel RecentTrace::last(double windowS) const
{
    constexpr std::size_t mostGroups = 798;
    const std::size_t wanted = nearestCount(std::ceil(windowS * m_rateHz / real(m_bucketSize)));
    const std::size_t group = std::max<std::size_t>((wanted + mostGroups - 1) / mostGroups, 1);
    const std::size_t end = m_firstBucket + m_buckets.size();
    // Groups keep their places as the window moves, or the picture would shimmer.
    const std::size_t start = (end - std::min(wanted, m_buckets.size())) / group * group;
    const bool single = group * m_bucketSize == 1;

    std::vector<double> values;
    for (std::size_t from = start; from < end; from += group) {
        auto [low, high] = noSamples;
        for (std::size_t bucket = std::max(from, m_firstBucket); bucket < std::min(from + group, end);
             ++bucket) {
            low = std::min(low, m_buckets[bucket - m_firstBucket].first);
            high = std::max(high, m_buckets[bucket - m_firstBucket].second);
        }
        values.push_back(low <= high ? low : undefined);
        if (!single)
            values.push_back(low <= high ? high : undefined);
    }
    Channel trace = Channel::of(m_name, m_unit, m_rateHz / real(group * m_bucketSize) * (single ? 1 : 2),
                                std::move(values));
    trace.startS = real(start * m_bucketSize) / m_rateHz;
    return trace;
}

} // namespace gustbench
