#pragma once

#include "core/base/Message.h"
#include "core/devices/SafetyLimits.h"
#include "core/run/SampleIntake.h"

namespace gustbench {

/// Looks through what the devices deliver for an overspeed and for a shaft that does not follow.
class SafetyWatch {
public:
    /// Throws when a limit names a channel that the run lacks.
    SafetyWatch(SafetyLimits limits, const RunDescription& run);

    /// Why the run must end; empty while all is well.
    Message inspect(const Batch& batch);
    /// For the end of the run: how many steps passed without the drives' angles. Empty if none did.
    Message missedStepsText() const;

private:
    bool follows(std::size_t step, std::size_t shaft, double actualDeg) const;

    SafetyLimits m_limits;
    std::shared_ptr<const Protocol> m_protocol;
    std::optional<std::size_t> m_rotorChannel;
    QString m_rotorUnit;
    std::size_t m_anglesSeen = 0;
    std::size_t m_missedSteps = 0;
    std::size_t m_stepsCounted = 0; ///< up to the last that was missed
};

} // namespace gustbench
