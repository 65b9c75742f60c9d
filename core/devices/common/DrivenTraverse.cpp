#include "core/devices/common/DrivenTraverse.h"

#include "core/base/Error.h"

#include <atomic>
#include <cmath>

namespace gustbench {
namespace {

constexpr double askingPeriodS = 0.05;

class DrivenTraverse final : public ThreadedDevice<Traverse> {
public:
    DrivenTraverse(std::unique_ptr<CarriageDrive> drive, const Settings& settings, const Rig& rig)
        : ThreadedDevice(askingPeriodS), m_drive(std::move(drive)), m_travelM(*settings.interval("travel_m")),
          m_speedMps(settings.number("speed_mps")), m_toleranceM(m_drive->toleranceM()),
          m_probeDistanceM(rig.tunnel().probeDistanceM)
    {
    }
    ~DrivenTraverse() override { thread().shutDown(); }

    Message objectionTo(const Protocol& /*protocol*/) const override { return objectionTo(m_probeDistanceM); }
    void prepare(const std::shared_ptr<const Protocol>& /*protocol*/, const Progress& progress) override
    {
        moveTo(m_probeDistanceM, progress);
    }
    void start() override {}
    double distanceM() const override { return m_distanceM; }
    void home() override
    {
        thread().command([this] { m_drive->declareHome(); });
    }

    void moveTo(double distanceM, const Progress& progress) override
    {
        if (const Message objection = objectionTo(distanceM); !objection.isEmpty())
            throw Error(objection);
        const double wayM = std::abs(distanceM - m_distanceM);
        thread().command([&] {
            m_drive->setOff(distanceM, m_speedMps);
            m_moving = true; // until the drive says otherwise
        });
        const auto arrived = [&] { return !m_moving && std::abs(m_distanceM - distanceM) <= m_toleranceM; };
        if (!thread().waitUntil(arrived, 1.5 * wayM / m_speedMps + 10, progress)) {
            stop();
            throw Error(Text::tr("The carriage has not reached %1.").arg(formatQuantity(distanceM, "m")));
        }
    }

private:
    Message objectionTo(double distanceM) const
    {
        if (Message objection = m_drive->objection(); !objection.isEmpty() || m_travelM.contains(distanceM))
            return objection;
        return Text::tr("%1 lies outside the travel, which is from %2 to %3.")
            .arg(formatQuantity(distanceM, "m"), formatNumber(m_travelM.low),
                 formatQuantity(m_travelM.high, "m"));
    }

    bool pretends() const override { return m_drive->pretends(); }
    void openLink() override { thread().setDetail(m_drive->open()); }
    void closeLink() override { m_drive->close(); }
    void acknowledgeAlarms() override { m_drive->acknowledgeAlarms(); }
    void makeSafe() override { m_drive->halt(); }

    void tick(Clock::time_point /*due*/) override
    {
        const CarriageDrive::Reading reading = m_drive->read();
        m_moving = reading.moving;
        m_distanceM = reading.distanceM;
    }

    const std::unique_ptr<CarriageDrive> m_drive;
    const Range m_travelM;
    const double m_speedMps;
    const double m_toleranceM;
    const double m_probeDistanceM;
    bool m_moving = false;
    std::atomic<double> m_distanceM = undefined;
};

} // namespace

std::shared_ptr<Traverse> drivenTraverse(std::unique_ptr<CarriageDrive> drive, const Settings& settings,
                                         const Rig& rig)
{
    return std::make_shared<DrivenTraverse>(std::move(drive), settings, rig);
}

} // namespace gustbench
