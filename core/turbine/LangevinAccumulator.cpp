#include "core/turbine/LangevinAccumulator.h"

#include <algorithm>

namespace gustbench {

LangevinAccumulator::LangevinAccumulator(const DriftSettings& settings, std::optional<double> turnS)
    : m_settings(settings), m_seeksRipple(settings.overLags && !turnS), m_mean(0), m_drift(settings),
      m_response(settings.rateHz)
{
    restart(turnS.value_or(0) * settings.rateHz);
}

void LangevinAccumulator::push(std::span<const double> x, std::span<const double> y)
{
    m_response.push(x, y);
    const std::size_t held = std::min(y.size(), mostHeld - m_heldY.size());
    if (held > 0) {
        m_heldX.insert(m_heldX.end(), x.data(), x.data() + held);
        m_heldY.insert(m_heldY.end(), y.data(), y.data() + held);
        feed(x.first(held), y.first(held));
        if (m_heldY.size() == mostHeld)
            settle();
    }
    feed(x.subspan(held), y.subspan(held));
}

void LangevinAccumulator::endSegment()
{
    const std::array gap{undefined};
    push(gap, gap);
}

void LangevinAccumulator::settle()
{
    if (!m_seeksRipple || m_examined == m_heldY.size())
        return;
    m_examined = m_heldY.size();
    m_ripple = rippleOf(m_heldX, m_heldY, m_settings.rateHz);
    restart(m_ripple ? m_ripple->period : 0);
}

void LangevinAccumulator::settleIfDue()
{
    if (m_heldY.size() >= 2 * m_examined)
        settle();
}

void LangevinAccumulator::restart(double turn)
{
    if (turn == m_turn)
        return;
    m_turn = turn;
    m_mean = TurnMean(turn);
    // Means that overlap share their noise, so the lags begin where the start's turn has ended.
    const std::size_t overlap = m_mean.length() - 1;
    DriftSettings later = m_settings;
    later.firstLag += overlap;
    later.lastLag += overlap;
    later.blockLength = std::max(later.blockLength, 8 * later.lastLag);
    m_drift = DriftAccumulator(later);
    feed(m_heldX, m_heldY);
}

void LangevinAccumulator::feed(std::span<const double> x, std::span<const double> y)
{
    m_mean.push(x, y, [this](auto meanX, auto meanY) { m_drift.push(meanX, meanY); });
}

LangevinFit LangevinAccumulator::result(const Replay& replay) const
{
    LangevinFit fit{.field = m_drift.result(), .ripple = m_ripple, .turnS = m_turn / m_settings.rateHz};
    fit.field.xBlur += m_mean.xBlur();
    fit.fieldRatePerS = meanRelaxationRate(fit.field);
    if (m_settings.overLags)
        fit.response = m_response.result(1 / std::abs(fit.fieldRatePerS.value), fit.turnS);

    DriftChecker checker(fit.field);
    TurnMean mean(m_turn);
    const auto check = [&](std::span<const double> x, std::span<const double> y) {
        mean.push(x, y, [&](auto meanX, auto meanY) { checker.push(meanX, meanY); });
    };
    if (replay)
        replay(check);
    else
        check(m_heldX, m_heldY);
    fit.checks = checker.result();
    fit.curve = checkedCurveOf(fit);
    return fit;
}

} // namespace gustbench
