#include "core/signal/Series.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace gustbench {
namespace {

/// Passes over whole groups of valid samples, by integer arithmetic that the compiler makes vector code of.
std::span<const double> fromDoubtfulGroup(std::span<const double> samples)
{
    constexpr std::size_t groupSize = 32;
    constexpr std::uint64_t exponent = 0x7ff0'0000'0000'0000;
    constexpr std::uint64_t exponentUnit = 0x0010'0000'0000'0000;
    for (; samples.size() >= groupSize; samples = samples.subspan(groupSize)) {
        // Only the highest exponent, that of NaN and infinity, carries into the sign.
        std::uint64_t carries = 0;
        for (std::size_t index = 0; index < groupSize; ++index)
            carries |= (std::bit_cast<std::uint64_t>(samples[index]) & exponent) + exponentUnit;
        if (carries >> 63 != 0)
            break;
    }
    return samples;
}

} // namespace

std::size_t Series::size() const
{
    std::size_t total = 0;
    for (const Channel& segment : segments)
        total += segment.size();
    return total;
}

std::size_t Series::longestSegment() const
{
    std::size_t longest = 0;
    for (const Channel& segment : segments)
        longest = std::max(longest, segment.size());
    return longest;
}

void splitAtGaps(std::span<const double> block, const BlockSink& push,
                 const std::function<void()>& endSegment)
{
    const auto valid = [](double sample) { return std::isfinite(sample); };
    for (auto first = block.begin(); first != block.end();) {
        const auto gap =
            std::find_if_not(fromDoubtfulGroup({first, block.end()}).begin(), block.end(), valid);
        if (gap != first)
            push({first, gap});
        if (gap != block.end())
            endSegment();
        first = std::find_if(gap, block.end(), valid);
    }
}

void forEachBlock(const Series& series, const BlockSink& push, const std::function<void()>& endSegment,
                  const Progress& progress)
{
    constexpr std::size_t blockSize = 1 << 16;
    std::vector<double> buffer(std::min(blockSize, series.size()));
    const double total = real(series.size());
    std::size_t done = 0;
    for (const Channel& segment : series.segments) {
        for (std::size_t first = 0; first < segment.size(); first += blockSize) {
            const std::span block(buffer.data(), std::min(blockSize, segment.size() - first));
            segment.read(first, block);
            splitAtGaps(block, push, endSegment);
            done += block.size();
            progress.report(real(done) / total);
        }
        endSegment();
    }
}

} // namespace gustbench
