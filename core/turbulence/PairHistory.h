#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace gustbench {

/// Keeps as many past samples as lagged pairs need.
class PairHistory {
public:
    explicit PairHistory(std::span<const std::size_t> lags)
        : m_lags(lags.begin(), lags.end()), m_longestLag(lags.empty() ? 0 : std::ranges::max(lags))
    {
    }

    void clear() { m_samples.clear(); }

    /// Takes samples without forming their pairs.
    void append(std::span<const double> block)
    {
        // Dropping old samples only now and then keeps the copying in proportion to the record.
        if (m_samples.size() > m_longestLag + std::max<std::size_t>(m_longestLag / 2, 1 << 14))
            m_samples.erase(m_samples.begin(), m_samples.end() - static_cast<std::ptrdiff_t>(m_longestLag));
        m_samples.insert(m_samples.end(), block.begin(), block.end());
    }

    /// Calls `visit(lagIndex, later, earlier)` for runs of the pairs later[i], earlier[i] that end in
    /// `block`.
    template <typename Visit>
    void push(std::span<const double> block, Visit visit)
    {
        // One piece stays in the first-level cache while all lags pass over it.
        constexpr std::size_t cachedSamples = 2048;
        for (std::size_t first = 0; first < block.size(); first += cachedSamples) {
            const auto piece = block.subspan(first, std::min(cachedSamples, block.size() - first));
            append(piece);
            const std::span<const double> samples = m_samples;
            for (std::size_t i = 0; i < m_lags.size(); ++i)
                if (const std::size_t start = std::max(samples.size() - piece.size(), m_lags[i]);
                    start < samples.size())
                    visit(i, samples.subspan(start), &samples[start - m_lags[i]]);
        }
    }

private:
    std::vector<std::size_t> m_lags;
    std::size_t m_longestLag;
    std::vector<double> m_samples;
};

} // namespace gustbench
