#include "core/run/ActiveRuns.h"

namespace gustbench {
namespace {

std::mutex mutex;
std::vector<const ActiveRun*> runs;
int holds = 0;

} // namespace

ActiveRun::ActiveRun(Progress progress, std::shared_ptr<const RunMonitor> monitor, bool fast)
    : m_progress(std::move(progress)), m_monitor(std::move(monitor)), m_fast(fast)
{
    const std::scoped_lock lock(mutex);
    runs.insert(fast ? runs.end() : runs.begin(), this);
    if (holds > 0 && !fast)
        m_progress.cancel();
}

ActiveRun::~ActiveRun()
{
    const std::scoped_lock lock(mutex);
    std::erase(runs, this);
}

std::shared_ptr<const RunMonitor> ActiveRun::monitor()
{
    const std::scoped_lock lock(mutex);
    return runs.empty() ? nullptr : runs.front()->m_monitor;
}

StopHold::StopHold()
{
    const std::scoped_lock lock(mutex);
    ++holds;
    for (const ActiveRun* run : runs)
        if (!run->m_fast)
            run->m_progress.cancel();
}

StopHold::~StopHold()
{
    const std::scoped_lock lock(mutex);
    --holds;
}

} // namespace gustbench
