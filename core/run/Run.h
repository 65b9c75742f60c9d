#pragma once

#include "core/base/Message.h"
#include "core/run/RunMonitor.h"
#include "core/storage/Campaign.h"

namespace gustbench {

class Lease;

/// Follows a run's samples on a thread of its own. If it falls far behind a run that keeps the clock's pace,
/// it misses blocks; the recording does not.
class RunListener {
public:
    virtual ~RunListener() = default;
    virtual void begin(const RunDescription& run) = 0;
    virtual void samples(const SampleBlock& block) = 0;
    /// The moment to show results. It comes between readings of the devices, at least 20 times a second.
    virtual void publishIfDue() = 0;
    virtual void finish(bool missedBlocks) = 0;
};

struct RunOptions {
    bool fast = false; ///< do not wait for the clock; refused unless all devices are simulated
    /// Real devices move only under one whose clearance is for their rig. Without one, a run that keeps the
    /// clock's pace takes its own, and a fast one goes on beside whoever has the tunnel.
    std::shared_ptr<Lease> lease;
    double settleS = 0;         ///< the wait at the protocol's first step, before time 0
    bool forExperiment = false; ///< what it measures will choose later set points
    std::shared_ptr<RunMonitor> monitor;
    std::shared_ptr<RunListener> listener;

    std::optional<Devices> devices; ///< instead of those that the rig creates
    double bufferS = 20;            ///< how far the recorder may fall behind
    std::chrono::milliseconds syncInterval{500};
    /// Instead of asking the campaign's disk.
    std::function<std::optional<double>()> freeBytes;
};

/// `options`, with a lease on the program's tunnel if they need one and have none. It clears no real device.
RunOptions withLease(RunOptions options, const Message& holder);

struct RunResult {
    QString path;
    RunStatus status = RunStatus::Complete;
    Message reason;         ///< why it ended, as a sentence
    bool cancelled = false; ///< it was aborted on request, and not by a fault
    Messages warnings;
    bool safe = true;       ///< every device has confirmed its stop
    bool simulated = false; ///< as the run is marked
};

/// Plays the plan and records it, after recovering what a crash has left in the campaign.
///
/// Until time 0, a failure throws Error and cancelling `progress` throws Cancelled; nothing is stored.
/// From then on either one ends the run in order, with the data kept and the status Aborted.
/// Whichever way it ends, all devices are told to stop.
RunResult executeRun(Campaign& campaign, const Rig& rig, const RunPlan& plan, const RunOptions& options = {},
                     const Progress& progress = {});

/// The same in memory, and without waiting for the clock if all devices are simulated. The campaign, if any,
/// gives its hot-wire calibrations. Anything but a complete run throws.
Record measure(const Rig& rig, const RunPlan& plan, const Campaign* campaign = nullptr,
               const RunOptions& options = {}, const Progress& progress = {});

} // namespace gustbench
