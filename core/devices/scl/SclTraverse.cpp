#include "core/devices/scl/SclTraverse.h"

#include "core/base/Error.h"
#include "core/devices/common/DrivenTraverse.h"
#include "core/devices/scl/SclBus.h"

#include <atomic>
#include <thread>

namespace gustbench {
namespace {

using Kind = LinkAddress::Kind;

Message unhomedText()
{
    return Text::tr("The drive has not been homed since it was switched on. Bring the carriage to its home, "
                    "and declare that in the Rig workspace (“requires_homing”).");
}

class SclCarriage final : public CarriageDrive {
public:
    SclCarriage(Kind kind, const Settings& settings)
        : m_bus(kind, settings, {Text::tr("Drive")}), m_homeDistanceM(settings.number("home_distance_m")),
          m_turnM(settings.number("turn_m") * (settings.flag("reversed") ? -1 : 1)),
          m_stepM(m_turnM / settings.number("steps_per_turn"))
    {
    }

    QString open() override
    {
        m_bus.open();
        m_unhomed = !m_bus.firstUnhomed().isEmpty();
        return {};
    }
    void close() override { m_bus.close(true); }
    Message objection() const override { return m_unhomed ? unhomedText() : QString(); }
    void acknowledgeAlarms() override { m_bus.tell("AR"); }
    double toleranceM() const override { return 2 * std::abs(m_stepM); }

    void declareHome() override
    {
        m_bus.declareHome();
        m_unhomed = false;
    }

    void setOff(double distanceM, double speedMps) override
    {
        // Its power may have been off since it was connected.
        if (!m_bus.firstUnhomed().isEmpty())
            throw Error(unhomedText());
        m_bus.tell("ME");
        m_bus.throwProblem();
        const double turnsPerS = speedMps / std::abs(m_turnM);
        // Full speed in half a second.
        m_bus.startMoves(turnsPerS, 2 * turnsPerS, {(distanceM - m_homeDistanceM) / m_stepM});
        m_bus.throwProblem();
    }

    Reading read() override
    {
        const auto status = m_bus.statuses(1).front();
        const auto steps = m_bus.positions().front();
        m_bus.throwProblem();
        return {m_homeDistanceM + steps.value_or(0) * m_stepM,
                (status.value_or(0) & SclBus::movingBits) != 0};
    }

    void halt() override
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

private:
    SclBus m_bus;
    const double m_homeDistanceM;
    const double m_turnM;
    const double m_stepM;
    std::atomic<bool> m_unhomed = false;
};

} // namespace

std::shared_ptr<Traverse> sclTraverse(Kind kind, const Settings& settings, const Rig& rig)
{
    return drivenTraverse(std::make_unique<SclCarriage>(kind, settings), settings, rig);
}

} // namespace gustbench
