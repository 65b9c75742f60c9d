#pragma once

#include "core/signal/Channel.h"

#include <deque>

namespace gustbench {

/// The last minute of a channel, reduced to the extremes of each millisecond.
class RecentTrace {
public:
    static constexpr double longestS = 60;

    RecentTrace(QString name, QString unit, double rateHz);

    /// Samples that `first` skips are a gap.
    void push(std::size_t first, std::span<const float> samples);
    double endS() const { return real(m_next) / m_rateHz; }
    /// The last `windowS`, in at most 1600 values: lowest and highest in turn, so that spikes are kept.
    Channel last(double windowS) const;

private:
    QString m_name;
    QString m_unit;
    double m_rateHz;
    std::size_t m_bucketSize;
    std::size_t m_next = 0;
    std::size_t m_firstBucket = 0;
    std::deque<std::pair<float, float>> m_buckets; ///< lowest above highest in a gap
};

} // namespace gustbench
