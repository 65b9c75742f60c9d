#include "core/turbine/LangevinAccumulator.h"

#include <algorithm>

namespace gustbench {
namespace {

void pushThrough(TurnMean& first, TurnMean& second, std::span<const double> x, std::span<const double> y,
                 const ChannelAligner::Sink& sink)
{
    first.push(x, y, [&](auto meanX, auto meanY) { second.push(meanX, meanY, sink); });
}

} // namespace

LangevinAccumulator::LangevinAccumulator(const DriftSettings& settings, std::optional<double> turnS)
    : m_settings(settings), m_seeksRipple(settings.overLags && !turnS), m_mean(0), m_secondMean(0),
      m_drift(settings), m_response(settings.rateHz)
{
    restart(turnS.value_or(0) * settings.rateHz, false);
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
    restart(m_ripple ? m_ripple->period : 0, m_ripple && m_ripple->strong);
}

void LangevinAccumulator::settleIfDue()
{
    if (m_heldY.size() >= 2 * m_examined)
        settle();
}

void LangevinAccumulator::restart(double turn, bool twice)
{
    if (turn == m_turn && twice == m_twice)
        return;
    m_turn = turn;
    m_twice = twice;
    m_mean = TurnMean(turn);
    m_secondMean = TurnMean(twice ? turn : 0);
    // Means that overlap share their noise, so the lags begin where the start's turn has ended.
    const std::size_t overlap = m_mean.length() + m_secondMean.length() - 2;
    DriftSettings later = m_settings;
    later.firstLag += overlap;
    later.lastLag += overlap;
    later.blockLength = std::max(later.blockLength, 8 * later.lastLag);
    if (later.minimumCount == DriftSettings::usualMinimumCount(m_settings.lastLag))
        later.minimumCount = DriftSettings::usualMinimumCount(later.lastLag);
    m_drift = DriftAccumulator(later);
    feed(m_heldX, m_heldY);
}

void LangevinAccumulator::feed(std::span<const double> x, std::span<const double> y)
{
    pushThrough(m_mean, m_secondMean, x, y, [this](auto meanX, auto meanY) { m_drift.push(meanX, meanY); });
}

LangevinFit LangevinAccumulator::result(const Replay& replay) const
{
    LangevinFit fit{.field = m_drift.result(), .ripple = m_ripple, .turnS = m_turn / m_settings.rateHz};
    fit.field.xBlur += m_mean.xBlur() + m_secondMean.xBlur();
    fit.fieldRatePerS = meanRelaxationRate(fit.field);
    if (m_settings.overLags)
        fit.response = m_response.result(1 / std::abs(fit.fieldRatePerS.value), fit.turnS);

    DriftChecker checker(fit.field);
    TurnMean mean(m_turn);
    TurnMean secondMean(m_twice ? m_turn : 0);
    const auto check = [&](std::span<const double> x, std::span<const double> y) {
        pushThrough(mean, secondMean, x, y, [&](auto meanX, auto meanY) { checker.push(meanX, meanY); });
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
