#include "core/devices/common/DeviceThread.h"

#include "core/base/Error.h"
#include "core/devices/common/Diagnostics.h"
#include "core/platform/RealTime.h"

#include <QCoreApplication>
#include <QThread>

#include <thread>

namespace gustbench {

DeviceThread::DeviceThread(Work& work, double periodS) : m_work(work), m_periodS(periodS) {}

DeviceThread::~DeviceThread() = default;

void DeviceThread::shutDown()
{
    std::unique_lock lock(m_mutex);
    m_ending = true;
    m_wake.notify_all();
    lock.unlock();
    if (m_thread)
        m_thread->wait();
    // Pairs with the lock at the thread's end, for ThreadSanitizer, which cannot see into Qt's wait.
    lock.lock();
}

DeviceStatus DeviceThread::status() const
{
    const std::scoped_lock lock(m_mutex);
    return m_status;
}

void DeviceThread::connect(bool acknowledgeAlarms)
{
    if (const std::scoped_lock lock(m_mutex); !m_thread) {
        // Qt's sockets, serial ports and buses need a thread of Qt's.
        m_thread.reset(QThread::create([this, driver = m_driver] {
            logThisThreadAs(driver);
            loop();
        }));
        m_thread->start();
    }
    call([&] {
        if (const DeviceState state = status().state;
            state == DeviceState::Ready || state == DeviceState::Running)
            return;
        guarded([&] {
            m_linked = false;
            m_work.closeLink();
            m_work.openLink();
            m_linked = true;
            if (const std::scoped_lock lock(m_mutex); m_work.pretends())
                m_status.pretends = true;
            if (acknowledgeAlarms)
                m_work.acknowledgeAlarms();
            m_due = Clock::now();
            m_work.tick(m_due);
            m_due += durationOf(m_periodS);
            setState(DeviceState::Ready);
        });
    });
}

void DeviceThread::stop()
{
    if (const std::scoped_lock lock(m_mutex); !m_thread)
        return;
    call(
        [this] {
            std::unique_lock lock(m_mutex);
            --m_waitingStops;
            const QString cause = std::exchange(m_causeToKeep, {});
            lock.unlock();
            if (!cause.isEmpty())
                keepTrafficOfFault(cause);
            if (!m_linked && !m_inMotion)
                return;
            try {
                m_work.makeSafe();
            } catch (const Error& error) {
                setState(DeviceState::Fault, error.message());
                m_stopReportedFailure = true;
                // A device that we never moved is as safe as we found it.
                if (m_inMotion)
                    throw;
            }
            m_inMotion = false;
            setRunning(false);
        },
        true);
}

void DeviceThread::logAs(const QString& driver)
{
    const std::scoped_lock lock(m_mutex);
    m_driver = driver;
}

void DeviceThread::keepTrafficAtStop(const QString& cause)
{
    const std::scoped_lock lock(m_mutex);
    // A fault has set its traffic aside already.
    if (m_status.state != DeviceState::Fault)
        m_causeToKeep = cause;
}

void DeviceThread::command(const std::function<void()>& job)
{
    std::unique_lock lock(m_mutex);
    const int stopsBefore = m_stops;
    lock.unlock();
    call([&] {
        // A stop jumps the queue, and must not be undone by what it has overtaken.
        if (const std::scoped_lock inner(m_mutex); m_stops != stopsBefore)
            throw Cancelled();
        requireSound();
        m_inMotion = true;
        m_stopReportedFailure = false;
        guarded(job);
    });
}

bool DeviceThread::waitUntil(const std::function<bool()>& done, double timeoutS, const Progress& progress)
{
    for (const auto end = Clock::now() + durationOf(timeoutS);;) {
        bool reached = false;
        call([&] {
            requireSound();
            if (!m_inMotion)
                throw Cancelled();
            reached = done();
        });
        if (reached || Clock::now() > end)
            return reached;
        progress.checkCancelled();
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
}

void DeviceThread::pause(double seconds)
{
    std::unique_lock lock(m_mutex);
    if (m_wake.wait_for(lock, durationOf(seconds), [this] { return m_waitingStops > 0; }))
        throw Cancelled();
}

void DeviceThread::setRunning(bool running)
{
    const std::scoped_lock lock(m_mutex);
    if (m_status.state == DeviceState::Ready || m_status.state == DeviceState::Running)
        m_status.state = running ? DeviceState::Running : DeviceState::Ready;
}

void DeviceThread::setDetail(const Message& detail)
{
    const std::scoped_lock lock(m_mutex);
    m_status.detail = detail;
}

void DeviceThread::setWarning(const Message& warning)
{
    const std::scoped_lock lock(m_mutex);
    m_status.warning = warning;
}

void DeviceThread::setState(DeviceState state, const Message& fault)
{
    if (state == DeviceState::Fault)
        keepTrafficOfFault(fault.translated());
    const std::scoped_lock lock(m_mutex);
    // The first failure is the cause of those that follow.
    if (state != DeviceState::Fault || m_status.state != DeviceState::Fault || !m_inMotion)
        m_status.fault = fault;
    m_status.state = state;
}

void DeviceThread::requireSound() const
{
    const DeviceStatus now = status();
    if (now.state == DeviceState::Fault)
        throw Error(now.fault);
    if (now.state == DeviceState::Offline)
        throw Error(Text::tr("The device is not connected."));
}

void DeviceThread::call(const std::function<void()>& job, bool isStop)
{
    // The caller alone keeps the failure: ThreadSanitizer cannot see two threads share an exception.
    std::exception_ptr failure;
    std::packaged_task<void()> task([&] {
        try {
            job();
        } catch (...) {
            failure = std::current_exception();
        }
    });
    std::future<void> result = task.get_future();
    std::unique_lock lock(m_mutex);
    if (!m_thread)
        throw Error(Text::tr("The device is not connected."));
    if (isStop) {
        ++m_waitingStops;
        ++m_stops;
    }
    m_jobs.insert(isStop ? m_jobs.begin() : m_jobs.end(), std::move(task));
    m_wake.notify_all();
    lock.unlock();
    result.get();
    if (failure)
        std::rethrow_exception(failure);
}

void DeviceThread::guarded(const std::function<void()>& job)
{
    try {
        job();
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        setState(DeviceState::Fault, messageOf(error));
        try {
            if (m_inMotion)
                m_work.makeSafe();
        } catch (const std::exception&) {
            // It still counts as in motion, so the next stop tries again and reports.
        }
        throw;
    }
}

void DeviceThread::loop()
{
    const RealTimePriority priority;
    const Clock::duration period = durationOf(m_periodS);
    const auto quietly = [](const std::function<void()>& step) {
        try {
            step();
        } catch (const std::exception&) {
            // The status holds the cause.
        }
    };
    for (std::unique_lock lock(m_mutex); !m_ending || !m_jobs.empty(); lock.lock()) {
        const bool ticking = m_status.state == DeviceState::Ready || m_status.state == DeviceState::Running;
        m_wake.wait_until(lock, ticking ? m_due : Clock::now() + std::chrono::hours(1),
                          [this] { return m_ending || !m_jobs.empty(); });
        std::packaged_task<void()> job;
        if (!m_jobs.empty()) {
            job = std::move(m_jobs.front());
            m_jobs.pop_front();
        }
        lock.unlock();
        if (job.valid())
            job();
        const DeviceState state = status().state;
        if (const auto now = Clock::now();
            now >= m_due && (state == DeviceState::Ready || state == DeviceState::Running)) {
            m_due += (now - m_due) / period * period;
            quietly([this] { guarded([this] { m_work.tick(m_due); }); });
            m_due += period;
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    if (m_inMotion && !m_stopReportedFailure)
        quietly([this] { m_work.makeSafe(); });
    quietly([this] { m_work.closeLink(); });
    const std::scoped_lock ended(m_mutex);
}

} // namespace gustbench
