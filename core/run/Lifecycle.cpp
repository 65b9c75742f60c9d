#include "core/run/Lifecycle.h"

#include "core/base/Error.h"
#include "core/base/Version.h"
#include "core/devices/RigFiles.h"
#include "core/platform/Interrupt.h"
#include "core/run/Preflight.h"
#include "core/run/RawSampling.h"
#include "core/run/RunChannels.h"
#include "core/run/RunOutlets.h"
#include "core/run/Supervisor.h"

#include <QUuid>

#include <map>
#include <thread>

namespace gustbench {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using Stage = Supervisor::Stage;

constexpr auto pollInterval = 4ms;

/// Four threads share a run. The caller's is the supervisor's; one prepares and reads the devices; one
/// records; one serves the listener.
class Lifecycle {
public:
    /// The options must have a monitor.
    Lifecycle(const Rig& rig, const RunPlan& plan, const Campaign* campaign, Recorder& recorder,
              const RunOptions& options, const Progress& progress)
        : m_options(options), m_campaign(campaign), m_progress(progress),
          m_devices(options.devices ? *options.devices : rig.createDevices({options.fast, plan.seed})),
          m_limits(rig.safety()),
          m_monitor(options.monitor), m_run{.id = QUuid::createUuid().toString(QUuid::WithoutBraces),
                                            .plan = plan,
                                            .rig = rig.toJson(),
                                            .simulated = rig.anySimulated(),
                                            .probeDistanceM = rig.tunnel().probeDistanceM,
                                            .probeToRotorM = rig.probeToRotorM()},
          m_outcome(m_monitor), m_supervisor(rig, m_devices, options, m_outcome, progress),
          m_outlets(recorder, options, *m_monitor, m_outcome)
    {
        m_run.plan.calibrations.remove("rotor");
        if (const QJsonObject rotor = rotorTablesOf(rig); !rotor.isEmpty())
            m_run.plan.calibrations["rotor"] = rotor;
    }

    RunResult run();

private:
    using Roles = std::initializer_list<DeviceRole>;

    void showProgress() const;
    void prepare();
    void moveIntoPlace();
    void moveIntoPlaceWatched();
    void start();
    void acquire();
    void noteDeviceWarnings(Batch& batch);
    void deliver(Batch batch);

    /// Puts the role before the message of an Error.
    template <typename Step>
    auto on(DeviceRole role, Step step) const;
    void each(Roles roles, const QString& stage, const std::function<void(Device&)>& step) const;
    void prepareEach(Roles roles) const;

    const RunOptions& m_options;
    const Campaign* m_campaign;
    const Progress m_progress;
    const Devices m_devices;
    const SafetyLimits m_limits;
    const std::shared_ptr<RunMonitor> m_monitor;
    RunDescription m_run;
    std::optional<SampleIntake> m_intake;
    std::optional<SafetyWatch> m_safety;
    std::vector<Event> m_earlyEvents;
    std::map<DeviceRole, QString> m_deviceWarnings;
    RunOutcome m_outcome;
    Supervisor m_supervisor;
    RunOutlets m_outlets;

    const Progress m_work = m_outcome.work();
};

template <typename Step>
auto Lifecycle::on(DeviceRole role, Step step) const
{
    try {
        m_work.checkCancelled();
        return step();
    } catch (const Error& error) {
        throw Error(labelOf(role) + ": " + error.message());
    }
}

void Lifecycle::each(Roles roles, const QString& stage, const std::function<void(Device&)>& step) const
{
    for (const DeviceRole role : roles)
        if (const auto device = deviceOf(m_devices, role)) {
            m_work.setStage(stage.arg(labelOf(role)));
            on(role, [&] { step(*device); });
        }
}

void Lifecycle::prepareEach(Roles roles) const
{
    each(roles, Text::tr("Preparing: %1"),
         [this](Device& device) { device.prepare(m_run.plan.protocol, m_work); });
}

RunResult Lifecycle::run()
{
    m_progress.checkCancelled();
    if (interruptRequested())
        throw Cancelled();
    m_monitor->begin();
    const QStringList unconfirmed = m_supervisor.supervise(
        [this] {
            prepare();
            start();
            acquire();
        },
        [this] { showProgress(); });

    const bool started = m_supervisor.stage() == Stage::Playing;
    if (started) {
        Batch closing = m_intake->take({});
        closing.events = m_intake->closingEvents();
        for (const QString& text : QStringList(m_safety->missedStepsText()) + unconfirmed)
            if (!text.isEmpty())
                closing.events.push_back({closing.wholeS, "warning", text});
        deliver(std::move(closing));
    }
    m_outlets.close();
    RunResult result = m_outcome.result();
    result.safe = unconfirmed.isEmpty();
    result.warnings << unconfirmed;
    result.warnings.removeDuplicates();
    if (started)
        return result;
    if (result.cancelled && result.safe)
        throw Cancelled();
    throw Error((QStringList(result.reason) + unconfirmed).join(u' '));
}

void Lifecycle::showProgress() const
{
    double timeS = 0;
    m_monitor->update([&](RunState& state) {
        state.stage = m_work.stage();
        // A fast run waits for the disk, so its buffer cannot overflow.
        state.bufferFill = m_options.fast ? undefined : m_outlets.recorderFill();
        timeS = state.timeS;
    });
    m_progress.setStage(m_work.stage());
    m_progress.report(timeS / m_run.plan.protocol->durationS());
}

void Lifecycle::prepare()
{
    const Roles all = {DeviceRole::Acquisition, DeviceRole::Traverse, DeviceRole::Grid, DeviceRole::Fan};
    each(all, Text::tr("Connecting: %1"), &Device::connect);
    each(all, Text::tr("Checking: %1"), [this](Device& device) {
        if (const QString objection = device.objectionTo(*m_run.plan.protocol); !objection.isEmpty())
            throw Error(objection);
    });
    prepareEach({DeviceRole::Acquisition});
    m_intake.emplace(intakeFor(*m_devices.acquisition, m_campaign, m_run, m_earlyEvents));
    m_safety.emplace(m_limits, m_run);
    m_outlets.open(m_run);

    // All that can refuse the run has had its say, and only now does anything move.
    if (std::isnan(m_limits.maxRotorSpeed) || m_devices.acquisition->simulated())
        moveIntoPlace();
    else
        moveIntoPlaceWatched();
}

void Lifecycle::moveIntoPlace()
{
    prepareEach({DeviceRole::Traverse, DeviceRole::Grid, DeviceRole::Fan});
    for (const auto from = Clock::now();
         !m_options.fast && Clock::now() - from < Seconds(m_options.settleS);) {
        m_work.setStage(Text::tr("Letting the flow settle"));
        std::this_thread::sleep_for(pollInterval);
    }
}

/// The wind comes up before time 0, and with it the rotor.
void Lifecycle::moveIntoPlaceWatched()
{
    RawSampling sampling = on(DeviceRole::Acquisition, [this] {
        return RawSampling(*m_devices.acquisition, m_limits, m_run.plan.protocol, m_work);
    });
    m_supervisor.enter(Stage::LeadIn);
    std::jthread watcher([&](const std::stop_token& stop) {
        m_outcome.guarded([&] {
            while (!stop.stop_requested() && !m_work.cancelled())
                if (!sampling.read().blocks.empty())
                    m_supervisor.heard();
        });
    });
    moveIntoPlace();
    watcher = {};
    m_supervisor.enter(Stage::Preparing);
    prepareEach({DeviceRole::Acquisition});
}

void Lifecycle::start()
{
    m_work.setStage(Text::tr("Recording %1").arg(m_run.plan.name).trimmed());
    const QDateTime now = QDateTime::currentDateTime();
    on(DeviceRole::Acquisition, [this] { m_devices.acquisition->start(); });
    const auto sampling = Clock::now();
    on(DeviceRole::Grid, [this] { m_devices.grid->start(); });
    const Seconds offset = m_devices.grid->startTime().value_or(Clock::now()) - sampling;
    on(DeviceRole::Fan, [this] { m_devices.fan->start(); });
    if (m_devices.traverse)
        on(DeviceRole::Traverse, [this] { m_devices.traverse->start(); });

    const bool oneClock = m_devices.acquisition->simulated() && m_devices.grid->simulated();
    // The computer does not see when a trigger comes.
    const bool triggered = m_devices.acquisition->triggered();
    deliver({.startFacts = QJsonObject{{"start_time",
                                        now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODateWithMs)},
                                       {"program_version", programVersion()},
                                       {"motion_offset_s", triggered  ? QJsonValue()
                                                           : oneClock ? 0
                                                                      : offset.count()},
                                       {"triggered", triggered},
                                       {"settle_s", m_options.fast ? 0 : m_options.settleS}},
             .events = m_earlyEvents});
    m_supervisor.enter(Stage::Playing);
    m_monitor->update([](RunState& state) { state.phase = std::max(state.phase, RunPhase::Recording); });
}

void Lifecycle::acquire()
{
    for (double wholeS = 0; !m_intake->complete();) {
        // A real device may still hold samples from before the stop.
        const bool last = m_work.cancelled();
        const bool simulated = m_devices.acquisition->simulated();
        if (last && simulated)
            return;
        Batch batch;
        try {
            std::vector<SampleBlock> blocks = m_devices.acquisition->read(last ? 0ms : 20ms);
            // A simulated block takes no time, so a stop would change it back to its beginning.
            if (simulated && m_work.cancelled() && m_outcome.result().cancelled)
                return;
            batch = m_intake->take(std::move(blocks));
        } catch (const Error& error) {
            throw Error(labelOf(DeviceRole::Acquisition) + ": " + error.message());
        }
        m_outcome.guarded([&] {
            batch.actualDeg = m_devices.grid->takeActualDeg();
            std::vector<double> anglesDeg = m_devices.grid->anglesDeg();
            const double fanSpeed = m_devices.fan->speed();
            m_monitor->update([&](RunState& state) {
                state.timeS = batch.wholeS;
                state.anglesDeg = std::move(anglesDeg);
                state.fanSpeed = fanSpeed;
            });
            noteDeviceWarnings(batch);
            m_supervisor.checkDevices();
            if (const QString danger = m_safety->inspect(batch); !danger.isEmpty())
                throw Error(danger);
        });
        if (std::exchange(wholeS, batch.wholeS) < batch.wholeS)
            m_supervisor.heard();
        deliver(std::move(batch));
        if (last)
            return;
    }
}

void Lifecycle::noteDeviceWarnings(Batch& batch)
{
    for (const DeviceReport& report : reportOn(m_devices))
        if (const QString& warning = report.status.warning;
            std::exchange(m_deviceWarnings[report.role], warning) != warning && !warning.isEmpty())
            batch.events.push_back({batch.wholeS, "warning", labelOf(report.role) + ": " + warning});
}

void Lifecycle::deliver(Batch batch)
{
    const double weightS = m_intake->weightS(batch);
    while (m_options.fast && !m_outlets.waitForRoom(pollInterval))
        m_supervisor.heard();
    if (m_outlets.recorderFill() >= 1 && !m_intake->complete())
        m_outcome.end(Text::tr("The disk did not keep up, and the recorder's buffer ran full."));
    m_outlets.deliver(std::move(batch), weightS);
}

} // namespace

RunResult conductRun(const Rig& rig, const RunPlan& plan, const Campaign* campaign, Recorder& recorder,
                     const RunOptions& options, const Progress& progress)
{
    progress.checkCancelled();
    requireFitToRun(rig, plan, options);
    RunOptions own = withLease(options, Text::tr("Run “%1”").arg(plan.name));
    if (!own.monitor)
        own.monitor = std::make_shared<RunMonitor>();
    return Lifecycle(rig, plan, campaign, recorder, own, progress).run();
}

} // namespace gustbench
