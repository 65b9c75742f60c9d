#include "core/run/ActiveRuns.h"

#include "core/base/Interrupt.h"

#include <algorithm>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>

namespace gustbench {
namespace {

std::mutex mutex;
std::vector<const ActiveRun*> runs;
std::condition_variable runEnded;
int holds = 0;
QStringList unconfirmedStops;

} // namespace

ActiveRun::ActiveRun(Progress progress, std::shared_ptr<const RunMonitor> monitor, bool fast)
    : m_progress(std::move(progress)), m_monitor(std::move(monitor)), m_fast(fast)
{
    const std::scoped_lock lock(mutex);
    runs.insert(fast ? runs.end() : runs.begin(), this);
    if (fast)
        return;
    if (holds > 0)
        m_progress.cancel();
    refuseSuspension(true);
    // Anew each time, so that it comes before the end of all static objects made so far.
    std::atexit(stopBeforeExit);
}

ActiveRun::~ActiveRun()
{
    const std::scoped_lock lock(mutex);
    std::erase(runs, this);
    if (!m_fast && !anyPaced())
        refuseSuspension(false);
    runEnded.notify_all();
}

bool ActiveRun::anyPaced()
{
    return !std::ranges::all_of(runs, &ActiveRun::m_fast);
}

/// Qt calls exit() when the display is lost, and no window is closed then.
void ActiveRun::stopBeforeExit()
{
    if (const std::scoped_lock lock(mutex); !anyPaced())
        return;
    const StopHold hold;
    std::unique_lock lock(mutex);
    runEnded.wait_for(lock, std::chrono::seconds(30), [] { return !anyPaced(); });
    for (const QString& message : unconfirmedStops)
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    // The run's threads go on to save it, and must not meet destroyed objects. The journal has it all.
    std::_Exit(EXIT_FAILURE);
}

void ActiveRun::noteUnconfirmedStops(const QStringList& messages)
{
    const std::scoped_lock lock(mutex);
    unconfirmedStops = messages;
}

QStringList ActiveRun::takeUnconfirmedStops()
{
    const std::scoped_lock lock(mutex);
    return std::exchange(unconfirmedStops, {});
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
