#include "core/devices/canopen/CanOpenGrid.h"

#include "core/base/Error.h"
#include "core/devices/canopen/Cia402.h"
#include "core/devices/common/LinkSettings.h"
#include "core/devices/common/StreamedGrid.h"

#include <algorithm>
#include <functional>
#include <thread>

namespace gustbench {
namespace {

using namespace cia402;

/// Half of what 32 bits hold is for the protocol, and half for where the shaft stood before.
constexpr double mostCounts = 0x1p30;

std::vector<Node> nodesOf(const Settings& settings, std::size_t shafts)
{
    const auto buses = static_cast<std::size_t>(listIn(settings, "interfaces").size());
    if (buses == 0)
        settings.refuse("interfaces", Text::tr("must name at least one bus"));
    const std::size_t onEach = (shafts + buses - 1) / buses;
    std::vector<Node> nodes;
    for (std::size_t shaft = 0; shaft < shafts; ++shaft) {
        nodes.push_back({shaft / onEach, static_cast<int>(settings.integer("first_node") + shaft % onEach)});
        if (nodes.back().id > 127 || nodes.back().id == settings.integer("host_node"))
            settings.refuse(
                "first_node",
                Text::tr("must leave %1 node numbers up to 127, apart from “host_node”").arg(onEach));
    }
    return nodes;
}

class CanOpenDrives : public ShaftDrives {
public:
    CanOpenDrives(const Settings& settings, const GridSpec& spec)
        : m_settings(settings), m_periodS(1 / spec.updateRateHz),
          m_countsPerDeg(settings.number("counts_per_turn") / 360),
          m_network(settings.text("plugin"), listIn(settings, "interfaces"),
                    nodesOf(settings, spec.shaftCount()), settings.number("timeout_s")),
          m_axes(spec.shaftCount()), m_onFullestBus(std::ranges::count(m_network.nodes(), 0U, &Node::bus))
    {
        if (settings.number("watchdog_s") < 3 * m_periodS)
            settings.refuse("watchdog_s", Text::tr("must be at least three update periods"));
    }

    Message objectionTo(const Protocol& protocol) const override
    {
        // Two frames a drive, SYNC and a heartbeat, each with the most stuffing bits that it can have.
        const double load =
            (real(m_onFullestBus) * 2 * 115 + 120) / m_periodS / m_settings.number("bit_rate");
        if (load > m_settings.number("max_bus_load"))
            return Text::tr("%1 drives would load a bus to %2 %, and %3 % are allowed. Use more buses or a "
                            "lower update rate.")
                .arg(QString::number(m_onFullestBus), formatNumber(100 * load, 3),
                     formatNumber(100 * m_settings.number("max_bus_load")));
        for (const std::vector<double>& track : protocol.tracksDeg)
            if (std::ranges::any_of(
                    track, [this](double angle) { return std::abs(angle) * m_countsPerDeg > mostCounts; }))
                return Text::tr("The protocol turns a shaft further than the drives can count.");
        return {};
    }

    void open() override
    {
        m_network.open(m_settings.text("plugin").contains("socketcan") ||
                               m_settings.text("plugin") == "virtualcan"
                           ? 0
                           : static_cast<int>(m_settings.integer("bit_rate")));
        std::ranges::fill(m_axes, Axis());
        m_controlling = false;
        m_network.command(0x80);
        setUpCyclicPosition(m_network, m_periodS, m_settings.flag("sets_interpolation_period"));
        if (m_settings.flag("sets_sync_period"))
            m_network.write(syncPeriod, static_cast<std::uint32_t>(nearestCount(m_periodS * 1e6)));
        setWatchdogs();
        m_network.command(0x01);
        for (Node& node : m_network.nodes())
            node.restarted = false;
    }

    void close() override
    {
        if (!m_network.isOpen())
            return;
        if (m_controlling && m_settings.text("when_closed") == "release") {
            setControl(Shutdown);
            cycle();
            cycle();
        }
        try {
            // Or the drives would take our leaving for a crash.
            m_network.offer(hostWatchdog, 0);
            if (m_settings.flag("sets_sync_period"))
                m_network.write(syncPeriod, 0);
        } catch (const Error&) {
            // One that does not hear this is left to its watchdog.
        }
        m_network.command(0x80);
        m_network.close();
    }

    std::vector<double> enable(DeviceThread& thread) override
    {
        setMode(thread, CyclicPosition);
        cycleUntil(thread, m_settings.number("timeout_s") + 3, Text::tr("%1 does not switch on."),
                   [this](const Node& node, Axis& axis) {
                       if (faulted(node))
                           throw Error(problem());
                       axis = {nextControl(node), node.position};
                       return operating(node);
                   });
        std::vector<double> anglesDeg;
        for (const Axis& axis : m_axes) {
            if (std::abs(static_cast<double>(axis.target)) > mostCounts)
                throw Error(Text::tr("%1 has counted too far, and must be homed.")
                                .arg(m_network.nameOf(anglesDeg.size())));
            anglesDeg.push_back(axis.target / m_countsPerDeg);
        }
        return anglesDeg;
    }

    Report exchange(std::span<const double> /*nowDeg*/, std::span<const double> nextDeg) override
    {
        for (std::size_t shaft = 0; shaft < nextDeg.size(); ++shaft)
            m_axes[shaft].target = static_cast<std::int32_t>(std::lround(nextDeg[shaft] * m_countsPerDeg));
        cycle();
        Report report{.problem = problem(!nextDeg.empty())};
        for (std::size_t shaft = 0; shaft < m_axes.size(); ++shaft)
            report.actualDeg.push_back(m_axes[shaft].silentTicks == 0
                                           ? m_network.nodes()[shaft].position / m_countsPerDeg
                                           : undefined);
        return report;
    }

    std::size_t reportLag() const override { return 1; }
    Message warning() const override { return m_warning; }

    std::vector<double> regain() override
    {
        m_network.reconnect();
        for (Axis& axis : m_axes)
            axis.spared = true;
        // Targets that were held up on their way take effect first.
        for (int tick = 0; tick < 4; ++tick) {
            std::this_thread::sleep_for(Seconds(m_periodS));
            cycle();
        }
        std::vector<double> anglesDeg;
        for (std::size_t shaft = 0; shaft < m_axes.size(); ++shaft) {
            m_axes[shaft].spared = m_axes[shaft].silentTicks > 0;
            anglesDeg.push_back(m_axes[shaft].spared ? undefined
                                                     : m_network.nodes()[shaft].position / m_countsPerDeg);
        }
        return anglesDeg;
    }

    void home(DeviceThread& thread) override
    {
        enable(thread);
        setHomingMethod(m_network, static_cast<int>(m_settings.integer("homing_method")));
        setMode(thread, Homing);
        try {
            setControl(StartHoming);
            // The bits below mean something else until the drives have seen the start.
            for (int tick = 0; tick < 4; ++tick) {
                cycle();
                thread.pause(m_periodS);
            }
            cycleUntil(thread, m_settings.number("homing_timeout_s"), Text::tr("%1 has not found its home."),
                       [this](const Node& node, Axis& axis) {
                           if ((node.status & 0x2000) != 0)
                               throw Error(Text::tr("%1 reports that its homing has failed.")
                                               .arg(m_network.nameOf(&axis - m_axes.data())));
                           return (node.status & 0x1400) == 0x1400;
                       });
        } catch (const std::exception&) {
            setControl(Operate);
            cycle();
            cycle();
            throw;
        }
        // The targets must be the new positions before the drives obey them again.
        for (int tick = 0; tick < 3; ++tick) {
            for (std::size_t shaft = 0; shaft < m_axes.size(); ++shaft)
                m_axes[shaft] = {Operate, m_network.nodes()[shaft].position};
            cycle();
            thread.pause(m_periodS);
        }
        enable(thread);
    }

    void acknowledgeAlarms(DeviceThread& thread) override
    {
        cycleUntil(thread, m_settings.number("timeout_s") + 1, Text::tr("%1 keeps its fault."),
                   [](const Node& node, Axis& axis) {
                       const bool rising = faulted(node) && axis.control != ResetFault;
                       axis = {operating(node) ? Operate : rising ? ResetFault : PowerOff, node.position};
                       return !faulted(node);
                   });
    }

private:
    struct Axis {
        std::uint16_t control = PowerOff;
        std::int32_t target = 0;
        std::size_t silentTicks = 0;
        bool spared = false; ///< it is sent no target, because its position is not known
    };

    void setWatchdogs()
    {
        const auto present = m_network.readIfThere(hostWatchdog);
        const auto entry = static_cast<std::uint32_t>(m_settings.integer("host_node") << 16 |
                                                      nearestCount(m_settings.number("watchdog_s") * 1e3));
        m_network.write(hostWatchdog, [&](std::size_t shaft) {
            return present[shaft] ? std::optional(entry) : std::nullopt;
        });
        const auto lacking = std::ranges::find_if(present, std::logical_not());
        m_warning =
            lacking == present.end()
                ? QString()
                : Text::tr("%1 of the drives cannot watch this computer (object 0x1016), and would not "
                           "notice if it died. The first: %2.")
                      .arg(std::ranges::count_if(present, std::logical_not()))
                      .arg(m_network.nameOf(lacking - present.begin()));
    }

    /// A drive takes the request even if it then stays in its old mode.
    void setMode(DeviceThread& thread, Mode mode)
    {
        m_network.write(modeOfOperation, mode);
        for (const auto end = Clock::now() + durationOf(m_settings.number("timeout_s") + 0.5);;) {
            const std::vector<std::uint32_t> active = m_network.read(activeMode);
            const auto other =
                std::ranges::find_if(active, [mode](std::uint32_t its) { return its != mode; });
            if (other == active.end())
                return;
            if (Clock::now() > end)
                throw Error(Text::tr("%1 stays in mode %2 instead of %3.")
                                .arg(m_network.nameOf(other - active.begin()))
                                .arg(*other)
                                .arg(mode));
            cycle();
            thread.pause(m_periodS);
        }
    }

    void setControl(std::uint16_t control)
    {
        for (Axis& axis : m_axes)
            axis.control = control;
    }

    /// SYNC makes the drives take the targets of the cycle before, and report. The new targets follow it.
    void cycle()
    {
        m_network.receive();
        m_network.broadcast(0x080, {});
        m_network.flush();
        for (std::size_t shaft = 0; shaft < m_axes.size(); ++shaft) {
            Node& node = m_network.nodes()[shaft];
            Axis& axis = m_axes[shaft];
            axis.silentTicks = std::exchange(node.fresh, false) ? 0 : axis.silentTicks + 1;
            if (m_controlling && !axis.spared)
                m_network.send(node, 0x200, littleEndian(axis.control, 2) + littleEndian(axis.target, 4));
        }
        if (Seconds(Clock::now() - m_lastHeartbeat).count() >= m_settings.number("watchdog_s") / 4) {
            m_lastHeartbeat = Clock::now();
            m_network.broadcast(0x700 + static_cast<int>(m_settings.integer("host_node")), QByteArray(1, 5));
        }
        // Reports that are here already belong to the next cycle.
        m_network.flush();
    }

    /// `step` sets each drive's next command from its report, and says whether the drive is done.
    void cycleUntil(DeviceThread& thread, double timeoutS, const Message& failure,
                    const std::function<bool(const Node&, Axis&)>& step)
    {
        const auto end = Clock::now() + durationOf(timeoutS);
        std::vector<bool> heard(m_axes.size());
        std::vector<bool> done(m_axes.size());
        for (;;) {
            cycle();
            thread.pause(m_periodS);
            for (std::size_t shaft = 0; shaft < m_axes.size(); ++shaft)
                if (m_axes[shaft].silentTicks == 0) {
                    heard[shaft] = true;
                    done[shaft] = step(m_network.nodes()[shaft], m_axes[shaft]);
                }
            // A drive that is still holding must get no target before its position is known.
            m_controlling = m_controlling || std::ranges::count(heard, false) == 0;
            const auto lagging = std::ranges::find(done, false);
            if (lagging == done.end())
                return;
            if (Clock::now() > end)
                throw Error(failure.arg(m_network.nameOf(lagging - done.begin())) + u' ' + problem());
        }
    }

    Message problem(bool mustOperate = false)
    {
        const double silenceS = m_settings.number("watchdog_s");
        for (std::size_t shaft = 0; shaft < m_axes.size() && m_network.problem().isEmpty(); ++shaft) {
            const Node& node = m_network.nodes()[shaft];
            if (faulted(node))
                return Text::tr("%1 has a fault (emergency code %2).")
                    .arg(m_network.nameOf(shaft), emergencyText(node.emergency));
            if (node.emergency == lostFramesCode)
                return Text::tr("%1 has lost frames: its buffer has overrun.").arg(m_network.nameOf(shaft));
            if (node.restarted)
                return Text::tr("%1 has restarted.").arg(m_network.nameOf(shaft));
            if (real(m_axes[shaft].silentTicks) * m_periodS > silenceS)
                return (node.malformed ? Text::tr("%1 sends malformed frames.")
                                       : Text::tr("%1 does not answer."))
                    .arg(m_network.nameOf(shaft));
            if (mustOperate && !operating(node))
                return Text::tr("%1 has switched off (status %2).")
                    .arg(m_network.nameOf(shaft), hexText(node.status));
        }
        return m_network.problem();
    }

    const Settings m_settings;
    const double m_periodS;
    const double m_countsPerDeg;
    CanNetwork m_network;
    std::vector<Axis> m_axes;
    const std::size_t m_onFullestBus;
    bool m_controlling = false; ///< until then the drives get no command
    Clock::time_point m_lastHeartbeat;
    Message m_warning;
};

} // namespace

std::vector<Driver> canOpenDrivers()
{
    const Schema schema{
        textParameter("plugin", Text::tr("Qt CAN plug-in"), "virtualcan")
            .explained(Text::tr("socketcan, peakcan, tinycan, passthrucan, or virtualcan for trials.")),
        textParameter("interfaces", Text::tr("Buses"), "can0, can1")
            .explained(Text::tr("The shafts are shared out among them in order.")),
        Parameter::integer("bit_rate", Text::tr("Bit rate"), "bit/s").within(1e4, 1e6).byDefault(1000000),
        Parameter::number("counts_per_turn", Text::tr("Counts in a turn of a shaft"))
            .within(100, 1e8)
            .byDefault(36000),
        Parameter::integer("first_node", Text::tr("First node on each bus")).within(1, 127).byDefault(1),
        Parameter::integer("host_node", Text::tr("This computer's node"))
            .within(1, 127)
            .byDefault(127)
            .folded(),
        Parameter::number("watchdog_s", Text::tr("Watchdog"), "s")
            .within(0.02, 60)
            .byDefault(0.3)
            .explained(Text::tr("How long either side may be silent."))
            .folded(),
        Parameter::number("max_bus_load", Text::tr("Greatest bus load")).positive(1).byDefault(0.7).folded(),
        Parameter::flag("sets_interpolation_period", Text::tr("Set the interpolation period"), true).folded(),
        Parameter::flag("sets_sync_period", Text::tr("Set the SYNC period"))
            .explained(
                Text::tr("For drives that need it. Some then drop out when one SYNC is half a period late."))
            .folded(),
        Parameter::integer("homing_method", Text::tr("Homing method"))
            .within(-128, 127)
            .byDefault(35)
            .explained(Text::tr("35 or 37 takes the present position for home."))
            .folded(),
        Parameter::number("homing_timeout_s", Text::tr("Wait for homing"), "s")
            .positive(3600)
            .byDefault(60)
            .folded(),
        Parameter::choice(
            "when_closed", Text::tr("After a run"),
            {{"hold", Text::tr("Hold the flaps open")}, {"release", Text::tr("Switch the motors off")}})
            .folded(),
        timeoutParameter(0.3)};
    return {
        {DeviceRole::Grid, "canopen", "CANopen CiA 402", schema + streamedGridSchema(),
         [](const Settings& settings, const Rig& rig, const SimulationOptions&) {
             return streamedGrid(std::make_unique<CanOpenDrives>(settings, rig.tunnel().grid), settings, rig);
         },
         true,
         [](const Settings&) {
             return Text::tr("A drive that lacks object 0x1016 has no watchdog, and would not notice if the "
                             "computer died. Testing the connection names such drives, as does the run.");
         }}};
}

} // namespace gustbench
