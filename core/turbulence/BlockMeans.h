#pragma once

#include "core/turbulence/Kernels.h"

#include <algorithm>
#include <vector>

namespace gustbench {

/// An accumulator that hands the means of `width` samples at a time on to another.
template <typename Accumulator>
class BlockMeans {
public:
    BlockMeans(std::size_t width, Accumulator& target) : m_width(width), m_target(target) {}

    void push(std::span<const double> block)
    {
        if (m_width == 1)
            return m_target.push(block);
        m_means.clear();
        while (!block.empty()) {
            const auto piece = block.first(std::min(block.size(), m_width - m_count));
            m_count += piece.size();
            m_mean += (kernels::mean(piece) - m_mean) *
                      (static_cast<double>(piece.size()) / static_cast<double>(m_count));
            block = block.subspan(piece.size());
            if (m_count == m_width) {
                m_means.push_back(m_mean);
                m_count = 0;
                m_mean = 0;
            }
        }
        m_target.push(m_means);
    }

    void endSegment()
    {
        m_count = 0;
        m_mean = 0;
        m_target.endSegment();
    }

private:
    std::size_t m_width;
    Accumulator& m_target;
    std::size_t m_count = 0;
    double m_mean = 0;
    std::vector<double> m_means;
};

} // namespace gustbench
