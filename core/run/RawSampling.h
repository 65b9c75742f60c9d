#pragma once

#include "core/run/AcquisitionGroup.h"
#include "core/run/SafetyWatch.h"
#include "core/run/Supervisor.h"

namespace gustbench {

/// Samples that no run keeps, read for the eye and for the rotor's speed. It waits for no trigger.
class RawSampling {
public:
    /// Prepares and starts the acquisitions, which are connected. They must be prepared again for a run.
    RawSampling(const Devices& devices, Supervisor& supervisor, const SafetyLimits& limits,
                const std::shared_ptr<const Protocol>& protocol, const Progress& progress);

    const std::vector<RecordedChannel>& channels() const { return m_intake.channels(); }
    /// Waits 20 ms at most, and tells the supervisor who was heard. Throws on a failure and on an overspeed.
    Batch read();

private:
    Supervisor& m_supervisor;
    const Progress m_progress;
    AcquisitionGroup m_group;
    SampleIntake m_intake;
    SafetyWatch m_safety;
};

} // namespace gustbench
