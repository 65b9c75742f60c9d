#pragma once

#include "core/base/Progress.h"
#include "core/signal/Channel.h"

#include <array>
#include <atomic>

namespace gustbench {

/// The extremes of a channel at several resolutions, so that any stretch draws quickly and keeps its spikes.
/// It takes about 1/8 byte a sample.
class MinMaxPyramid {
public:
    explicit MinMaxPyramid(Channel channel);

    /// Reads the channel once. After a cancel, the next call goes on from there. One thread at a time.
    void build(const Progress& progress = {});
    bool complete() const { return m_built == m_channel.size(); }
    const Channel& channel() const { return m_channel; }

    /// The lowest and highest valid sample in each of `columns` equal parts of a stretch; undefined where a
    /// part has none, or build() has not reached it yet. A part's edges may move by less than its width. Any
    /// thread may ask, also during build().
    std::vector<Range> envelope(std::size_t first, std::size_t count, std::size_t columns) const;

private:
    static constexpr std::array<std::size_t, 3> bucketSizes{128, 2048, 32768};

    Channel m_channel;
    std::array<std::vector<Range>, bucketSizes.size()> m_levels;
    std::atomic<std::size_t> m_built = 0;
};

} // namespace gustbench
