#include "core/run/Supervisor.h"

#include "core/base/Error.h"
#include "core/base/Interrupt.h"
#include "core/devices/SafetyLimits.h"
#include "core/devices/common/RealTime.h"

#include <algorithm>
#include <optional>

namespace gustbench {
namespace {

using namespace std::chrono_literals;

constexpr auto watchInterval = 4ms;

} // namespace

Supervisor::Supervisor(const Rig& rig, Devices devices, const RunOptions& options, RunOutcome& outcome,
                       const Progress& progress)
    : m_devices(std::move(devices)), m_anyReal(rig.anyReal()), m_silenceS(rig.safety().silenceS),
      m_monitor(options.monitor), m_outcome(outcome), m_progress(progress),
      m_use(options.lease, options.monitor, options.fast)
{
    if (options.lease)
        options.lease->cancelOnStop(progress);
}

QStringList Supervisor::supervise(const std::function<void()>& work, const std::function<void()>& eachRound)
{
    std::future<void> worker;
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
    QStringList unconfirmed = stopDevices(std::move(worker));
    m_use.noteUnconfirmedStops(unconfirmed);
    return unconfirmed;
}

void Supervisor::enter(Stage stage)
{
    heard();
    m_stage = stage;
}

void Supervisor::checkDevices() const
{
    // Asked first, so that no report is older than the stage by which it is judged.
    const bool connected = m_stage >= Stage::ByHand;
    const std::vector<DeviceReport> reports = reportOn(m_devices);
    m_monitor->update([&](RunState& state) { state.devices = reports; });
    if (const QString trouble = troubleIn(reports, connected); !trouble.isEmpty())
        throw Error(trouble);
}

void Supervisor::checkSilence()
{
    // Counting rounds, and not the clock, a computer that was busy does not take the device for silent.
    if (m_stage == Stage::Preparing ||
        std::chrono::duration<double>(watchInterval * ++m_silentRounds).count() <= m_silenceS)
        return;
    const bool awaitsTrigger =
        m_stage == Stage::Playing && m_monitor->state().timeS == 0 && m_devices.acquisition->triggered();
    throw Error((awaitsTrigger
                     ? Text::tr("Acquisition: the start trigger has not come within %1 (“silence_s”).")
                     : Text::tr("Acquisition: no samples have come for %1."))
                    .arg(formatQuantity(m_silenceS, "s")));
}

QStringList Supervisor::stopDevices(std::future<void> worker) const
{
    m_monitor->update([](RunState& state) { state.phase = std::max(state.phase, RunPhase::Stopping); });
    const bool working = worker.valid() && worker.wait_for(0s) != std::future_status::ready;
    const bool mayStillMove = m_stage == Stage::ByHand || (working && m_stage != Stage::Playing);
    const std::vector<DeviceReport> atTheEnd = reportOn(m_devices);
    QStringList unconfirmed = stopAll(m_devices);
    worker = {};
    // The first stop may have come just before a device was given a command.
    if (mayStillMove)
        unconfirmed = stopAll(m_devices);
    m_monitor->update([&](RunState& state) { state.devices = withFaultsOf(reportOn(m_devices), atTheEnd); });
    return unconfirmed;
}

} // namespace gustbench
