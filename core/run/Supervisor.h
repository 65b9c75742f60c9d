#pragma once

#include "core/base/Message.h"
#include "core/run/RunOutcome.h"
#include "core/run/Tunnel.h"
#include "core/run/Watchdog.h"

#include <atomic>
#include <functional>
#include <future>
#include <map>

namespace gustbench {

/// Watches over all work with devices, be it a run or manual control: for a stop, a signal to the program, a
/// fault and silence. Whichever way the work ends, it brings the devices to the safe state.
class Supervisor {
public:
    enum class Stage {
        Preparing, ///< only a fault counts
        LeadIn,    ///< samples must come
        ByHand,    ///< and no device may be offline
        Playing    ///< and the last command has been given
    };

    /// The tunnel's stop cancels `progress` from now on. Of the options it takes the lease, `fast` and the
    /// monitor, which must be there.
    Supervisor(const Rig& rig, Devices devices, const RunOptions& options, RunOutcome& outcome,
               const Progress& progress);

    /// Calls `work` on another thread. This one only watches, so that nothing can keep it from stopping the
    /// devices, and calls `eachRound`, which must not wait. What either throws goes to the outcome.
    /// Gives a message for each device that did not confirm its stop.
    Messages supervise(const std::function<void()>& work, const std::function<void()>& eachRound = {});

    /// These are for the work.
    void enter(Stage stage);
    Stage stage() const { return m_stage; }
    /// Samples have come from these acquisitions, each of which has a watchdog of its own.
    void heard(const std::vector<DeviceId>& acquisitions);
    /// Starts all watchdogs anew, where there is a good reason why no samples come.
    void excuseSilence() { heard(acquisitionsOf(m_devices)); }
    /// Throws if one is in trouble.
    void checkDevices() const;

private:
    void checkSilence();
    void keepTrafficOfFailure() const;
    Messages stopDevices(const std::shared_future<void>& worker) const;
    Message stopDevice(const DeviceId& id, const std::shared_future<void>& commander) const;

    const Devices m_devices;
    const bool m_anyReal;
    const double m_silenceS;
    const double m_stopTimeoutS;
    const std::shared_ptr<RunMonitor> m_monitor;
    RunOutcome& m_outcome;
    const Progress m_progress;
    const Tunnel::Use m_use;
    std::atomic<Stage> m_stage = Stage::Preparing;
    std::map<DeviceId, Watchdog> m_watchdogs;
};

} // namespace gustbench
