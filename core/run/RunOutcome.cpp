#include "core/run/RunOutcome.h"

#include "core/base/Error.h"
#include "core/platform/Interrupt.h"

namespace gustbench {

RunOutcome::RunOutcome(std::shared_ptr<RunMonitor> monitor)
    : m_monitor(std::move(monitor)), m_result{.reason = Text::tr("The protocol has ended.")}
{
}

RunResult RunOutcome::result() const
{
    const std::scoped_lock lock(m_mutex);
    return m_result;
}

void RunOutcome::guarded(const std::function<void()>& step)
{
    try {
        step();
    } catch (const Cancelled&) {
        end(interruptRequested() ? Text::tr("Stopped by a signal to the program.")
                                 : Text::tr("Stopped by the operator."),
            true);
    } catch (const std::exception& error) {
        end(messageOf(error));
    }
}

void RunOutcome::end(const Message& reason, bool cancelled)
{
    const std::scoped_lock lock(m_mutex);
    if (m_result.status == RunStatus::Complete) {
        m_result.status = RunStatus::Aborted;
        m_result.reason = reason;
        m_result.cancelled = cancelled;
    }
    m_work.cancel();
}

void RunOutcome::warn(const Message& text)
{
    m_monitor->update([&](RunState& state) { state.lastWarning = text; });
    const std::scoped_lock lock(m_mutex);
    // The run file holds them all.
    constexpr qsizetype mostWarnings = 20;
    if (m_result.warnings.size() < mostWarnings)
        m_result.warnings << text;
}

} // namespace gustbench
