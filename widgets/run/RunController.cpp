#include "widgets/run/RunController.h"

#include "core/base/Error.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Task.h"

namespace gustbench {

RunController::RunController(QObject* parent) : QObject(parent), m_task(std::make_unique<Task>())
{
    connect(m_task.get(), &Task::failed, this, &RunController::failed);
    connect(m_task.get(), &Task::busyChanged, this, [this](bool busy) {
        if (!busy)
            emit runningChanged(m_running = false);
    });
}

RunController::~RunController()
{
    stop();
    m_task.reset();
}

void RunController::start(Lease& lease, Job job)
{
    if (m_running)
        return;
    m_progress = Progress();
    lease.cancelOnStop(m_progress);
    emit runningChanged(m_running = true);

    const Runner runner = [this, task = m_task.get()](Campaign& campaign, const Rig& rig, const RunPlan& plan,
                                                      RunOptions options, const Progress& progress) {
        const WatchedRun run{plan};
        options.monitor = run.monitor;
        options.listener = run.live;
        task->post([this, run] { emit runBegan(run); });
        RunResult result = executeRun(campaign, rig, plan, options, progress);
        task->post([this, result] { emit runEnded(result); });
        return result;
    };
    m_task->start(
        [work = std::move(job), runner, progress = m_progress](const Progress& /*neverCancelled*/) {
            try {
                work(runner, progress);
                return true;
            } catch (const Cancelled&) {
                return false;
            }
        },
        [this](bool finished) {
            if (!finished)
                emit cancelled();
        });
}

} // namespace gustbench
