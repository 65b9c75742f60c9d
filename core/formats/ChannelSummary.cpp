#include "core/formats/ChannelSummary.h"

#include "core/signal/Series.h"

#include <algorithm>
#include <array>
#include <utility>

namespace gustbench {
namespace {

struct Tally {
    double sum = 0;
    Range extremes{infinity, -infinity};

    void add(const Tally& other)
    {
        sum += other.sum;
        extremes = {std::min(extremes.low, other.extremes.low), std::max(extremes.high, other.extremes.high)};
    }
    void add(double sample) { add({sample, {sample, sample}}); }
};

Tally tallyOf(std::span<const double> valid)
{
    // Independent lanes hide the latency of the additions.
    std::array<Tally, 4> lanes;
    for (; valid.size() >= lanes.size(); valid = valid.subspan(lanes.size())) {
        lanes[0].add(valid[0]);
        lanes[1].add(valid[1]);
        lanes[2].add(valid[2]);
        lanes[3].add(valid[3]);
    }
    Tally all;
    for (const Tally& lane : lanes)
        all.add(lane);
    for (const double sample : valid)
        all.add(sample);
    return all;
}

} // namespace

ChannelSummary summarize(const Channel& channel, const Progress& progress)
{
    ChannelSummary summary;
    Tally tally;
    bool inGap = false;
    const BlockSink add = [&](std::span<const double> valid) {
        tally.add(tallyOf(valid));
        summary.valid += valid.size();
        inGap = false;
    };
    const std::function<void()> countGap = [&] { summary.gaps += std::exchange(inGap, true) ? 0 : 1; };
    constexpr std::size_t blockSize = 1 << 16;
    std::vector<double> buffer(std::min(blockSize, channel.size()));
    for (std::size_t first = 0; first < channel.size(); first += blockSize) {
        const std::span block(buffer.data(), std::min(blockSize, channel.size() - first));
        channel.read(first, block);
        splitAtGaps(block, add, countGap);
        progress.report(real(first + block.size()) / real(channel.size()));
    }
    summary.missing = channel.size() - summary.valid;
    if (summary.valid > 0) {
        summary.mean = tally.sum / real(summary.valid);
        summary.minimum = tally.extremes.low;
        summary.maximum = tally.extremes.high;
    }
    return summary;
}

} // namespace gustbench
