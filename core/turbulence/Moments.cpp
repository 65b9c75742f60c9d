#include "core/turbulence/Moments.h"

#include "core/signal/Series.h"
#include "core/turbulence/Kernels.h"

#include <algorithm>

namespace gustbench {

void MomentAccumulator::push(std::span<const double> block)
{
    constexpr std::size_t cachedSamples = 4096;
    for (std::size_t first = 0; first < block.size(); first += cachedSamples) {
        const auto piece = block.subspan(first, std::min(cachedSamples, block.size() - first));
        MomentAccumulator part;
        part.m_centre = kernels::mean(piece);
        const kernels::Deviations deviations = kernels::deviationsFrom(part.m_centre, piece);
        part.m_sums = deviations.sums;
        part.m_sums[0] = real(piece.size());
        part.m_extent = {deviations.minimum, deviations.maximum};
        merge(part);
    }
}

std::array<double, 5> MomentAccumulator::sumsShiftedBy(double shift) const
{
    std::array<double, 5> sums = m_sums;
    // Repeated Horner steps give the binomial expansion.
    for (std::size_t lowest = 1; lowest < sums.size(); ++lowest)
        for (std::size_t order = sums.size() - 1; order >= lowest; --order)
            sums[order] += shift * sums[order - 1];
    return sums;
}

void MomentAccumulator::merge(const MomentAccumulator& other)
{
    if (other.m_sums[0] == 0)
        return;
    if (m_sums[0] == 0) {
        *this = other;
        return;
    }
    const double centre =
        m_centre + (other.m_centre - m_centre) * (other.m_sums[0] / (m_sums[0] + other.m_sums[0]));
    const auto added = other.sumsShiftedBy(other.m_centre - centre);
    m_sums = sumsShiftedBy(m_centre - centre);
    for (std::size_t order = 0; order < m_sums.size(); ++order)
        m_sums[order] += added[order];
    m_centre = centre;
    m_extent = {std::min(m_extent.low, other.m_extent.low), std::max(m_extent.high, other.m_extent.high)};
}

Moments MomentAccumulator::result() const
{
    const double count = m_sums[0];
    if (count == 0)
        return {};
    const double offset = m_sums[1] / count;
    const auto central = sumsShiftedBy(-offset);
    const double variance = std::max(central[2] / count, 0.0);
    Moments moments{.count = nearestCount(count),
                    .mean = m_centre + offset,
                    .deviation = std::sqrt(variance),
                    .extent = m_extent};
    if (variance > 0) {
        moments.skewness = central[3] / count / (variance * moments.deviation);
        moments.flatness = central[4] / count / square(variance);
    }
    return moments;
}

Moments momentsOf(std::span<const double> samples)
{
    MomentAccumulator accumulator;
    splitAtGaps(
        samples, [&](std::span<const double> block) { accumulator.push(block); }, [] {});
    return accumulator.result();
}

} // namespace gustbench
