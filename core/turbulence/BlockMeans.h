#pragma once

#include "core/signal/ParallelPass.h"
#include "core/turbulence/Kernels.h"

#include <vector>

namespace gustbench {

/// Hands on the means of `width` samples at a time, in their order. No block crosses a gap.
class BlockMeansReader : public PassReader {
public:
    BlockMeansReader(std::size_t width, BlockSink push, std::function<void()> endSegment)
        : m_width(width), m_push(std::move(push)), m_endSegment(std::move(endSegment))
    {
    }

    std::size_t lookBack() const override { return m_width; }

    void take(std::size_t lane, std::span<const Piece> pieces) override
    {
        std::vector<double> means;
        for (const Piece& piece : pieces) {
            if (piece.before == 0)
                means.push_back(undefined);
            forEachWindow(piece, m_width, m_width,
                          [&](std::span<const double> block) { means.push_back(kernels::mean(block)); });
        }
        m_means[lane] = std::move(means);
    }

    void endRound(std::span<const Piece> /*pieces*/) override
    {
        for (std::vector<double>& means : m_means) {
            splitAtGaps(means, m_push, m_endSegment);
            means.clear();
        }
    }

private:
    std::size_t m_width;
    BlockSink m_push;
    std::function<void()> m_endSegment;
    std::array<std::vector<double>, mostLanes> m_means; ///< undefined where a stretch begins
};

} // namespace gustbench
