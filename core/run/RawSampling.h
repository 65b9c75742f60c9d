#pragma once

#include "core/run/SafetyWatch.h"

namespace gustbench {

/// Samples that no run keeps, read for the eye and for the rotor's speed. It waits for no trigger.
class RawSampling {
public:
    /// Prepares and starts the acquisition, which is connected. It must be prepared again for a run.
    RawSampling(Acquisition& acquisition, const SafetyLimits& limits,
                const std::shared_ptr<const Protocol>& protocol, const Progress& progress);

    const std::vector<RecordedChannel>& channels() const { return m_intake.channels(); }
    /// Waits 20 ms at most. Throws on a failure and on an overspeed.
    Batch read();

private:
    Acquisition& m_acquisition;
    SampleIntake m_intake;
    SafetyWatch m_safety;
};

} // namespace gustbench
