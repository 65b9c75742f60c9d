#include "core/formats/ChannelSummary.h"

#include <algorithm>

namespace gustbench {

ChannelSummary summarize(const Channel& channel, const Progress& progress)
{
    constexpr std::size_t blockSize = 1 << 16;
    std::vector<double> buffer(std::min(blockSize, channel.size()));
    ChannelSummary summary;
    Range extremes{infinity, -infinity};
    double sum = 0;
    bool inGap = false;
    for (std::size_t first = 0; first < channel.size(); first += blockSize) {
        const std::span block(buffer.data(), std::min(blockSize, channel.size() - first));
        channel.read(first, block);
        double blockSum = 0;
        for (const double sample : block) {
            const bool missing = !std::isfinite(sample);
            if (missing) {
                ++summary.missing;
                summary.gaps += inGap ? 0 : 1;
            } else {
                blockSum += sample;
                extremes = {std::min(extremes.low, sample), std::max(extremes.high, sample)};
            }
            inGap = missing;
        }
        sum += blockSum;
        progress.report(real(first + block.size()) / real(channel.size()));
    }
    summary.valid = channel.size() - summary.missing;
    if (summary.valid > 0) {
        summary.mean = sum / real(summary.valid);
        summary.minimum = extremes.low;
        summary.maximum = extremes.high;
    }
    return summary;
}

} // namespace gustbench
