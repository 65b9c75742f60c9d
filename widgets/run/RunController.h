#pragma once

#include "core/run/LiveAnalysis.h"
#include "core/run/RunQueue.h"

#include <QObject>

namespace gustbench {

class Task;

/// The run that is going on, or was the last.
struct WatchedRun {
    RunPlan plan;
    std::shared_ptr<RunMonitor> monitor = std::make_shared<RunMonitor>();
    std::shared_ptr<LiveAnalysis> live = std::make_shared<LiveAnalysis>();
};

/// Keeps runs off the GUI thread. Unlike a Task's, their results arrive after a stop too.
class RunController : public QObject {
    Q_OBJECT

public:
    /// executeRun(), watched by the window.
    using Runner = RunQueue::Runner;
    using Job = std::function<void(const Runner&, const Progress&)>;

    explicit RunController(QObject* parent = nullptr);
    /// Stops in order, and waits until the run is saved.
    ~RunController() override;

    /// Calls `job` on another thread, where it may make any number of runs under `lease`. The tunnel's stop
    /// reaches it as stop() does.
    void start(Lease& lease, Job job);
    void stop() { m_progress.cancel(); }
    bool running() const { return m_running; }

    QString stage() const { return m_progress.stage(); }

signals:
    /// With true, it comes before any device is touched.
    void runningChanged(bool running);
    void runBegan(const gustbench::WatchedRun& run);
    void runEnded(const gustbench::RunResult& result);
    void failed(const QString& message);
    /// Stopped while no run was recording.
    void cancelled();

private:
    Progress m_progress;
    bool m_running = false;
    std::unique_ptr<Task> m_task;
};

} // namespace gustbench
