#include "core/devices/scl/SclDevices.h"

#include "core/base/Error.h"
#include "core/devices/common/StreamedGrid.h"
#include "core/devices/scl/SclBus.h"

#include <QJsonArray>

#include <algorithm>
#include <atomic>
#include <thread>

namespace gustbench {
namespace {

using Kind = LinkAddress::Kind;

constexpr double mostSteps = 0x1p30;

QStringList shaftNames(std::size_t count)
{
    QStringList names;
    for (std::size_t shaft = 1; shaft <= count; ++shaft)
        names << Text::tr("Shaft %1").arg(shaft);
    return names;
}

/// Starts absolute moves. Speed and acceleration are in turns of the motor.
void startMoves(SclBus& bus, double turnsPerS, double turnsPerS2,
                const std::function<std::optional<double>(std::size_t)>& targetSteps)
{
    for (const QByteArray& command :
         {"AC" + sclNumber(turnsPerS2), "DE" + sclNumber(turnsPerS2), "VE" + sclNumber(turnsPerS)})
        bus.tell(command);
    bus.tell([&](std::size_t drive) {
        return targetSteps(drive) ? "DI" + QByteArray::number(std::llround(*targetSteps(drive)))
                                  : QByteArray();
    });
    // A drive that has not taken its target must not move to an older one.
    const QString problem = bus.takeProblem();
    if (problem.isEmpty())
        bus.tell([&](std::size_t drive) { return targetSteps(drive) ? "FP" : ""; });
    else
        throw Error(problem);
}

void declareHome(SclBus& bus)
{
    bus.tell("EP0");
    bus.tell("SP0");
    bus.throwProblem();
}

/// The drives have no command that streams positions, so they jog, and each tick sets their speed.
class SclShafts : public ShaftDrives {
public:
    SclShafts(Kind kind, const Settings& settings, const GridSpec& spec)
        : m_bus(kind, settings, shaftNames(spec.shaftCount())), m_spec(spec),
          m_turnsPerDeg(settings.number("gear_ratio") / 360),
          m_stepsPerDeg(m_turnsPerDeg * settings.number("steps_per_turn")),
          m_gainPerS(settings.number("position_gain_per_s")),
          m_statusesPerTick(
              nearestCount(std::ceil(std::min(4 / spec.updateRateHz, 1.0) * real(spec.shaftCount()))))
    {
    }

    QString objectionTo(const Protocol& protocol) const override
    {
        if (const double load =
                m_bus.loadOf(real(2 * m_bus.size() + m_statusesPerTick) * m_spec.updateRateHz);
            load > 1)
            return Text::tr("%1 drives at %2 need %3 % of the link's capacity. Lower the update rate to %4.")
                .arg(QString::number(m_bus.size()), formatQuantity(m_spec.updateRateHz, "Hz"),
                     formatNumber(100 * load, 3), formatQuantity(0.8 * m_spec.updateRateHz / load, "Hz", 2));
        for (const std::vector<double>& track : protocol.tracksDeg)
            if (std::ranges::any_of(
                    track, [this](double angle) { return std::abs(angle) * m_stepsPerDeg > mostSteps; }))
                return Text::tr("The protocol turns a shaft further than the drives can count.");
        return {};
    }

    void open() override
    {
        m_bus.open();
        m_bus.statuses(m_bus.size());
    }
    void close() override { m_bus.close(); }

    std::vector<double> enable(DeviceThread& /*thread*/) override
    {
        const QByteArray acceleration = sclNumber(m_spec.maxAccelerationDegPerS2 * m_turnsPerDeg);
        // A jog starts at the speed JS, so that is the least there is.
        for (const QByteArray& command :
             std::vector<QByteArray>{"ME", "JA" + acceleration, "JL" + acceleration, "JS0.0042", "DI1"})
            m_bus.tell(command);
        std::vector<double> anglesDeg = readAngles();
        for (std::size_t shaft = 0; shaft < anglesDeg.size(); ++shaft)
            if (std::abs(anglesDeg[shaft]) * m_stepsPerDeg > mostSteps)
                m_bus.note(shaft, Text::tr("the drive has counted too far, and must be homed."));
        m_bus.throwProblem();
        m_jogging = true;
        m_bus.tell("CJ");
        m_bus.tell("CS0.0000");
        m_bus.throwProblem();
        m_lastExchange = Clock::now();
        m_intervalS = 0;
        return anglesDeg;
    }

    Report exchange(std::span<const double> nowDeg, std::span<const double> nextDeg) override
    {
        const std::vector<double> actualDeg = readAngles();
        if (QString problem = m_bus.takeProblem(); !problem.isEmpty())
            return {actualDeg, problem};
        // A speed holds until the next tick. Where ticks come late, the shafts must lag rather than swing.
        const double sinceS = Seconds(Clock::now() - std::exchange(m_lastExchange, Clock::now())).count();
        m_intervalS = std::max({sinceS, 0.9 * m_intervalS, 1 / m_spec.updateRateHz});
        const double slopePerS = std::min(m_spec.updateRateHz, 1.5 / m_intervalS);
        const double gainPerS = std::min(m_gainPerS, 0.5 / m_intervalS);
        m_bus.tell([&](std::size_t shaft) {
            if (nextDeg.empty())
                return QByteArray();
            const double speed =
                (nextDeg[shaft] - nowDeg[shaft]) * slopePerS + gainPerS * (nowDeg[shaft] - actualDeg[shaft]);
            return "CS" + sclNumber(std::clamp(speed, -m_spec.maxSpeedDegPerS, m_spec.maxSpeedDegPerS) *
                                    m_turnsPerDeg);
        });
        const auto statuses = m_bus.statuses(m_statusesPerTick);
        for (std::size_t shaft = 0; shaft < nextDeg.size(); ++shaft)
            if (statuses[shaft] && (*statuses[shaft] & SclBus::enabledBit) == 0)
                m_bus.note(shaft, Text::tr("the drive has switched off."));
        return {actualDeg, m_bus.takeProblem()};
    }

    bool park(const NearestOpen& nearestOpen, double speedDegPerS) override
    {
        if (!m_jogging)
            return true;
        m_bus.tellEvenFailed("SJ");
        waitForRest(m_spec.maxSpeedDegPerS / m_spec.maxAccelerationDegPerS2 + 1);
        std::vector<double> goalsDeg = readAngles();
        for (std::size_t shaft = 0; shaft < goalsDeg.size(); ++shaft)
            goalsDeg[shaft] = std::isnan(goalsDeg[shaft]) ? undefined : nearestOpen(shaft, goalsDeg[shaft]);
        const QString problem = m_bus.takeProblem();
        startMoves(m_bus, speedDegPerS * m_turnsPerDeg, m_spec.maxAccelerationDegPerS2 * m_turnsPerDeg / 2,
                   [&](std::size_t shaft) {
                       return std::isnan(goalsDeg[shaft]) ? std::nullopt
                                                          : std::optional(goalsDeg[shaft] * m_stepsPerDeg);
                   });
        waitForRest(180 / speedDegPerS + 1);
        const std::vector<double> endDeg = readAngles();
        m_bus.takeProblem();
        for (std::size_t shaft = 0; shaft < endDeg.size(); ++shaft)
            if (!(std::abs(endDeg[shaft] - goalsDeg[shaft]) <= 2))
                throw Error(
                    Text::tr("Shaft %1 is not known to be open. %2").arg(shaft + 1).arg(problem).trimmed());
        m_jogging = false;
        return true;
    }

    void home(DeviceThread& /*thread*/) override { declareHome(m_bus); }

    void acknowledgeAlarms(DeviceThread& /*thread*/) override
    {
        m_bus.takeProblem();
        m_bus.tell("AR");
        m_bus.statuses(m_bus.size());
    }

private:
    std::vector<double> readAngles()
    {
        std::vector<double> anglesDeg;
        for (const auto& steps : m_bus.positions())
            anglesDeg.push_back(steps ? *steps / m_stepsPerDeg : undefined);
        return anglesDeg;
    }

    void waitForRest(double timeoutS)
    {
        const auto moving = [](const auto& status) { return (status.value_or(0) & SclBus::movingBits) != 0; };
        const auto end = Clock::now() + durationOf(timeoutS);
        do
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        while (std::ranges::any_of(m_bus.statuses(m_bus.size()), moving) && Clock::now() < end);
    }

    SclBus m_bus;
    const GridSpec m_spec;
    const double m_turnsPerDeg;
    const double m_stepsPerDeg;
    const double m_gainPerS;
    const std::size_t m_statusesPerTick; ///< so that each drive is asked four times a second
    bool m_jogging = false;
    Clock::time_point m_lastExchange = Clock::now();
    double m_intervalS = 0; ///< the longest between recent ticks
};

class SclTraverse final : public ThreadedDevice<Traverse> {
public:
    SclTraverse(Kind kind, const Settings& settings, const Rig& rig)
        : ThreadedDevice(0.05), m_bus(kind, settings, {Text::tr("Drive")}), m_settings(settings),
          m_travelM(*settings.interval("travel_m")), m_probeDistanceM(rig.tunnel().probeDistanceM),
          m_turnM(settings.number("turn_m") * (settings.flag("reversed") ? -1 : 1)),
          m_stepM(m_turnM / settings.number("steps_per_turn"))
    {
    }
    ~SclTraverse() override { thread().shutDown(); }

    QString objectionTo(const Protocol& /*protocol*/) const override { return objectionTo(m_probeDistanceM); }
    void prepare(const std::shared_ptr<const Protocol>& /*protocol*/, const Progress& progress) override
    {
        moveTo(m_probeDistanceM, progress);
    }
    void start() override {}
    double distanceM() const override { return m_distanceM; }
    void home() override
    {
        thread().command([this] { declareHome(m_bus); });
    }

    void moveTo(double distanceM, const Progress& progress) override
    {
        if (const QString objection = objectionTo(distanceM); !objection.isEmpty())
            throw Error(objection);
        const double speedMps = m_settings.number("speed_mps");
        const double wayM = std::abs(distanceM - m_distanceM);
        thread().command([&] {
            m_bus.tell("ME");
            const double turnsPerS = speedMps / std::abs(m_turnM);
            // Full speed in half a second.
            startMoves(m_bus, turnsPerS, 2 * turnsPerS, [&](std::size_t) {
                return (distanceM - m_settings.number("home_distance_m")) / m_stepM;
            });
            m_bus.throwProblem();
        });
        const auto arrived = [&] {
            return !m_moving && std::abs(m_distanceM - distanceM) <= 2 * std::abs(m_stepM);
        };
        if (!thread().waitUntil(arrived, 1.5 * wayM / speedMps + 10, progress)) {
            stop();
            throw Error(Text::tr("The carriage has not reached %1.").arg(formatQuantity(distanceM, "m")));
        }
    }

private:
    QString objectionTo(double distanceM) const
    {
        return m_travelM.contains(distanceM)
                   ? QString()
                   : Text::tr("%1 lies outside the travel, which is from %2 to %3.")
                         .arg(formatQuantity(distanceM, "m"), formatNumber(m_travelM.low),
                              formatQuantity(m_travelM.high, "m"));
    }

    void openLink() override { m_bus.open(); }
    void closeLink() override { m_bus.close(); }
    void acknowledgeAlarms() override { m_bus.tell("AR"); }

    void tick(Clock::time_point /*due*/) override
    {
        const auto status = m_bus.statuses(1).front();
        const auto steps = m_bus.positions().front();
        m_bus.throwProblem();
        m_moving = (status.value_or(0) & SclBus::movingBits) != 0;
        m_distanceM = m_settings.number("home_distance_m") + steps.value_or(0) * m_stepM;
    }

    void makeSafe() override
    {
        m_bus.tellEvenFailed("SK");
        m_bus.takeProblem();
        if (!m_bus.positions().front())
            throw Error(Text::tr("The carriage is not known to have stopped."));
    }

    SclBus m_bus;
    const Settings m_settings;
    const Range m_travelM;
    const double m_probeDistanceM;
    const double m_turnM;
    const double m_stepM;
    bool m_moving = false;
    std::atomic<double> m_distanceM = undefined;
};

} // namespace

std::vector<Driver> sclDrivers()
{
    const Schema grid{Parameter::number("gear_ratio", Text::tr("Turns of the motor for one of the shaft"))
                          .positive(1000)
                          .byDefault(1),
                      Parameter::number("position_gain_per_s", Text::tr("Position gain"), "1/s")
                          .positive()
                          .byDefault(10)
                          .folded()};
    const Schema traverse{
        Parameter::number("turn_m", Text::tr("Travel in a turn of the motor"), "m")
            .within(1e-4, 10)
            .byDefault(0.01),
        Parameter::flag("reversed", Text::tr("The drive counts upstream")),
        Parameter::number("home_distance_m", Text::tr("Probe's distance at home"), "m")
            .within(0, 100)
            .byDefault(0),
        Parameter::of(Parameter::Type::Interval, "travel_m", Text::tr("Travel"), "m")
            .within(0, 100)
            .byDefault(QJsonArray{0, 1}),
        Parameter::number("speed_mps", Text::tr("Speed"), "m/s").within(1e-4, 10).byDefault(0.05)};
    std::vector<Driver> drivers;
    const auto add = [&](Kind kind, const QString& key, const QString& label) {
        drivers.push_back(
            {DeviceRole::Grid, key, label, SclBus::schema(kind, 7777) + grid + streamedGridSchema(),
             [kind](const Settings& settings, const Rig& rig, const SimulationOptions&) {
                 return streamedGrid(std::make_unique<SclShafts>(kind, settings, rig.tunnel().grid), settings,
                                     rig);
             }});
        drivers.push_back({DeviceRole::Traverse, key, label, SclBus::schema(kind, 7778) + traverse,
                           [kind](const Settings& settings, const Rig& rig, const SimulationOptions&) {
                               return std::make_shared<SclTraverse>(kind, settings, rig);
                           }});
    };
    add(Kind::Udp, "scl-udp", Text::tr("Applied Motion, UDP"));
    add(Kind::Tcp, "scl-tcp", Text::tr("Applied Motion, TCP"));
    add(Kind::Serial, "scl-serial", Text::tr("Applied Motion, RS-485"));
    return drivers;
}

} // namespace gustbench
