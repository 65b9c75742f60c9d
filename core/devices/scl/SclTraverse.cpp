#include "core/devices/scl/SclTraverse.h"

#include "core/base/Error.h"
#include "core/devices/scl/SclBus.h"

#include <atomic>
#include <thread>

namespace gustbench {
namespace {

using Kind = LinkAddress::Kind;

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
        thread().command([this] {
            m_bus.declareHome();
            m_unhomed = false;
        });
    }

    void moveTo(double distanceM, const Progress& progress) override
    {
        if (const QString objection = objectionTo(distanceM); !objection.isEmpty())
            throw Error(objection);
        const double speedMps = m_settings.number("speed_mps");
        const double wayM = std::abs(distanceM - m_distanceM);
        thread().command([&] {
            // Its power may have been off since it was connected.
            if (!m_bus.firstUnhomed().isEmpty())
                throw Error(unhomedText());
            m_bus.tell("ME");
            m_bus.throwProblem();
            const double turnsPerS = speedMps / std::abs(m_turnM);
            // Full speed in half a second.
            m_bus.startMoves(turnsPerS, 2 * turnsPerS,
                             {(distanceM - m_settings.number("home_distance_m")) / m_stepM});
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
    static QString unhomedText()
    {
        return Text::tr(
            "The drive has not been homed since it was switched on. Bring the carriage to its home, "
            "and declare that in the Rig workspace (“requires_homing”).");
    }

    QString objectionTo(double distanceM) const
    {
        if (m_unhomed)
            return unhomedText();
        return m_travelM.contains(distanceM)
                   ? QString()
                   : Text::tr("%1 lies outside the travel, which is from %2 to %3.")
                         .arg(formatQuantity(distanceM, "m"), formatNumber(m_travelM.low),
                              formatQuantity(m_travelM.high, "m"));
    }

    void openLink() override
    {
        m_bus.open();
        m_unhomed = !m_bus.firstUnhomed().isEmpty();
    }
    void closeLink() override { m_bus.close(true); }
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
        m_bus.halt("SK");
        const auto end = Clock::now() + std::chrono::seconds(2);
        std::optional<std::uint16_t> status;
        while ((status = m_bus.statuses(1).front()) && (*status & SclBus::movingBits) != 0 &&
               Clock::now() < end)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        m_bus.takeProblem();
        if (!status || (*status & SclBus::movingBits) != 0)
            throw Error(Text::tr("The carriage is not known to have stopped."));
    }

    SclBus m_bus;
    const Settings m_settings;
    const Range m_travelM;
    const double m_probeDistanceM;
    const double m_turnM;
    const double m_stepM;
    bool m_moving = false;
    std::atomic<bool> m_unhomed = false;
    std::atomic<double> m_distanceM = undefined;
};

} // namespace

std::shared_ptr<Traverse> sclTraverse(Kind kind, const Settings& settings, const Rig& rig)
{
    return std::make_shared<SclTraverse>(kind, settings, rig);
}

} // namespace gustbench
