#pragma once

#include "core/run/RunMonitor.h"

namespace gustbench {

// All that drives a rig in this program, whoever started it: so that one Stop reaches it from any thread, and
// one status bar shows it.

/// Lists a run, a measurement or a manual connection while it lives.
class ActiveRun {
public:
    /// One that is `fast` moves nothing real, and no StopHold concerns it. `monitor` may be null.
    ActiveRun(Progress progress, std::shared_ptr<const RunMonitor> monitor, bool fast);
    ~ActiveRun();
    ActiveRun(const ActiveRun&) = delete;
    ActiveRun& operator=(const ActiveRun&) = delete;

    /// Of the one that matters most; null while none is going on.
    static std::shared_ptr<const RunMonitor> monitor();

    /// What a device that did not confirm its stop has led to, so that a closing program can still say it.
    static void noteUnconfirmedStops(const QStringList& messages);
    static QStringList takeUnconfirmedStops();

private:
    friend class StopHold;

    /// Needs the list's lock held.
    static bool anyPaced();
    static void stopBeforeExit();

    const Progress m_progress;
    const std::shared_ptr<const RunMonitor> m_monitor;
    const bool m_fast;
};

/// Stops all that is going on, and while it lives all that begins, such as a queue's next run.
class StopHold {
public:
    StopHold();
    ~StopHold();
    StopHold(const StopHold&) = delete;
    StopHold& operator=(const StopHold&) = delete;
};

} // namespace gustbench
