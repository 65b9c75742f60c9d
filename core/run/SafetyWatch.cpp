#include "core/run/SafetyWatch.h"

#include "core/base/Error.h"

#include <algorithm>

namespace gustbench {

SafetyWatch::SafetyWatch(SafetyLimits limits, const RunDescription& run)
    : m_limits(std::move(limits)), m_protocol(run.plan.protocol)
{
    if (std::isnan(m_limits.maxRotorSpeed))
        return;
    const auto rotor = std::ranges::find(run.channels, m_limits.rotorChannel, &RecordedChannel::name);
    if (rotor == run.channels.end())
        throw Error(Text::tr("The rotor speed cannot be watched: the acquisition has no channel “%1”.")
                        .arg(m_limits.rotorChannel));
    m_rotorChannel = rotor - run.channels.begin();
    m_rotorUnit = rotor->unit;
}

Message SafetyWatch::inspect(const Batch& batch)
{
    for (const SampleBlock& block : batch.blocks)
        if (block.channel == m_rotorChannel)
            for (const double speed : block.samples)
                if (std::abs(speed) > m_limits.maxRotorSpeed)
                    return Text::tr("Turbine overspeed: the rotor passed its limit of %1.")
                        .arg(formatQuantity(m_limits.maxRotorSpeed, m_rotorUnit));

    const std::size_t shafts = m_protocol->shafts.size();
    for (const double actualDeg : batch.actualDeg) {
        const std::size_t step = m_anglesSeen / shafts;
        const std::size_t shaft = m_anglesSeen++ % shafts;
        if (std::isnan(actualDeg) && std::exchange(m_stepsCounted, step + 1) <= step)
            ++m_missedSteps;
        if (step < m_protocol->steps() && !follows(step, shaft, actualDeg))
            return Text::tr("Following error: shaft %1 stands at %2 instead of %3.")
                .arg(QString::number(shaft + 1), formatQuantity(actualDeg, "°", 3),
                     formatQuantity(m_protocol->angleDeg(step, shaft), "°", 3));
    }
    return {};
}

Message SafetyWatch::missedStepsText() const
{
    return m_missedSteps == 0 ? QString()
                              : Text::tr("Grid: at %1 of %2 steps the update or a drive's report came too "
                                         "late. Those actual angles are missing.")
                                    .arg(m_missedSteps)
                                    .arg(m_anglesSeen / m_protocol->shafts.size());
}

bool SafetyWatch::follows(std::size_t step, std::size_t shaft, double actualDeg) const
{
    // A drive that has not reported is its driver's concern.
    if (std::isnan(actualDeg))
        return true;
    const std::size_t delaySteps =
        std::min(step, nearestCount(m_limits.followingDelayS * m_protocol->rateHz));
    Range sentDeg{infinity, -infinity};
    for (std::size_t back = 0; back <= delaySteps; ++back) {
        const double angleDeg = m_protocol->angleDeg(step - back, shaft);
        sentDeg = {std::min(sentDeg.low, angleDeg - m_limits.followingErrorDeg),
                   std::max(sentDeg.high, angleDeg + m_limits.followingErrorDeg)};
        if (sentDeg.contains(actualDeg))
            return true;
    }
    return false;
}

} // namespace gustbench
