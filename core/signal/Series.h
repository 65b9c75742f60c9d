#pragma once

#include "core/base/Progress.h"
#include "core/signal/Channel.h"

namespace gustbench {

/// One quantity at one rate, in separate segments (one a file). No lagged pair may cross a join.
struct Series {
    QString name;
    QString unit;
    double rateHz = undefined;
    std::vector<Channel> segments;

    static Series of(const Channel& channel)
    {
        return {channel.name, channel.unit, channel.rateHz, {channel}};
    }
    /// Missing samples included.
    std::size_t size() const;
    /// The samples of the longest segment.
    std::size_t longestSegment() const;
};

using BlockSink = std::function<void(std::span<const double>)>;

/// Hands the unbroken stretches of `block` to `push`, and calls `endSegment` at each gap.
void splitAtGaps(std::span<const double> block, const BlockSink& push,
                 const std::function<void()>& endSegment);

/// Reads the series once, in blocks without gaps, calling `endSegment` at each gap and join and at the end.
void forEachBlock(const Series& series, const BlockSink& push, const std::function<void()>& endSegment,
                  const Progress& progress = {});

/// One pass that feeds all accumulators, each of which has `push(block)` and `endSegment()`.
template <typename... Accumulators>
void accumulate(const Series& series, const Progress& progress, Accumulators&... accumulators)
{
    forEachBlock(
        series, [&](std::span<const double> block) { (accumulators.push(block), ...); },
        [&] { (accumulators.endSegment(), ...); }, progress);
}

} // namespace gustbench
