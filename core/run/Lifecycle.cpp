#include "core/run/Lifecycle.h"

#include "core/base/Error.h"
#include "core/base/Version.h"
#include "core/devices/RigFiles.h"
#include "core/platform/Interrupt.h"
#include "core/run/AcquisitionGroup.h"
#include "core/run/Preflight.h"
#include "core/run/Pretenders.h"
#include "core/run/RawSampling.h"
#include "core/run/RunChannels.h"
#include "core/run/RunOutlets.h"
#include "core/run/Supervisor.h"

#include <QJsonArray>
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
    using DeviceIds = std::vector<DeviceId>;

    void showProgress() const;
    void prepare();
    void moveIntoPlace();
    void moveIntoPlaceWatched();
    void start();
    void acquire();
    void noteDeviceWarnings(Batch& batch);
    void notePulses(Batch& batch) const;
    QJsonObject startFacts() const;
    void deliver(Batch batch);

    /// Puts the device before the message of an Error.
    template <typename Step>
    auto on(const DeviceId& id, Step step) const;
    void each(const DeviceIds& ids, const Message& stage, const std::function<void(Device&)>& step) const;
    void prepareEach(const DeviceIds& ids) const;

    const RunOptions& m_options;
    const Campaign* m_campaign;
    const Progress m_progress;
    const Devices m_devices;
    const SafetyLimits m_limits;
    const std::shared_ptr<RunMonitor> m_monitor;
    RunDescription m_run;
    QJsonObject m_startFacts;
    double m_motionOffsetS = 0; ///< from time 0 to the grid's step 0, as far as it is known
    std::optional<AcquisitionGroup> m_acquisitions;
    std::optional<SampleIntake> m_intake;
    std::optional<SafetyWatch> m_safety;
    std::vector<Event> m_earlyEvents;
    std::map<DeviceId, Message> m_deviceWarnings;
    RunOutcome m_outcome;
    Supervisor m_supervisor;
    RunOutlets m_outlets;

    const Progress m_work = m_outcome.work();
};

template <typename Step>
auto Lifecycle::on(const DeviceId& id, Step step) const
{
    try {
        m_work.checkCancelled();
        return step();
    } catch (const Error& error) {
        throw Error(labelOf(id) + ": " + error.message());
    }
}

void Lifecycle::each(const DeviceIds& ids, const Message& stage,
                     const std::function<void(Device&)>& step) const
{
    for (const DeviceId& id : ids)
        if (const auto device = deviceOf(m_devices, id)) {
            m_work.setStage(stage.arg(labelOf(id)));
            on(id, [&] { step(*device); });
        }
}

void Lifecycle::prepareEach(const DeviceIds& ids) const
{
    each(ids, Text::tr("Preparing: %1"),
         [this](Device& device) { device.prepare(m_run.plan.protocol, m_work); });
}

RunResult Lifecycle::run()
{
    m_progress.checkCancelled();
    if (interruptRequested())
        throw Cancelled();
    m_monitor->begin();
    const Messages unconfirmed = m_supervisor.supervise(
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
        notePulses(closing);
        for (const Event& warning : m_acquisitions->driftWarnings(closing.recordedS))
            closing.events.push_back(warning);
        // Only now is anything known of the sources' drift.
        if (!m_devices.sources.empty())
            closing.startFacts = startFacts();
        for (const Message& text : Messages(m_safety->missedStepsText()) + unconfirmed)
            if (!text.isEmpty())
                closing.events.push_back({closing.recordedS, "warning", text});
        deliver(std::move(closing));
    }
    m_outlets.close();
    RunResult result = m_outcome.result();
    result.simulated = m_run.simulated;
    result.safe = unconfirmed.isEmpty();
    result.warnings << unconfirmed;
    result.warnings.removeDuplicates();
    if (started)
        return result;
    if (result.cancelled && result.safe)
        throw Cancelled();
    throw Error((Messages(result.reason) + unconfirmed).join(u' '));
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
    DeviceIds all = acquisitionsOf(m_devices);
    all.insert(all.end(), {DeviceRole::Trigger, DeviceRole::Traverse, DeviceRole::Grid, DeviceRole::Fan});
    each(all, Text::tr("Connecting: %1"), &Device::connect);
    requireRealGuard(m_devices, m_limits);
    requireUnpretendedWind(m_devices);
    if (m_options.forExperiment)
        requireNoPretenders(m_devices);
    m_run.simulated = m_run.simulated || anyPretends(m_devices);
    each(all, Text::tr("Checking: %1"), [this](Device& device) {
        if (const Message objection = device.objectionTo(*m_run.plan.protocol); !objection.isEmpty())
            throw Error(objection);
    });
    prepareEach(acquisitionsOf(m_devices));
    m_acquisitions.emplace(m_devices, m_run.plan.protocol->durationS());
    m_intake.emplace(intakeFor(*m_devices.acquisition, m_acquisitions->furtherChannels(), m_campaign, m_run,
                               m_earlyEvents));
    m_safety.emplace(m_limits, m_run);
    m_outlets.open(m_run);

    // All that can refuse the run has had its say, and only now does anything move.
    if (std::isnan(m_limits.maxRotorSpeed) || !m_acquisitions->measures(m_limits.rotorChannel))
        moveIntoPlace();
    else
        moveIntoPlaceWatched();
}

void Lifecycle::moveIntoPlace()
{
    prepareEach({DeviceRole::Trigger, DeviceRole::Traverse, DeviceRole::Grid, DeviceRole::Fan});
    for (const auto from = Clock::now();
         !m_options.fast && Clock::now() - from < Seconds(m_options.settleS);) {
        m_work.setStage(Text::tr("Letting the flow settle"));
        std::this_thread::sleep_for(pollInterval);
    }
}

/// Moves into place while the rotor is watched, because the wind comes up before time 0.
void Lifecycle::moveIntoPlaceWatched()
{
    RawSampling sampling(m_devices, m_supervisor, m_limits, m_run.plan.protocol, m_work);
    m_supervisor.enter(Stage::LeadIn);
    std::jthread watcher([&](const std::stop_token& stop) {
        m_outcome.guarded([&] {
            while (!stop.stop_requested() && !m_work.cancelled())
                sampling.read();
        });
    });
    moveIntoPlace();
    watcher = {};
    m_supervisor.enter(Stage::Preparing);
    prepareEach(acquisitionsOf(m_devices));
}

void Lifecycle::start()
{
    m_work.setStage(Text::tr("Recording %1").arg(m_run.plan.name).trimmed());
    const QDateTime now = QDateTime::currentDateTime();
    m_acquisitions->start(m_work);
    on(DeviceRole::Grid, [this] { m_devices.grid->start(); });
    const Clock::time_point motionStart = m_devices.grid->startTime().value_or(Clock::now());
    if (m_devices.trigger)
        on(DeviceRole::Trigger, [&] {
            m_devices.trigger->alignTo(motionStart);
            m_devices.trigger->start();
        });
    on(DeviceRole::Fan, [this] { m_devices.fan->start(); });
    if (m_devices.traverse)
        on(DeviceRole::Traverse, [this] { m_devices.traverse->start(); });

    const bool oneClock = m_devices.acquisition->computesSamples() && m_devices.grid->followsComputedTime();
    // The computer does not see when a trigger comes.
    const bool triggered = m_devices.acquisition->triggered();
    if (!oneClock && !triggered)
        m_motionOffsetS = Seconds(motionStart - m_acquisitions->timeZero()).count();
    m_startFacts = {{"start_time", now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODateWithMs)},
                    {"program_version", programVersion()},
                    {"motion_offset_s", triggered ? QJsonValue() : m_motionOffsetS},
                    {"triggered", triggered},
                    {"settle_s", m_options.fast ? 0 : m_options.settleS}};
    m_intake->expectFrom(m_acquisitions->firstSamples());
    for (const Event& gap : m_acquisitions->lateStarts())
        m_earlyEvents.push_back(gap);
    deliver({.startFacts = startFacts(), .events = m_earlyEvents});
    m_supervisor.enter(Stage::Playing);
    m_monitor->update([](RunState& state) { state.phase = std::max(state.phase, RunPhase::Recording); });
}

QJsonObject Lifecycle::startFacts() const
{
    QJsonArray sources;
    for (const SourcePlacement& placement : m_acquisitions->placements())
        sources.append(placement.toJson());
    QJsonObject facts = m_startFacts;
    if (!sources.isEmpty())
        facts["sources"] = sources;
    return facts;
}

void Lifecycle::acquire()
{
    const bool computed = m_acquisitions->allComputed();
    while (!m_intake->complete()) {
        // One more reading follows the end, because a real device may still hold samples from before it.
        const bool last = m_work.cancelled();
        if (last && computed)
            return;
        AcquisitionGroup::Reading reading = m_acquisitions->read(m_work);
        // Drops a computed block that a stop has overtaken, and may have changed back to its beginning.
        if (computed && m_work.cancelled() && m_outcome.result().cancelled)
            return;
        if (!reading.failure.isEmpty())
            m_outcome.end(reading.failure);
        m_supervisor.heard(reading.heard);
        Batch batch;
        try {
            batch = m_intake->take(std::move(reading.blocks));
        } catch (const Error& error) {
            throw Error(labelOf(DeviceRole::Acquisition) + ": " + error.message());
        }
        notePulses(batch);
        m_outcome.guarded([&] {
            batch.actualDeg = m_devices.grid->takeActualDeg();
            std::vector<double> anglesDeg = m_devices.grid->anglesDeg();
            const double fanSpeed = m_devices.fan->speed();
            m_monitor->update([&](RunState& state) {
                state.timeS = batch.recordedS;
                state.anglesDeg = std::move(anglesDeg);
                state.fanSpeed = fanSpeed;
            });
            noteDeviceWarnings(batch);
            m_supervisor.checkDevices();
            if (const Message danger = m_safety->inspect(batch); !danger.isEmpty())
                throw Error(danger);
        });
        deliver(std::move(batch));
        if (last)
            return;
    }
}

void Lifecycle::noteDeviceWarnings(Batch& batch)
{
    for (const DeviceReport& report : reportOn(m_devices))
        if (const Message& warning = report.status.warning;
            std::exchange(m_deviceWarnings[report.id], warning) != warning && !warning.isEmpty())
            batch.events.push_back({batch.recordedS, "warning", labelOf(report.id) + ": " + warning});
}

void Lifecycle::notePulses(Batch& batch) const
{
    if (!m_devices.trigger)
        return;
    for (const Pulse& pulse : m_devices.trigger->takePulses(batch.recordedS))
        batch.events.push_back({m_motionOffsetS + pulse.mark.timeS + pulse.latenessS, "pulse",
                                Text::tr("%1: %2 ± %3 ms late")
                                    .arg(pulse.mark.label, QString::number(1e3 * pulse.latenessS, 'f', 2),
                                         QString::number(1e3 * pulse.uncertaintyS, 'f', 2))});
}

void Lifecycle::deliver(Batch batch)
{
    const double weightS = m_intake->weightS(batch);
    while (m_options.fast && !m_outlets.waitForRoom(pollInterval))
        m_supervisor.excuseSilence();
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
