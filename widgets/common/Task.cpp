#include "widgets/common/Task.h"

#include "core/base/Error.h"

#include <QPointer>

#include <utility>

namespace gustbench {

Task::~Task()
{
    m_progress.cancel();
    if (m_thread.joinable())
        m_thread.join();
}

void Task::cancel()
{
    if (!m_thread.joinable() || (m_progress.cancelled() && !m_waiting))
        return;
    m_waiting = nullptr;
    m_progress.cancel();
    emit cancelled();
}

void Task::enqueue(Job job)
{
    m_waiting = std::move(job);
    if (m_thread.joinable())
        m_progress.cancel();
    else
        launch();
    setBusy(true);
}

void Task::launch()
{
    m_progress = Progress();
    m_running = std::exchange(m_waiting, nullptr);
    m_thread = std::thread([this, progress = m_progress] {
        m_delivery = attempt(m_running, progress);
        post([this] { finish(); });
    });
}

Task::Delivery Task::attempt(const Job& job, const Progress& progress)
{
    const auto failure = [this](const QString& message, const QString& key = {}) -> Delivery {
        return [this, message, key] { emit failed(message, key); };
    };
    try {
        return job(progress);
    } catch (const Cancelled&) {
        return {};
    } catch (const SettingError& error) {
        return failure(error.message(), error.key());
    } catch (const std::bad_alloc&) {
        return failure(tr("There is not enough memory."));
    } catch (const std::exception& error) {
        return failure(messageOf(error));
    }
}

void Task::finish()
{
    m_thread.join();
    m_running = nullptr;
    const Delivery deliver = std::exchange(m_delivery, nullptr);
    if (m_waiting) {
        launch();
        return;
    }
    // The delivery may start further work, or destroy this task.
    const QPointer<Task> self(this);
    m_busy = false;
    try {
        if (deliver && !m_progress.cancelled())
            deliver();
    } catch (const Error& error) {
        if (self)
            emit failed(error.message(), {});
    }
    if (self && !m_busy)
        emit busyChanged(false);
}

void Task::setBusy(bool busy)
{
    if (std::exchange(m_busy, busy) != busy)
        emit busyChanged(busy);
}

} // namespace gustbench
