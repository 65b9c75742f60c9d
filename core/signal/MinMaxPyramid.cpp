#include "core/signal/MinMaxPyramid.h"

#include "core/base/Parallel.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr Range nothing{infinity, -infinity};

void widen(Range& range, Range other)
{
    // In this order of arguments a NaN changes nothing.
    range.low = std::min(range.low, other.low);
    range.high = std::max(range.high, other.high);
}

Range extremesOf(std::span<const Range> buckets)
{
    Range all = nothing;
    for (const Range& bucket : buckets)
        widen(all, bucket);
    return all;
}

Range extremesOf(std::span<const double> samples)
{
    // Independent lanes hide the latency of the comparisons.
    std::array<Range, 4> lanes{nothing, nothing, nothing, nothing};
    std::size_t index = 0;
    for (; index + lanes.size() <= samples.size(); index += lanes.size()) {
        widen(lanes[0], {samples[index], samples[index]});
        widen(lanes[1], {samples[index + 1], samples[index + 1]});
        widen(lanes[2], {samples[index + 2], samples[index + 2]});
        widen(lanes[3], {samples[index + 3], samples[index + 3]});
    }
    for (; index < samples.size(); ++index)
        widen(lanes[0], {samples[index], samples[index]});
    Range all = extremesOf(std::span<const Range>(lanes));
    if (std::isfinite(all.low) && std::isfinite(all.high))
        return all;

    all = nothing;
    for (const double sample : samples)
        if (std::isfinite(sample))
            widen(all, {sample, sample});
    return all;
}

template <typename Item>
std::span<Range> summarise(std::span<const Item> items, std::size_t perBucket, Range* buckets)
{
    std::size_t count = 0;
    for (std::size_t first = 0; first < items.size(); first += perBucket)
        buckets[count++] = extremesOf(items.subspan(first, std::min(perBucket, items.size() - first)));
    return {buckets, count};
}

} // namespace

MinMaxPyramid::MinMaxPyramid(Channel channel) : m_channel(std::move(channel))
{
    for (std::size_t level = 0; level < m_levels.size(); ++level)
        m_levels[level].resize((m_channel.size() + bucketSizes[level] - 1) / bucketSizes[level]);
}

void MinMaxPyramid::build(const Progress& progress)
{
    const std::size_t size = m_channel.size();
    const auto summariseBlock = [&](std::size_t first, std::span<double> block) {
        m_channel.read(first, block);
        auto finer = summarise<double>(block, bucketSizes[0], &m_levels[0][first / bucketSizes[0]]);
        for (std::size_t level = 1; level < m_levels.size(); ++level)
            finer = summarise<Range>(finer, bucketSizes[level] / bucketSizes[level - 1],
                                     &m_levels[level][first / bucketSizes[level]]);
    };
    constexpr std::size_t blockSize = 2 * bucketSizes.back();
    constexpr std::size_t laneSize = 32 * blockSize;
    std::vector<std::vector<double>> buffers(threadCount());
    while (!complete()) {
        const std::size_t from = m_built;
        const std::size_t end = std::min(from + buffers.size() * laneSize, size);
        progress.report(real(from) / real(size));
        inParallel((end - from + laneSize - 1) / laneSize, [&](std::size_t lane) {
            const std::size_t laneEnd = std::min(from + (lane + 1) * laneSize, end);
            for (std::size_t first = from + lane * laneSize; first < laneEnd; first += blockSize) {
                progress.checkCancelled();
                buffers[lane].resize(std::min(blockSize, laneEnd - first));
                summariseBlock(first, buffers[lane]);
            }
        });
        m_built = end;
    }
}

std::vector<Range> MinMaxPyramid::envelope(std::size_t first, std::size_t count, std::size_t columns) const
{
    std::vector<Range> parts(columns, nothing);
    const auto edge = [&](std::size_t column) { return first + count * column / columns; };
    const auto levels =
        std::ranges::count_if(bucketSizes, [&](std::size_t size) { return size * columns <= count; });
    if (levels == 0) {
        std::vector<double> samples(count);
        m_channel.read(first, samples);
        for (std::size_t column = 0; column < columns; ++column)
            parts[column] = extremesOf(std::span<const double>(samples).subspan(
                edge(column) - first, edge(column + 1) - edge(column)));
    } else {
        const std::size_t size = bucketSizes[levels - 1];
        const std::size_t ready = (m_built + size - 1) / size;
        const std::span<const Range> buckets(m_levels[levels - 1]);
        for (std::size_t column = 0; column < columns; ++column) {
            const std::size_t from = edge(column) / size;
            const std::size_t to =
                std::min((edge(column + 1) + (column + 1 == columns ? size - 1 : 0)) / size, ready);
            if (from < to)
                parts[column] = extremesOf(buckets.subspan(from, to - from));
        }
    }
    std::ranges::replace(parts, nothing, Range{undefined, undefined});
    return parts;
}

} // namespace gustbench
