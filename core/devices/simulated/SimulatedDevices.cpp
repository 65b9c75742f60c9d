#include "core/devices/simulated/SimulatedDevices.h"

#include "core/base/Error.h"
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
        const QString cause = running() ? fault(m_tunnel->timeS()) : QString();
        return {cause.isEmpty() ? m_state.load() : DeviceState::Fault, cause};
    }

protected:
    virtual void makeSafe() {}
    virtual QString fault(double /*nowS*/) const { return {}; }
    bool running() const { return m_state == DeviceState::Running; }
    SimulatedTunnel& tunnel() const { return *m_tunnel; }

private:
    std::shared_ptr<SimulatedTunnel> m_tunnel;
    std::atomic<DeviceState> m_state = DeviceState::Offline;
};

class SimulatedGrid : public SimulatedDevice<Grid> {
public:
    using SimulatedDevice::SimulatedDevice;

    QString objectionTo(const Protocol& protocol) const override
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

    std::vector<float> takeActualDeg() override { return tunnel().takeActualDeg(); }
    std::vector<double> anglesDeg() const override { return tunnel().anglesDeg(); }

private:
    QString objectionToCount(std::size_t shafts) const
    {
        return shafts == tunnel().shaftCount()
                   ? QString()
                   : Text::tr("The grid has %1 shafts, not %2.").arg(tunnel().shaftCount()).arg(shafts);
    }

    void requireCount(std::size_t shafts) const
    {
        if (const QString objection = objectionToCount(shafts); !objection.isEmpty())
            throw Error(objection);
    }

    void makeSafe() override { tunnel().moveShafts(std::vector<double>(tunnel().shaftCount())); }

    QString fault(double nowS) const override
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

    QString fault(double nowS) const override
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
        return tunnel().advance(
            m_fast ? longestBlockSteps
                   : std::min(nearestCount(behindS / Streamline::stepS), 10 * longestBlockSteps));
    }

private:
    void makeSafe() override { tunnel().rewind(); }

    QString fault(double nowS) const override
    {
        return tunnel().faults().acquisition.strikes(QLatin1String("overrun"), nowS)
                   ? Text::tr("The acquisition buffer has overrun.")
                   : QString();
    }

    bool m_fast;
    bool m_realGrid;
    bool m_realFan;
    Clock::time_point m_start;
};

InjectedFault faultOf(const Rig& rig, DeviceRole role)
{
    const Settings& device = rig.settingsOf(role);
    return rig.isSimulated(role) ? InjectedFault{device.text("fault"), device.number("fault_time_s")}
                                 : InjectedFault{};
}

} // namespace

Schema simulatedDriverSchema(DeviceRole role)
{
    std::vector<Choice> faults{{"none", Text::tr("None")}};
    const Choice lostLink{"lost-link", Text::tr("Lost link")};
    switch (role) {
    case DeviceRole::Grid:
        faults.insert(faults.end(), {{"stalled-shaft", Text::tr("Stalled shaft")}, lostLink});
        break;
    case DeviceRole::Fan:
        faults.push_back({"tripped", Text::tr("Tripped drive")});
        break;
    case DeviceRole::Acquisition:
        faults.insert(
            faults.end(),
            {{"overrun", Text::tr("Buffer overrun")}, {"broken-wire", Text::tr("Broken wire")}, lostLink});
        break;
    case DeviceRole::Traverse:
        return {};
    }
    return {Parameter::choice("fault", Text::tr("Fault to rehearse"), faults).folded(),
            Parameter::number("fault_time_s", Text::tr("Time of the fault"), "s")
                .within(0)
                .byDefault(5)
                .folded()};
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
    return {std::make_shared<SimulatedGrid>(tunnel), std::make_shared<SimulatedFan>(tunnel),
            std::make_shared<SimulatedAcquisition>(tunnel, rig, fast),
            std::make_shared<SimulatedTraverse>(tunnel)};
}

} // namespace gustbench
