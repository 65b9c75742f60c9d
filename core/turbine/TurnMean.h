#pragma once

#include "core/turbine/ChannelAligner.h"

namespace gustbench {

/// Averages x and y alike over one turn of the rotor. That takes out its ripple, and leaves a linear drift as
/// it is. A missing y starts the turn afresh.
class TurnMean {
public:
    /// `turn` is in samples and need not be whole. Up to 1, the pairs pass unchanged.
    explicit TurnMean(double turn);

    /// The samples that enter one mean.
    std::size_t length() const { return m_x.size(); }
    /// Hands on as many pairs as it takes; those before the end of the first turn are missing.
    void push(std::span<const double> x, std::span<const double> y, const ChannelAligner::Sink& sink);
    /// The mean variance of x within a turn.
    double xBlur() const { return m_turns > 0 ? m_blurSum / m_turns : 0; }

private:
    void endTurn();

    double m_turn;
    std::vector<double> m_x; ///< rings of the last samples
    std::vector<double> m_y;
    std::size_t m_next = 0;
    std::size_t m_filled = 0;
    double m_heldX = undefined;
    double m_sumX = 0;
    double m_sumY = 0;
    double m_blurSum = 0;
    double m_turns = 0;
    std::vector<double> m_meanX;
    std::vector<double> m_meanY;
};

} // namespace gustbench
