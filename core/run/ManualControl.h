#pragma once

#include "core/base/Message.h"
#include "core/run/BoundedQueue.h"
#include "core/run/RecentTrace.h"
#include "core/run/Supervisor.h"

#include <thread>

namespace gustbench {

/// A rig's devices, connected for moving them by hand and watching their raw channels. No call waits for a
/// device. A fault, an overspeed and stop() end it through the same safe stop as a run.
class ManualControl {
public:
    struct State : RunState {
        bool connected = false;
        bool ended = false; ///< the devices have been stopped
        double probeDistanceM = undefined;
        QStringList channels;
        std::vector<double> means; ///< of each channel over the last half second; empty at first
        Message problem;           ///< why the last command was refused, or why it has ended
    };

    /// Connects and starts sampling, and moves nothing. Real devices refuse to move until the lease is armed.
    ManualControl(const Rig& rig, std::shared_ptr<Lease> lease);
    /// Returns once the devices are safe.
    ~ManualControl();

    Lease& lease() const { return *m_lease; }
    State state() const;
    Channel trace(const QString& channel, double windowS) const;

    /// Without `shaft`, all of them, with neighbours turning opposite ways.
    void moveShafts(std::optional<std::size_t> shaft, double angleDeg);
    void homeShafts();
    void setFan(double speed);
    /// Runs the fan down as a stop does, and leaves all else connected.
    void stopFan();
    void moveProbe(double distanceM);
    void homeProbe();
    void stop() { m_progress.cancel(); }

private:
    using Commands = BoundedQueue<std::function<void()>>;

    /// Queues a command that needs the clearance.
    void postMove(Commands& commands, std::function<void()> move);
    void obey(Commands& commands);
    void sample();
    void watch();
    void end(const Message& problem);

    const Rig m_rig;
    const std::shared_ptr<Lease> m_lease;
    const Devices m_devices;
    const std::shared_ptr<RunMonitor> m_monitor = std::make_shared<RunMonitor>();
    RunOutcome m_outcome{m_monitor};
    const Progress m_progress = m_outcome.work();
    /// One for each, so that the fan never waits for the probe's journey.
    Commands m_gridCommands{infinity};
    Commands m_fanCommands{infinity};
    Commands m_probeCommands{infinity};
    std::vector<double> m_goalsDeg; ///< empty until a shaft has been moved

    mutable std::mutex m_mutex; ///< for the two below
    State m_state;
    std::vector<RecentTrace> m_traces;

    std::optional<Supervisor> m_supervisor; ///< until the devices are safe
    std::jthread m_watcher;
};

} // namespace gustbench
