#include "core/devices/scl/SclShafts.h"

#include "core/base/Error.h"
#include "core/devices/scl/SclBus.h"

#include <algorithm>
#include <mutex>
#include <thread>

namespace gustbench {
namespace {

using Kind = LinkAddress::Kind;

constexpr double mostSteps = 0x1p30;

Messages shaftNames(std::size_t count)
{
    Messages names;
    for (std::size_t shaft = 1; shaft <= count; ++shaft)
        names << Text::tr("Shaft %1").arg(shaft);
    return names;
}

/// The drives have no command that streams positions, so for a protocol they jog, and each tick sets their
/// speed. A jog outlives the computer; all else is therefore done by moves that end by themselves.
class SclShafts : public ShaftDrives {
public:
    SclShafts(Kind kind, const Settings& settings, const GridSpec& spec)
        : m_bus(kind, settings, shaftNames(spec.shaftCount())), m_spec(spec),
          m_jogStop(settings.text("jog_stop").toLatin1()), m_measures(settings.flag("measures_round_trip")),
          m_turnsPerDeg(settings.number("gear_ratio") / 360),
          m_stepsPerDeg(m_turnsPerDeg * settings.number("steps_per_turn")),
          m_gainPerS(settings.number("position_gain_per_s")),
          m_longestTickS(settings.number("max_stall_s") + 1 / spec.updateRateHz),
          m_statusesPerTick(
              nearestCount(std::ceil(std::min(4 / spec.updateRateHz, 1.0) * real(spec.shaftCount()))))
    {
    }

    Message objectionTo(const Protocol& protocol) const override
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
        if (const std::scoped_lock lock(m_mutex); !m_unhomed.isEmpty())
            return Text::tr(
                       "%1 has not been homed since its drive was switched on. In the Rig workspace, jog "
                       "the shafts until they are open, and home them (“requires_homing”).")
                .arg(m_unhomed);
        return {};
    }

    void open() override
    {
        m_bus.open();
        if (m_measures)
            m_bus.measureRoundTrip();
        readHomes();
        m_bus.statuses(m_bus.size());
    }
    void close() override
    {
        m_bus.close(!m_enabled);
        m_enabled = m_jogging = false;
    }

    std::vector<double> enable(DeviceThread& /*thread*/) override
    {
        const QByteArray acceleration = sclNumber(m_spec.maxAccelerationDegPerS2 * m_turnsPerDeg);
        // A jog starts at the speed JS, so that is the least there is.
        for (const QByteArray& command : std::vector<QByteArray>{
                 "ME", "JA" + acceleration, "JL" + acceleration, "AM" + acceleration, "JS0.0042"})
            m_bus.tell(command);
        std::vector<double> anglesDeg = readAngles();
        for (std::size_t shaft = 0; shaft < anglesDeg.size(); ++shaft)
            if (std::abs(anglesDeg[shaft]) * m_stepsPerDeg > mostSteps)
                m_bus.note(shaft, Text::tr("the drive has counted too far, and must be homed."));
        m_bus.throwProblem();
        m_enabled = true;
        return anglesDeg;
    }

    bool travel(std::span<const double> goalsDeg, double speedDegPerS) override
    {
        endJog();
        startMoves({goalsDeg.begin(), goalsDeg.end()}, speedDegPerS);
        m_bus.throwProblem();
        return true;
    }

    void beginStreaming() override
    {
        waitForRest(5);
        m_bus.tell("DI1");
        m_bus.throwProblem();
        m_jogging = true;
        m_bus.tell("CJ");
        m_bus.tell("CS0.0000");
        m_bus.throwProblem();
        m_lastExchange = Clock::now();
        m_intervalS = 0;
    }

    Report exchange(std::span<const double> nowDeg, std::span<const double> nextDeg) override
    {
        constexpr double atLeisureS = 3600;
        std::vector<double> actualDeg;
        m_bus.hurry(m_jogging ? m_longestTickS : atLeisureS, [&] {
            actualDeg = readAngles();
            if (!nextDeg.empty())
                setSpeeds(nowDeg, nextDeg, actualDeg);
            const auto statuses = m_bus.statuses(m_statusesPerTick);
            for (std::size_t shaft = 0; shaft < statuses.size() && m_enabled; ++shaft)
                if (statuses[shaft] && (*statuses[shaft] & SclBus::enabledBit) == 0)
                    m_bus.note(shaft, Text::tr("the drive has switched off."));
        });
        return {actualDeg, m_bus.takeProblem()};
    }

    bool park(const NearestOpen& nearestOpen, double speedDegPerS) override
    {
        if (!m_enabled)
            return true;
        halt();
        std::vector<double> goalsDeg = readAngles();
        for (std::size_t shaft = 0; shaft < goalsDeg.size(); ++shaft)
            goalsDeg[shaft] = std::isnan(goalsDeg[shaft]) ? undefined : nearestOpen(shaft, goalsDeg[shaft]);
        startMoves(goalsDeg, speedDegPerS);
        waitForRest(180 / speedDegPerS + 1);
        const std::vector<double> endDeg = readAngles();
        const auto statuses = m_bus.statuses(m_bus.size());
        const Message problem = m_bus.takeProblem();
        for (std::size_t shaft = 0; shaft < endDeg.size(); ++shaft)
            if (!(std::abs(endDeg[shaft] - goalsDeg[shaft]) <= 2) || !statuses[shaft] ||
                (*statuses[shaft] & SclBus::movingBits) != 0)
                throw Error(
                    Text::tr("Shaft %1 is not known to be open. %2").arg(shaft + 1).arg(problem).trimmed());
        m_enabled = m_jogging = false;
        return true;
    }

    void home(DeviceThread& /*thread*/) override
    {
        endJog();
        waitForRest(5);
        m_bus.throwProblem();
        m_bus.declareHome();
        readHomes();
    }

    void acknowledgeAlarms(DeviceThread& /*thread*/) override
    {
        m_bus.takeProblem();
        m_bus.tell("AR");
        m_bus.statuses(m_bus.size());
    }

private:
    void readHomes()
    {
        const Message unhomed = m_bus.firstUnhomed();
        const std::scoped_lock lock(m_mutex);
        m_unhomed = unhomed;
    }

    void setSpeeds(std::span<const double> nowDeg, std::span<const double> nextDeg,
                   std::span<const double> actualDeg)
    {
        // A speed holds until the next tick. Where ticks come late, the shafts must lag rather than swing.
        const Clock::time_point now = Clock::now();
        const double sinceS = Seconds(now - std::exchange(m_lastExchange, now)).count();
        m_intervalS = std::max({sinceS, 0.9 * m_intervalS, 1 / m_spec.updateRateHz});
        const double slopePerS = std::min(m_spec.updateRateHz, 1.5 / m_intervalS);
        const double gainPerS = std::min(m_gainPerS, 0.5 / m_intervalS);
        m_bus.tell([&](std::size_t shaft) {
            const double speed =
                (nextDeg[shaft] - nowDeg[shaft]) * slopePerS + gainPerS * (nowDeg[shaft] - actualDeg[shaft]);
            return "CS" + sclNumber(std::clamp(speed, -m_spec.maxSpeedDegPerS, m_spec.maxSpeedDegPerS) *
                                    m_turnsPerDeg);
        });
    }

    void halt()
    {
        m_bus.halt(m_jogging ? m_jogStop : "SK");
        waitForRest(m_spec.maxSpeedDegPerS / m_spec.maxAccelerationDegPerS2 + 1);
    }

    void endJog()
    {
        if (!m_jogging)
            return;
        halt();
        m_bus.throwProblem();
        m_jogging = false;
    }

    void startMoves(std::vector<double> goals, double speedDegPerS)
    {
        for (double& goal : goals)
            goal *= m_stepsPerDeg;
        m_bus.startMoves(speedDegPerS * m_turnsPerDeg, m_spec.maxAccelerationDegPerS2 * m_turnsPerDeg / 2,
                         std::move(goals));
    }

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
    const QByteArray m_jogStop;
    const bool m_measures;
    const double m_turnsPerDeg;
    const double m_stepsPerDeg;
    const double m_gainPerS;
    const double m_longestTickS;
    const std::size_t m_statusesPerTick; ///< so that each drive is asked four times a second
    bool m_enabled = false;
    bool m_jogging = false;
    Clock::time_point m_lastExchange = Clock::now();
    double m_intervalS = 0; ///< the longest between recent ticks

    mutable std::mutex m_mutex; ///< for the member below
    Message m_unhomed;
};

} // namespace

std::unique_ptr<ShaftDrives> sclShafts(Kind kind, const Settings& settings, const GridSpec& spec)
{
    return std::make_unique<SclShafts>(kind, settings, spec);
}

} // namespace gustbench
