#pragma once

#include "core/base/Message.h"
#include "core/devices/Devices.h"

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>

class QThread;

namespace gustbench {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

inline Clock::duration durationOf(double seconds)
{
    return std::chrono::duration_cast<Clock::duration>(Seconds(seconds));
}

/// The thread that owns a real device's link, so that nothing else in the program can delay the device.
/// It makes the device safe by itself when anything fails.
class DeviceThread {
public:
    /// All of these run on that thread, and throw Error on a failure.
    class Work {
    public:
        virtual ~Work() = default;
        /// Opens the link, and fails unless the right device answers. It moves nothing.
        virtual void openLink() = 0;
        virtual void closeLink() = 0;
        /// Once a period while the link is open and sound, first right after openLink(). `due` is the latest
        /// of the evenly spaced moments that have passed.
        virtual void tick(Clock::time_point due) = 0;
        /// Throws unless the device reports the safe state. It is then called again, and must start anew.
        virtual void makeSafe() = 0;
        virtual void acknowledgeAlarms() {}
        /// Whether the other end of the open link has said that it is no hardware.
        virtual bool pretends() const { return false; }
    };

    DeviceThread(Work& work, double periodS);
    ~DeviceThread();
    /// Makes a device safe that was set in motion, closes the link and ends the thread.
    void shutDown();

    DeviceStatus status() const;
    void connect(bool acknowledgeAlarms);
    void stop();
    /// As those of Device.
    void logAs(const QString& driver);
    void keepTrafficAtStop(const QString& cause);
    /// Runs `job` on the thread and waits for it. From then on the device counts as set in motion.
    void command(const std::function<void()>& job);
    /// Asks `done` on the thread until it says yes; false when the time runs out first.
    bool waitUntil(const std::function<bool()>& done, double timeoutS, const Progress& progress);

    /// For the work: sleeps, but throws Cancelled as soon as a stop is waiting.
    void pause(double seconds);
    /// For the work, between two exchanges: throws Cancelled if a stop is waiting.
    void giveWayToStop() { pause(0); }
    void setRunning(bool running);
    void setDetail(const Message& detail);
    void setWarning(const Message& warning);
    double periodS() const { return m_periodS; }

private:
    void call(const std::function<void()>& job, bool isStop = false);
    void loop();
    void requireSound() const;
    /// Runs `job`; a failure puts the device into its safe state and the state Fault.
    void guarded(const std::function<void()>& job);
    void setState(DeviceState state, const Message& fault = {});

    Work& m_work;
    const double m_periodS;
    bool m_linked = false;
    bool m_inMotion = false;
    bool m_stopReportedFailure = false; ///< and nothing has been commanded since
    Clock::time_point m_due;

    mutable std::mutex m_mutex; ///< for the members below
    std::condition_variable m_wake;
    std::unique_ptr<QThread> m_thread;
    std::deque<std::packaged_task<void()>> m_jobs;
    DeviceStatus m_status;
    QString m_driver;
    QString m_causeToKeep; ///< with the traffic, at the next stop
    int m_waitingStops = 0;
    int m_stops = 0;
    bool m_ending = false;
};

/// The part of Device that all drivers with a DeviceThread share. The last derived class must call
/// `thread().shutDown()` in its destructor.
template <typename Interface>
class ThreadedDevice : public Interface, protected DeviceThread::Work {
public:
    explicit ThreadedDevice(double periodS) : m_thread(*this, periodS) {}

    bool simulated() const override { return false; }
    DeviceStatus status() const override { return m_thread.status(); }
    void connect() override { m_thread.connect(false); }
    void resetFault() override { m_thread.connect(true); }
    void stop() override { m_thread.stop(); }
    void logAs(const QString& driver) override { m_thread.logAs(driver); }
    void keepTrafficAtStop(const Message& cause) override { m_thread.keepTrafficAtStop(cause.translated()); }

protected:
    DeviceThread& thread() { return m_thread; }

private:
    DeviceThread m_thread;
};

} // namespace gustbench
