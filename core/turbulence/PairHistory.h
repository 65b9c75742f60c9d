#pragma once

#include "core/signal/ParallelPass.h"
#include "core/turbulence/Kernels.h"

#include <algorithm>
#include <span>
#include <vector>

namespace gustbench {

/// Calls `visit(lagIndex, later, earlier, gaps)` for runs of the pairs later[i], earlier[i] that end in the
/// piece. A pair needs only its two ends, so it may span a gap; `gaps` says whether earlier ends may be
/// missing.
template <typename Visit>
void forEachPairRun(const Piece& piece, std::span<const std::size_t> lags, Visit visit)
{
    // One part stays in the first-level cache while all lags pass over it.
    constexpr std::size_t cachedSamples = 2048;
    for (std::size_t first = 0; first < piece.samples.size(); first += cachedSamples) {
        const Piece part = piece.part(first, cachedSamples);
        for (std::size_t i = 0; i < lags.size(); ++i) {
            const std::size_t start = lags[i] - std::min(lags[i], part.before + part.beforeStretch);
            const bool spans = part.beforeStretch > 0 && lags[i] > part.before;
            if (start < part.samples.size())
                visit(i, part.samples.subspan(start), &part.samples[start] - lags[i],
                      spans ? kernels::Gaps::Possible : kernels::Gaps::None);
        }
    }
}

inline std::size_t longestOf(std::span<const std::size_t> lags)
{
    return lags.empty() ? 0 : std::ranges::max(lags);
}

/// Keeps as many past samples of a stream as lagged pairs need.
class PairHistory {
public:
    explicit PairHistory(std::size_t longestLag) : m_longestLag(longestLag) {}

    void clear() { m_samples.clear(); }

    /// The block behind its past; valid until the next call.
    Piece append(std::span<const double> block)
    {
        // Dropping old samples only now and then keeps the copying in proportion to the record.
        if (m_samples.size() > m_longestLag + std::max<std::size_t>(m_longestLag / 2, 1 << 14))
            m_samples.erase(m_samples.begin(), m_samples.end() - static_cast<std::ptrdiff_t>(m_longestLag));
        m_samples.insert(m_samples.end(), block.begin(), block.end());
        return {std::span(m_samples).last(block.size()), m_samples.size() - block.size()};
    }

private:
    std::size_t m_longestLag;
    std::vector<double> m_samples;
};

} // namespace gustbench
