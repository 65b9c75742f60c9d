#pragma once

#include "core/base/Message.h"
#include "core/run/Run.h"

namespace gustbench {

/// How a run ends, as its threads find out. Any of them may use it.
class RunOutcome {
public:
    explicit RunOutcome(std::shared_ptr<RunMonitor> monitor);

    /// Cancelled once the run is to end.
    const Progress& work() const { return m_work; }
    RunResult result() const;

    /// Runs `step`; what it throws ends the run.
    void guarded(const std::function<void()>& step);
    /// The first reason stands.
    void end(const Message& reason, bool cancelled = false);
    void warn(const Message& text);

private:
    const std::shared_ptr<RunMonitor> m_monitor;
    const Progress m_work;
    mutable std::mutex m_mutex;
    RunResult m_result;
};

} // namespace gustbench
