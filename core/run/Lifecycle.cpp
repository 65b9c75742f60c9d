#include "core/run/Lifecycle.h"

#include "core/base/Error.h"
#include "core/base/Interrupt.h"
#include "core/base/Version.h"
#include "core/run/BoundedQueue.h"
#include "core/run/Preflight.h"
#include "core/run/SafetyWatch.h"

#include <QUuid>

#include <atomic>
#include <future>

namespace gustbench {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using BatchQueue = BoundedQueue<std::shared_ptr<const Batch>>;

constexpr auto watchInterval = 4ms;
/// A fast run waits for its consumers, and a short queue keeps the plots close behind it.
constexpr double fastBufferS = 4;

void write(const Batch& batch, RunSink& sink)
{
    if (batch.startFacts)
        sink.started(*batch.startFacts);
    for (const SampleBlock& block : batch.blocks)
        sink.samples(block.channel, block.first, block.samples);
    if (!batch.actualDeg.empty())
        sink.actualAngles(batch.actualDeg);
    for (const Event& event : batch.events)
        sink.event(event);
}

/// A consumer that has given up must not hold up the producer.
void discardRest(BatchQueue& queue)
{
    while (!queue.finished())
        queue.pop(1s);
}

/// Four threads share a run. The caller's only watches, so that nothing can keep it from stopping the
/// devices; one prepares and reads the devices; one records; one serves the listener.
class Lifecycle {
public:
    Lifecycle(const Rig& rig, const RunPlan& plan, const Campaign* campaign, Recorder& recorder,
              const RunOptions& options)
        : m_options(options), m_campaign(campaign), m_recorder(recorder),
          m_devices(options.devices ? *options.devices : rig.createDevices({options.fast, plan.seed})),
          m_limits(SafetyLimits::ofRig(rig.toJson())),
          m_monitor(options.monitor ? options.monitor : std::make_shared<RunMonitor>()),
          m_run{.id = QUuid::createUuid().toString(QUuid::WithoutBraces),
                .plan = plan,
                .rig = rig.toJson(),
                .simulated = rig.anySimulated(),
                .probeDistanceM = rig.tunnel().probeDistanceM,
                .probeToRotorM = rig.probeToRotorM()},
          m_toRecorder(options.fast ? fastBufferS : options.bufferS),
          m_toListener(options.fast ? fastBufferS : options.bufferS)
    {
    }

    RunResult run(const Progress& progress);

private:
    void watch(const Progress& progress, const std::future<void>& worker);
    void checkDevices() const;
    void prepare();
    void describeChannels();
    void start();
    void acquire();
    void deliver(Batch batch);
    void record();
    void listen();

    /// Runs `step`; what it throws ends the run.
    void guarded(const std::function<void()>& step);
    /// The first reason stands.
    void end(const QString& reason, bool cancelled = false);
    void warn(const QString& text);
    void setPhase(RunPhase phase);
    /// Puts the role before the message of an Error.
    template <typename Step>
    auto on(DeviceRole role, Step step) const;

    const RunOptions& m_options;
    const Campaign* m_campaign;
    Recorder& m_recorder;
    const Devices m_devices;
    const SafetyLimits m_limits;
    const std::shared_ptr<RunMonitor> m_monitor;
    RunDescription m_run;
    RunSink* m_sink = nullptr;
    std::optional<SampleIntake> m_intake;
    std::optional<SafetyWatch> m_safety;
    std::vector<Event> m_earlyEvents;
    BatchQueue m_toRecorder;
    BatchQueue m_toListener;

    const Progress m_work; ///< cancelled once the run is to end
    std::atomic<bool> m_started = false;
    std::atomic<bool> m_stopRequested = false;
    std::atomic<bool> m_listenerMissed = false;
    std::atomic<int> m_silentRounds = 0;
    std::mutex m_resultMutex;
    RunResult m_result{.reason = Text::tr("The protocol has ended.")};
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

RunResult Lifecycle::run(const Progress& progress)
{
    setPhase(RunPhase::Preparing);
    std::future<void> recorder;
    std::future<void> listener;
    std::future<void> worker;
    guarded([&] {
        recorder = std::async(std::launch::async, [this] { record(); });
        listener = std::async(std::launch::async, [this] { listen(); });
        worker = std::async(std::launch::async, [this] {
            guarded([this] {
                prepare();
                start();
                acquire();
            });
        });
        watch(progress, worker);
    });

    setPhase(RunPhase::Stopping);
    const bool mayStillMove =
        worker.valid() && worker.wait_for(0s) != std::future_status::ready && !m_started;
    const std::vector<DeviceReport> atTheEnd = reportOn(m_devices);
    QStringList unconfirmed = stopAll(m_devices);
    worker = {};
    // The first stop may have come just before a device was told to prepare or start.
    if (mayStillMove)
        unconfirmed = stopAll(m_devices);
    m_monitor->update([&](RunState& state) {
        state.devices = reportOn(m_devices);
        for (std::size_t index = 0; index < atTheEnd.size(); ++index)
            if (atTheEnd[index].status.state == DeviceState::Fault)
                state.devices[index] = atTheEnd[index];
    });

    if (m_started) {
        Batch closing = m_intake->take({});
        closing.events = m_intake->closingEvents();
        for (const QString& text : unconfirmed)
            closing.events.push_back({closing.wholeS, "warning", text});
        deliver(std::move(closing));
    }
    m_toRecorder.close();
    m_toListener.close();
    recorder = {};
    listener = {};
    m_result.safe = unconfirmed.isEmpty();
    m_result.warnings << unconfirmed;
    m_result.warnings.removeDuplicates();
    if (m_started)
        return m_result;
    if (m_result.cancelled && m_result.safe)
        throw Cancelled();
    throw Error((QStringList(m_result.reason) + unconfirmed).join(u' '));
}

void Lifecycle::watch(const Progress& progress, const std::future<void>& worker)
{
    while (worker.wait_for(watchInterval) != std::future_status::ready && !m_work.cancelled()) {
        if (interruptRequested())
            throw Cancelled();
        double timeS = 0;
        m_monitor->update([&](RunState& state) {
            state.stage = m_work.stage();
            // A fast run waits for the disk, so its buffer cannot overflow.
            state.bufferFill = m_options.fast ? undefined : m_toRecorder.fill();
            timeS = state.timeS;
        });
        progress.setStage(m_work.stage());
        progress.report(timeS / m_run.plan.protocol->durationS());
        checkDevices();
        // Counting rounds, and not the clock, a computer that was busy does not take the device for silent.
        if (m_started && Seconds(watchInterval * ++m_silentRounds).count() > m_limits.silenceS)
            throw Error(Text::tr("Acquisition: no samples have come for %1.")
                            .arg(formatQuantity(m_limits.silenceS, "s")));
    }
}

void Lifecycle::checkDevices() const
{
    const bool started = m_started;
    const std::vector<DeviceReport> reports = reportOn(m_devices);
    m_monitor->update([&](RunState& state) { state.devices = reports; });
    for (const DeviceReport& report : reports) {
        if (report.status.state == DeviceState::Fault)
            throw Error(labelOf(report.role) + ": " + report.status.fault);
        if (report.status.state == DeviceState::Offline && started)
            throw Error(Text::tr("%1: the link is lost.").arg(labelOf(report.role)));
    }
}

void Lifecycle::prepare()
{
    const auto each = [this](std::initializer_list<DeviceRole> roles,
                             const std::function<void(Device&)>& step, const QString& stage) {
        for (const DeviceRole role : roles)
            if (const auto device = deviceOf(m_devices, role)) {
                m_work.setStage(stage.arg(labelOf(role)));
                on(role, [&] { step(*device); });
            }
    };
    const auto all = {DeviceRole::Acquisition, DeviceRole::Traverse, DeviceRole::Grid, DeviceRole::Fan};
    const auto prepareDevice = [this](Device& device) { device.prepare(m_run.plan.protocol, m_work); };
    each(all, &Device::connect, Text::tr("Connecting: %1"));
    each(
        all,
        [this](Device& device) {
            if (const QString objection = device.objectionTo(*m_run.plan.protocol); !objection.isEmpty())
                throw Error(objection);
        },
        Text::tr("Checking: %1"));
    each({DeviceRole::Acquisition}, prepareDevice, Text::tr("Preparing: %1"));
    describeChannels();
    m_safety.emplace(m_limits, m_run);
    m_sink = &m_recorder.open(m_run);

    // All that can refuse the run has had its say, and only now does anything move.
    each({DeviceRole::Traverse, DeviceRole::Grid, DeviceRole::Fan}, prepareDevice, Text::tr("Preparing: %1"));
    for (const auto from = Clock::now();
         !m_options.fast && Clock::now() - from < Seconds(m_options.settleS);) {
        m_work.setStage(Text::tr("Letting the flow settle"));
        std::this_thread::sleep_for(watchInterval);
    }
}

void Lifecycle::describeChannels()
{
    std::vector<ChannelInfo> channels = m_devices.acquisition->channels();
    // A repeated run brings the calibrations of its first playing.
    for (const QString& kind : m_run.plan.calibrations.keys())
        if (kind.startsWith(hotWireKind({}, false)) || kind.startsWith(xWireKind({}, false)))
            m_run.plan.calibrations.remove(kind);
    const bool simulated = m_devices.acquisition->simulated();
    const auto newest = [this](const QString& kind) {
        return m_campaign ? m_campaign->newestCalibration(kind) : std::nullopt;
    };
    std::vector<XWireCalibration> xWires;
    for (ChannelInfo& channel : channels) {
        if (channel.speedName.isEmpty())
            continue;
        channel.calibration = newest(hotWireKind(channel.name, simulated)).value_or(channel.calibration);
        if (const std::optional<QJsonObject> yaw = newest(xWireKind(channel.name, simulated))) {
            xWires.push_back(XWireCalibration::fromJson(*yaw));
            m_run.plan.calibrations[xWireKind(channel.name, false)] = *yaw;
        }
        if (channel.calibration.isEmpty())
            m_earlyEvents.push_back(
                {0, "warning",
                 Text::tr("%1 has no calibration, so only its volts are recorded.").arg(channel.name)});
        else
            m_run.plan.calibrations[hotWireKind(channel.name, false)] = channel.calibration;
    }
    m_intake.emplace(channels, m_run.plan.protocol->durationS(), xWires);
    m_run.channels = m_intake->channels();
}

void Lifecycle::start()
{
    m_work.setStage(Text::tr("Recording %1").arg(m_run.plan.name).trimmed());
    const QDateTime now = QDateTime::currentDateTime();
    on(DeviceRole::Acquisition, [this] { m_devices.acquisition->start(); });
    const auto sampling = Clock::now();
    on(DeviceRole::Grid, [this] { m_devices.grid->start(); });
    const Seconds offset = Clock::now() - sampling;
    on(DeviceRole::Fan, [this] { m_devices.fan->start(); });
    if (m_devices.traverse)
        on(DeviceRole::Traverse, [this] { m_devices.traverse->start(); });

    const bool oneClock = m_devices.acquisition->simulated() && m_devices.grid->simulated();
    deliver({.startFacts = QJsonObject{{"start_time",
                                        now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODateWithMs)},
                                       {"program_version", programVersion()},
                                       {"motion_offset_s", oneClock ? 0 : offset.count()},
                                       {"settle_s", m_options.fast ? 0 : m_options.settleS}},
             .events = m_earlyEvents});
    m_started = true;
    setPhase(RunPhase::Recording);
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
            if (simulated && m_stopRequested)
                return;
            batch = m_intake->take(std::move(blocks));
        } catch (const Error& error) {
            throw Error(labelOf(DeviceRole::Acquisition) + ": " + error.message());
        }
        guarded([&] {
            batch.actualDeg = m_devices.grid->takeActualDeg();
            std::vector<double> anglesDeg = m_devices.grid->anglesDeg();
            const double fanSpeed = m_devices.fan->speed();
            m_monitor->update([&](RunState& state) {
                state.timeS = batch.wholeS;
                state.anglesDeg = std::move(anglesDeg);
                state.fanSpeed = fanSpeed;
            });
            checkDevices();
            if (const QString danger = m_safety->inspect(batch); !danger.isEmpty())
                throw Error(danger);
        });
        if (std::exchange(wholeS, batch.wholeS) < batch.wholeS)
            m_silentRounds = 0;
        deliver(std::move(batch));
        if (last)
            return;
    }
}

void Lifecycle::deliver(Batch batch)
{
    for (const Event& event : batch.events)
        warn(event.text);
    const double weightS = m_intake->weightS(batch);
    const auto shared = std::make_shared<const Batch>(std::move(batch));
    for (BatchQueue* queue : {&m_toRecorder, &m_toListener})
        while (m_options.fast && !queue->waitForRoom(watchInterval))
            m_silentRounds = 0;
    if (m_toRecorder.fill() >= 1 && !m_intake->complete())
        end(Text::tr("The disk did not keep up, and the recorder's buffer ran full."));
    m_toRecorder.push(shared, weightS);
    if (m_toListener.fill() < 1)
        m_toListener.push(shared, weightS);
    else
        m_listenerMissed = true;
}

void Lifecycle::record()
{
    guarded([this] {
        std::optional<double> wholeS;
        while (!m_toRecorder.finished()) {
            if (const auto batch = m_toRecorder.pop(50ms)) {
                write(**batch, *m_sink);
                wholeS = (*batch)->wholeS;
            }
            if (!wholeS)
                continue;
            write({.events = m_monitor->takeNotes(false)}, *m_sink);
            // A disk that is nearly full still takes what is queued.
            guarded([&] { m_recorder.maintain(*wholeS); });
        }
        if (!wholeS)
            return;
        write({.events = m_monitor->takeNotes(true)}, *m_sink);
        std::unique_lock lock(m_resultMutex);
        const Event stop{*wholeS, "stop", m_result.reason};
        lock.unlock();
        m_sink->event(stop);
        m_recorder.close();
    });
    m_monitor->takeNotes(true);
    discardRest(m_toRecorder);
}

void Lifecycle::listen()
{
    try {
        bool begun = false;
        while (m_options.listener && !m_toListener.finished()) {
            if (const auto batch = m_toListener.pop(20ms)) {
                if (!std::exchange(begun, true))
                    m_options.listener->begin(m_run);
                for (const SampleBlock& block : (*batch)->blocks)
                    m_options.listener->samples(block);
            }
            if (begun)
                m_options.listener->pause();
        }
        if (begun)
            m_options.listener->finish(m_listenerMissed);
    } catch (const std::exception& error) {
        warn(Text::tr("The live plots have stopped, but the recording goes on. %1")
                 .arg(QString::fromUtf8(error.what())));
    }
    discardRest(m_toListener);
}

void Lifecycle::guarded(const std::function<void()>& step)
{
    try {
        step();
    } catch (const Cancelled&) {
        end(interruptRequested() ? Text::tr("Stopped by a signal to the program.")
                                 : Text::tr("Stopped by the operator."),
            true);
    } catch (const std::exception& error) {
        end(QString::fromUtf8(error.what()));
    }
}

void Lifecycle::end(const QString& reason, bool cancelled)
{
    const std::scoped_lock lock(m_resultMutex);
    if (m_result.status == RunStatus::Complete) {
        m_result.status = RunStatus::Aborted;
        m_result.reason = reason;
        m_result.cancelled = cancelled;
        m_stopRequested = cancelled;
    }
    m_work.cancel();
}

void Lifecycle::warn(const QString& text)
{
    m_monitor->update([&](RunState& state) { state.lastWarning = text; });
    const std::scoped_lock lock(m_resultMutex);
    // The run file holds them all.
    constexpr qsizetype mostWarnings = 20;
    if (m_result.warnings.size() < mostWarnings)
        m_result.warnings << text;
}

void Lifecycle::setPhase(RunPhase phase)
{
    m_monitor->update([&](RunState& state) { state.phase = std::max(state.phase, phase); });
}

} // namespace

RunResult conductRun(const Rig& rig, const RunPlan& plan, const Campaign* campaign, Recorder& recorder,
                     const RunOptions& options, const Progress& progress)
{
    progress.checkCancelled();
    requireFitToRun(rig, *plan.protocol, options);
    return Lifecycle(rig, plan, campaign, recorder, options).run(progress);
}

} // namespace gustbench
