#pragma once

#include "core/run/BoundedQueue.h"
#include "core/run/RecentTrace.h"
#include "core/run/RunMonitor.h"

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
        QString problem; ///< why the last command was refused, or why it has ended
    };

    /// Connects and starts sampling, and moves nothing.
    explicit ManualControl(const Rig& rig);
    /// Returns once the devices are safe.
    ~ManualControl();

    State state() const;
    Channel trace(const QString& channel, double windowS) const;

    /// Without `shaft`, all of them, with neighbours turning opposite ways.
    void moveShafts(std::optional<std::size_t> shaft, double angleDeg);
    void homeShafts();
    void setFan(double speed);
    void moveProbe(double distanceM);
    void homeProbe();
    void stop() { m_progress.cancel(); }

private:
    void post(std::function<void()> command);
    void obey();
    void sample();
    void watch();
    void end(const QString& problem);

    const Rig m_rig;
    const Devices m_devices;
    const Progress m_progress;
    BoundedQueue<std::function<void()>> m_commands{infinity};
    std::vector<double> m_goalsDeg; ///< empty until a shaft has been moved

    mutable std::mutex m_mutex; ///< for the two below
    State m_state;
    std::vector<RecentTrace> m_traces;

    std::jthread m_watcher;
};

} // namespace gustbench
