#include "core/turbine/TurnMean.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace gustbench {

TurnMean::TurnMean(double turn)
    : m_turn(std::max(turn, 1.0)), m_x(nearestCount(std::ceil(m_turn))), m_y(m_x.size())
{
}

void TurnMean::push(std::span<const double> x, std::span<const double> y, const ChannelAligner::Sink& sink)
{
    if (length() == 1) {
        sink(x, y);
        return;
    }
    // The two samples at the ends share what the ring holds beyond a turn.
    const double excess = (real(length()) - m_turn) / 2;
    m_meanX.assign(y.size(), undefined);
    m_meanY.assign(y.size(), undefined);
    for (std::size_t index = 0; index < y.size(); ++index) {
        m_heldX = std::isfinite(x[index]) ? x[index] : m_heldX;
        if (!std::isfinite(m_heldX + y[index])) {
            m_filled = 0;
            continue;
        }
        m_sumX += m_heldX - std::exchange(m_x[m_next], m_heldX);
        m_sumY += y[index] - std::exchange(m_y[m_next], y[index]);
        ++m_filled;
        if (++m_next == length())
            endTurn();
        if (m_filled < length())
            continue;
        m_meanY[index] = (m_sumY - excess * (y[index] + m_y[m_next])) / m_turn;
        if (std::isfinite(x[index]))
            m_meanX[index] = (m_sumX - excess * (m_heldX + m_x[m_next])) / m_turn;
    }
    sink(m_meanX, m_meanY);
}

// Summing afresh keeps the rounding of one wild sample from staying for ever.
void TurnMean::endTurn()
{
    m_next = 0;
    m_sumX = std::accumulate(m_x.begin(), m_x.end(), 0.0);
    m_sumY = std::accumulate(m_y.begin(), m_y.end(), 0.0);
    const double mean = m_sumX / real(length());
    double variance = 0;
    for (const double x : m_x)
        variance += square(x - mean) / real(length());
    // A spike says nothing about the wind.
    if (m_filled >= length() && variance < square(std::ranges::min(m_x))) {
        m_blurSum += variance;
        m_turns += 1;
    }
}

} // namespace gustbench
