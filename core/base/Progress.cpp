#include "core/base/Progress.h"

#include "core/base/Error.h"

#include <atomic>
#include <mutex>

namespace gustbench {

struct Progress::State {
    std::atomic<bool> cancelled = false;
    std::atomic<double> fraction = 0;
    std::mutex stageMutex;
    Message stage;
};

Progress::Progress() : m_state(std::make_shared<State>()) {}

void Progress::report(double fraction) const
{
    checkCancelled();
    m_state->fraction = m_from + m_width * fraction;
}

void Progress::setStage(const Message& stage) const
{
    checkCancelled();
    const std::scoped_lock lock(m_state->stageMutex);
    m_state->stage = stage;
}

void Progress::checkCancelled() const
{
    if (cancelled())
        throw Cancelled();
}

Progress Progress::part(double from, double to) const
{
    Progress result = *this;
    result.m_from = m_from + m_width * from;
    result.m_width = m_width * (to - from);
    return result;
}

void Progress::cancel() const
{
    m_state->cancelled = true;
}

bool Progress::cancelled() const
{
    return m_state->cancelled;
}

double Progress::fraction() const
{
    return m_state->fraction;
}

Message Progress::stage() const
{
    const std::scoped_lock lock(m_state->stageMutex);
    return m_state->stage;
}

} // namespace gustbench
