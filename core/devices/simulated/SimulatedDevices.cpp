#include "core/devices/simulated/SimulatedDevices.h"

#include "core/base/Error.h"
#include "core/devices/common/PulsePlan.h"
#include "core/devices/simulated/SimulatedLogger.h"
#include "core/devices/simulated/SimulatedTunnel.h"

#include <thread>

namespace gustbench {
namespace {

using ProtocolPointer = std::shared_ptr<const Protocol>;
using Clock = std::chrono::steady_clock;

template <typename Interface>
class SimulatedDevice : public Interface {
public:
    explicit SimulatedDevice(std::shared_ptr<SimulatedTunnel> tunnel) : m_tunnel(std::move(tunnel)) {}

    bool simulated() const override { return true; }
    void connect() override { m_state = DeviceState::Ready; }
    void start() override { m_state = DeviceState::Running; }

    void stop() override
    {
        DeviceState running = DeviceState::Running;
        m_state.compare_exchange_strong(running, DeviceState::Ready);
        makeSafe();
    }

    DeviceStatus status() const override
    {
        const Message cause = running() ? fault(m_tunnel->timeS()) : QString();
        return {cause.isEmpty() ? m_state.load() : DeviceState::Fault, cause};
    }

protected:
    virtual void makeSafe() {}
    virtual Message fault(double /*nowS*/) const { return {}; }
    bool running() const { return m_state == DeviceState::Running; }
    SimulatedTunnel& tunnel() const { return *m_tunnel; }

private:
    std::shared_ptr<SimulatedTunnel> m_tunnel;
    std::atomic<DeviceState> m_state = DeviceState::Offline;
};

class SimulatedGrid : public SimulatedDevice<Grid> {
public:
    using SimulatedDevice::SimulatedDevice;

    Message objectionTo(const Protocol& protocol) const override
    {
        return objectionToCount(protocol.shafts.size());
    }

    void prepare(const ProtocolPointer& protocol, const Progress& /*progress*/) override
    {
        requireCount(protocol->shafts.size());
        tunnel().loadGrid(protocol);
    }

    void moveTo(std::span<const double> anglesDeg) override
    {
        requireCount(anglesDeg.size());
        tunnel().moveShafts(anglesDeg);
    }

    bool followsComputedTime() const override { return true; }
    std::vector<float> takeActualDeg() override { return tunnel().takeActualDeg(); }
    std::vector<double> anglesDeg() const override { return tunnel().anglesDeg(); }

private:
    Message objectionToCount(std::size_t shafts) const
    {
        return shafts == tunnel().shaftCount()
                   ? QString()
                   : Text::tr("The grid has %1 shafts, not %2.").arg(tunnel().shaftCount()).arg(shafts);
    }

    void requireCount(std::size_t shafts) const
    {
        if (const Message objection = objectionToCount(shafts); !objection.isEmpty())
            throw Error(objection);
    }

    void makeSafe() override { tunnel().moveShafts(std::vector<double>(tunnel().shaftCount())); }

    Message fault(double nowS) const override
    {
        constexpr double stallDetectionS = 0.2;
        if (tunnel().faults().grid.strikes(QLatin1String("stalled-shaft"), nowS - stallDetectionS))
            return Text::tr("Shaft %1 has stalled.").arg(tunnel().stallingShaft() + 1);
        return tunnel().faults().grid.strikes(QLatin1String("lost-link"), nowS)
                   ? Text::tr("The link to the grid is lost.")
                   : QString();
    }
};

class SimulatedFan : public SimulatedDevice<Fan> {
public:
    using SimulatedDevice::SimulatedDevice;

    void prepare(const ProtocolPointer& protocol, const Progress& /*progress*/) override
    {
        tunnel().loadFan(protocol);
    }
    void setSpeed(double speed) override { tunnel().setFan(std::clamp(speed, 0.0, 1.0)); }
    double speed() const override { return tunnel().fanSpeed(); }

private:
    void makeSafe() override { tunnel().setFan(0); }

    Message fault(double nowS) const override
    {
        return tunnel().faults().fan.strikes(QLatin1String("tripped"), nowS)
                   ? Text::tr("The fan's drive has tripped.")
                   : QString();
    }
};

class SimulatedTraverse : public SimulatedDevice<Traverse> {
public:
    explicit SimulatedTraverse(const std::shared_ptr<SimulatedTunnel>& tunnel)
        : SimulatedDevice(tunnel), m_probeDistanceM(tunnel->probeDistanceM())
    {
    }

    void prepare(const ProtocolPointer& /*protocol*/, const Progress& progress) override
    {
        moveTo(m_probeDistanceM, progress);
    }
    void moveTo(double distanceM, const Progress& /*progress*/) override { tunnel().moveProbe(distanceM); }
    double distanceM() const override { return tunnel().probeDistanceM(); }

private:
    double m_probeDistanceM;
};

class SimulatedAcquisition : public SimulatedDevice<Acquisition> {
public:
    SimulatedAcquisition(std::shared_ptr<SimulatedTunnel> tunnel, const Rig& rig, bool fast)
        : SimulatedDevice(std::move(tunnel)), m_fast(fast), m_realGrid(!rig.isSimulated(DeviceRole::Grid)),
          m_realFan(!rig.isSimulated(DeviceRole::Fan))
    {
    }

    /// It gets all samples from now on.
    void feed(std::shared_ptr<SimulatedLogger> logger) { m_loggers.push_back(std::move(logger)); }
    bool computesSamples() const override { return true; }
    std::vector<ChannelInfo> channels() const override { return tunnel().channels(); }

    void prepare(const ProtocolPointer& protocol, const Progress& /*progress*/) override
    {
        if (m_realGrid)
            tunnel().loadGrid(protocol);
        if (m_realFan)
            tunnel().loadFan(protocol);
    }

    void start() override
    {
        tunnel().rewind();
        for (const auto& logger : m_loggers)
            logger->clear();
        m_start = Clock::now();
        SimulatedDevice::start();
    }

    std::vector<SampleBlock> read(std::chrono::milliseconds timeout) override
    {
        constexpr std::size_t longestBlockSteps = 200;
        constexpr std::chrono::milliseconds tick(10);
        if (const DeviceStatus now = status(); now.state == DeviceState::Fault)
            throw Error(now.fault);
        const bool silent =
            !running() || tunnel().faults().acquisition.strikes(QLatin1String("lost-link"), tunnel().timeS());
        if (silent || !m_fast)
            std::this_thread::sleep_for(silent ? timeout : std::min(timeout, tick));
        if (silent || !running())
            return {};
        const double behindS =
            std::chrono::duration<double>(Clock::now() - m_start).count() - tunnel().timeS();
        std::vector<SampleBlock> blocks = tunnel().advance(
            m_fast ? longestBlockSteps
                   : std::min(nearestCount(behindS / Streamline::stepS), 10 * longestBlockSteps));
        for (const auto& logger : m_loggers)
            logger->log(blocks);
        return blocks;
    }

private:
    void makeSafe() override { tunnel().rewind(); }

    Message fault(double nowS) const override
    {
        return tunnel().faults().acquisition.strikes(QLatin1String("overrun"), nowS)
                   ? Text::tr("The acquisition buffer has overrun.")
                   : QString();
    }

    bool m_fast;
    bool m_realGrid;
    bool m_realFan;
    Clock::time_point m_start;
    std::vector<std::shared_ptr<SimulatedLogger>> m_loggers;
};

/// A further source, which gives the log of the simulated turbine.
class SimulatedSource : public SimulatedDevice<Acquisition> {
public:
    /// Where no simulated main acquisition makes the tunnel's time pass, one source does it through
    /// `sensors`.
    SimulatedSource(std::shared_ptr<SimulatedTunnel> tunnel, std::shared_ptr<SimulatedLogger> logger,
                    std::shared_ptr<Acquisition> sensors, InjectedFault fault)
        : SimulatedDevice(std::move(tunnel)), m_logger(std::move(logger)), m_sensors(std::move(sensors)),
          m_fault(std::move(fault))
    {
    }

    bool computesSamples() const override { return true; }
    std::vector<ChannelInfo> channels() const override { return m_logger->channels(); }

    void prepare(const ProtocolPointer& protocol, const Progress& progress) override
    {
        if (m_sensors)
            m_sensors->prepare(protocol, progress);
    }

    void start() override
    {
        if (m_sensors)
            m_sensors->start();
        SimulatedDevice::start();
    }

    std::vector<SampleBlock> read(std::chrono::milliseconds timeout) override
    {
        if (m_sensors)
            m_sensors->read(timeout);
        std::vector<SampleBlock> blocks = m_logger->take();
        if (m_fault.strikes(QLatin1String("lost-link"), tunnel().timeS()))
            blocks.clear();
        return blocks;
    }

private:
    void makeSafe() override
    {
        if (m_sensors)
            m_sensors->stop();
    }

    Message fault(double nowS) const override
    {
        return m_fault.strikes(QLatin1String("overrun"), nowS)
                   ? Text::tr("The acquisition buffer has overrun.")
                   : QString();
    }

    const std::shared_ptr<SimulatedLogger> m_logger;
    const std::shared_ptr<Acquisition> m_sensors;
    const InjectedFault m_fault;
};

/// Its pulses are never late.
class SimulatedTrigger : public SimulatedDevice<TriggerOutput> {
public:
    SimulatedTrigger(std::shared_ptr<SimulatedTunnel> tunnel, const Settings& settings)
        : SimulatedDevice(std::move(tunnel)), m_plan(PulsePlan::from(settings))
    {
    }

    Message objectionTo(const Protocol& protocol) const override { return m_plan.objectionTo(protocol); }

    void prepare(const ProtocolPointer& protocol, const Progress& /*progress*/) override
    {
        m_marks = m_plan.marksOf(*protocol);
        m_nextMark = 0;
    }

    std::vector<Pulse> takePulses(double recordedS) override
    {
        std::vector<Pulse> pulses;
        while (m_nextMark < m_marks.size() && m_marks[m_nextMark].timeS < recordedS)
            pulses.push_back({m_marks[m_nextMark++]});
        return pulses;
    }

private:
    const PulsePlan m_plan;
    std::vector<Protocol::Trigger> m_marks;
    std::size_t m_nextMark = 0;
};

InjectedFault faultOf(const Rig& rig, const DeviceId& id)
{
    const Settings& device = rig.settingsOf(id);
    return rig.isSimulated(id) ? InjectedFault{device.text("fault"), device.number("fault_time_s")}
                               : InjectedFault{};
}

} // namespace

Schema simulatedDriverSchema(const DeviceId& device)
{
    std::vector<Choice> faults{{"none", Text::tr("None")}};
    const Choice lostLink{"lost-link", Text::tr("Lost link")};
    switch (device.role) {
    case DeviceRole::Grid:
        faults.insert(faults.end(), {{"stalled-shaft", Text::tr("Stalled shaft")}, lostLink});
        break;
    case DeviceRole::Fan:
        faults.push_back({"tripped", Text::tr("Tripped drive")});
        break;
    case DeviceRole::Acquisition:
        faults.push_back({"overrun", Text::tr("Buffer overrun")});
        if (!device.source)
            faults.push_back({"broken-wire", Text::tr("Broken wire")});
        faults.push_back(lostLink);
        break;
    case DeviceRole::Trigger:
        return PulsePlan::schema();
    case DeviceRole::Traverse:
        return {};
    }
    return (device.source ? SimulatedLogger::schema() : Schema()) +
           Schema{Parameter::choice("fault", Text::tr("Fault to rehearse"), faults).folded(),
                  Parameter::number("fault_time_s", Text::tr("Time of the fault"), "s")
                      .within(0)
                      .byDefault(5)
                      .folded()};
}

std::vector<ChannelInfo> simulatedChannels(const Rig& rig, const DeviceId& acquisition)
{
    const std::vector<ChannelInfo> sensors = SimulatedSensors::channelsOf(rig.simulation());
    return acquisition.source ? SimulatedLogger(rig.settingsOf(acquisition), sensors).channels() : sensors;
}

Devices createSimulatedDevices(const Rig& rig, const SimulationOptions& options)
{
    SimulationSpec spec = rig.simulation();
    // The rotor's file may have been edited since the rig was read.
    if (spec.turbine.rotorFile)
        spec.turbine = TurbineSpec::ofRotorFile(*spec.turbine.rotorFile);
    const auto tunnel = std::make_shared<SimulatedTunnel>(
        rig.tunnel(), spec,
        InjectedFaults{faultOf(rig, DeviceRole::Grid), faultOf(rig, DeviceRole::Fan),
                       faultOf(rig, DeviceRole::Acquisition)},
        rig.probeToRotorM(), options.seed);
    // Real machines keep to the clock, so the simulation must too.
    const bool fast = options.fast && !rig.anyReal();
    const auto sensors = std::make_shared<SimulatedAcquisition>(tunnel, rig, fast);
    Devices devices{std::make_shared<SimulatedGrid>(tunnel), std::make_shared<SimulatedFan>(tunnel), sensors,
                    std::make_shared<SimulatedTraverse>(tunnel)};
    std::shared_ptr<Acquisition> unread = rig.isSimulated(DeviceRole::Acquisition) ? nullptr : sensors;
    for (const DeviceId& id : rig.devices()) {
        if (id.source)
            devices.sources.push_back({id.name});
        if (!rig.isSimulated(id))
            continue;
        if (id.source) {
            const auto logger = std::make_shared<SimulatedLogger>(rig.settingsOf(id), tunnel->channels());
            sensors->feed(logger);
            devices.sources.back().acquisition = std::make_shared<SimulatedSource>(
                tunnel, logger, std::exchange(unread, {}), faultOf(rig, id));
        } else if (id.role == DeviceRole::Trigger) {
            devices.trigger = std::make_shared<SimulatedTrigger>(tunnel, rig.settingsOf(id));
        }
    }
    return devices;
}

} // namespace gustbench
