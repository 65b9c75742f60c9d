#include "core/run/Supervisor.h"

#include "core/base/Error.h"
#include "core/devices/SafetyLimits.h"
#include "core/devices/common/Diagnostics.h"
#include "core/platform/Interrupt.h"
#include "core/platform/RealTime.h"

#include <algorithm>
#include <optional>
#include <thread>

namespace gustbench {
namespace {

using namespace std::chrono_literals;

constexpr auto watchInterval = 4ms;
/// Between two tries of a stop. It starts short, for a drive that was only busy.
constexpr auto firstStopPause = 25ms;
constexpr auto longestStopPause = 250ms;

bool hasEnded(const std::shared_future<void>& thread)
{
    return !thread.valid() || thread.wait_for(0s) == std::future_status::ready;
}

std::optional<Message> failureToStop(Device& device)
{
    try {
        device.stop();
        return {};
    } catch (const std::exception& error) {
        return messageOf(error);
    }
}

} // namespace

Supervisor::Supervisor(const Rig& rig, Devices devices, const RunOptions& options, RunOutcome& outcome,
                       const Progress& progress)
    : m_devices(std::move(devices)), m_anyReal(rig.anyReal()), m_silenceS(rig.safety().silenceS),
      m_stopTimeoutS(rig.safety().stopTimeoutS), m_monitor(options.monitor), m_outcome(outcome),
      m_progress(progress), m_use(options.lease, options.monitor, options.fast)
{
    for (const DeviceId& id : acquisitionsOf(m_devices))
        m_watchdogs.try_emplace(id);
    if (options.lease)
        options.lease->cancelOnStop(progress);
}

Messages Supervisor::supervise(const std::function<void()>& work, const std::function<void()>& eachRound)
{
    std::shared_future<void> worker;
    std::optional<RealTimePriority> priority;
    m_outcome.guarded([&] {
        worker = std::async(std::launch::async, [&] { m_outcome.guarded(work); });
        // For watching and stopping. The worker must not inherit it.
        priority.emplace(m_anyReal);
        while (worker.wait_for(watchInterval) != std::future_status::ready && !m_outcome.work().cancelled()) {
            if (interruptRequested() || m_progress.cancelled())
                throw Cancelled();
            if (eachRound)
                eachRound();
            checkDevices();
            checkSilence();
        }
    });
    keepTrafficOfFailure();
    Messages unconfirmed = stopDevices(worker);
    m_use.noteUnconfirmedStops(unconfirmed);
    saveFaultTraffic();
    return unconfirmed;
}

void Supervisor::enter(Stage stage)
{
    excuseSilence();
    m_stage = stage;
}

void Supervisor::heard(const std::vector<DeviceId>& acquisitions)
{
    for (const DeviceId& id : acquisitions)
        m_watchdogs.at(id).feed();
}

void Supervisor::checkDevices() const
{
    // Asked first, so that no report is older than the stage by which it is judged.
    const bool connected = m_stage >= Stage::ByHand;
    const std::vector<DeviceReport> reports = reportOn(m_devices);
    m_monitor->update([&](RunState& state) { state.devices = reports; });
    if (const Message trouble = troubleIn(reports, connected); !trouble.isEmpty())
        throw Error(trouble);
}

void Supervisor::checkSilence()
{
    const auto now = std::chrono::steady_clock::now();
    const Stage stage = m_stage;
    if (stage == Stage::Preparing)
        return;
    for (auto& [id, watchdog] : m_watchdogs) {
        if (watchdog.silenceS(now) <= m_silenceS)
            continue;
        const bool awaitsTrigger = stage == Stage::Playing && m_monitor->state().timeS == 0 &&
                                   acquisitionOf(m_devices, id)->triggered();
        throw Error((awaitsTrigger ? Text::tr("%1: the start trigger has not come within %2 (“silence_s”).")
                                   : Text::tr("%1: no samples have come for %2."))
                        .arg(labelOf(id), formatQuantity(m_silenceS, "s")));
    }
}

/// Has all devices keep their traffic, since silence or a following error is no driver's fault.
void Supervisor::keepTrafficOfFailure() const
{
    const RunResult result = m_outcome.result();
    if (result.status == RunStatus::Complete || result.cancelled || m_stage == Stage::Preparing)
        return;
    for (const DeviceId& id : idsOf(m_devices))
        deviceOf(m_devices, id)->keepTrafficAtStop(result.reason);
}

/// The one way to the safe state. Each device has a thread of its own, so that a dead one delays no other.
Messages Supervisor::stopDevices(const std::shared_future<void>& worker) const
{
    m_monitor->update([](RunState& state) { state.phase = std::max(state.phase, RunPhase::Stopping); });
    const std::shared_future<void> commander =
        m_stage == Stage::Playing ? std::shared_future<void>() : worker;
    const std::vector<DeviceReport> atTheEnd = reportOn(m_devices);
    std::vector<std::future<Message>> stops;
    for (const DeviceId& id : idsOf(m_devices))
        // Where no thread can be had, the stop is made in turn below.
        stops.push_back(std::async(std::launch::async | std::launch::deferred,
                                   [this, id, commander] { return stopDevice(id, commander); }));
    Messages unconfirmed;
    for (std::future<Message>& stop : stops)
        unconfirmed << stop.get();
    unconfirmed.removeAll(QString());
    if (worker.valid())
        worker.wait();
    m_monitor->update([&](RunState& state) { state.devices = withFaultsOf(reportOn(m_devices), atTheEnd); });
    return unconfirmed;
}

/// Gives a message unless the device has confirmed. `commander` is the thread that may still command it.
Message Supervisor::stopDevice(const DeviceId& id, const std::shared_future<void>& commander) const
{
    const std::shared_ptr<Device> device = deviceOf(m_devices, id);
    const auto from = std::chrono::steady_clock::now();
    const auto elapsedS = [from] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - from).count();
    };
    std::optional<Message> failure;
    std::optional<Message> firstFailure;
    for (auto pause = firstStopPause;; pause = std::min(2 * pause, longestStopPause)) {
        // A stop may come just before a command, so only one after the last command counts.
        const bool counts = hasEnded(commander);
        failure = failureToStop(*device);
        if (!failure && counts)
            break;
        if (!failure) {
            commander.wait();
            continue;
        }
        firstFailure = firstFailure.value_or(*failure);
        const bool goesOn =
            !device->simulated() && m_use.keepsTryingStop(id, *failure, elapsedS() >= m_stopTimeoutS);
        if (!goesOn && counts)
            break;
        std::this_thread::sleep_for(pause);
    }
    if (firstFailure && !device->simulated())
        m_use.endPendingStop(id);
    if (failure)
        return Text::tr("%1: the stop was not confirmed, so check the device yourself. %2")
            .arg(labelOf(id), *failure);
    if (firstFailure)
        m_outcome.warn(Text::tr("%1: the stop was confirmed only after %2. %3")
                           .arg(labelOf(id), formatQuantity(elapsedS(), "s", 2), *firstFailure));
    return {};
}

} // namespace gustbench
