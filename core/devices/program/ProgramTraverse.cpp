#include "core/devices/program/ProgramTraverse.h"

#include "core/base/Error.h"
#include "core/devices/program/ProgramLink.h"

#include <QJsonArray>

#include <atomic>
#include <cmath>

namespace gustbench {
namespace {

constexpr double askingPeriodS = 0.05;

class ProgramTraverse final : public ThreadedDevice<Traverse> {
public:
    ProgramTraverse(const Settings& settings, const Rig& rig)
        : ThreadedDevice(askingPeriodS), m_link(DeviceRole::Traverse, settings),
          m_travelM(*settings.interval("travel_m")), m_speedMps(settings.number("speed_mps")),
          m_toleranceM(settings.number("tolerance_m")), m_probeDistanceM(rig.tunnel().probeDistanceM)
    {
    }
    ~ProgramTraverse() override { thread().shutDown(); }

    QString objectionTo(const Protocol& /*protocol*/) const override { return objectionTo(m_probeDistanceM); }
    void prepare(const std::shared_ptr<const Protocol>& /*protocol*/, const Progress& progress) override
    {
        moveTo(m_probeDistanceM, progress);
    }
    void start() override {}
    double distanceM() const override { return m_distanceM; }
    void home() override
    {
        thread().command([this] { m_link.ask("home"); });
    }

    void moveTo(double distanceM, const Progress& progress) override
    {
        if (const QString objection = objectionTo(distanceM); !objection.isEmpty())
            throw Error(objection);
        const double wayM = std::abs(distanceM - m_distanceM);
        thread().command([&] {
            m_link.ask("enable");
            note(m_link.ask("set", {{"distance_m", distanceM}, {"speed_mps", m_speedMps}}));
        });
        const auto arrived = [&] { return !m_moving && std::abs(m_distanceM - distanceM) <= m_toleranceM; };
        if (!thread().waitUntil(arrived, 1.5 * wayM / m_speedMps + 10, progress)) {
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

    void openLink() override
    {
        m_link.open();
        thread().setDetail(m_link.deviceName());
    }
    void closeLink() override { m_link.close(); }
    void acknowledgeAlarms() override { m_link.ask("reset"); }
    void tick(Clock::time_point /*due*/) override { note(m_link.ask("status")); }
    void makeSafe() override { m_link.stopOrReopen(); }

    void note(const QJsonObject& status)
    {
        m_moving = m_link.flagIn(status, "moving");
        m_distanceM = m_link.numberIn(status, "distance_m");
    }

    ProgramLink m_link;
    const Range m_travelM;
    const double m_speedMps;
    const double m_toleranceM;
    const double m_probeDistanceM;
    bool m_moving = false;
    std::atomic<double> m_distanceM = undefined;
};

} // namespace

Schema programTraverseSchema()
{
    return {Parameter::of(Parameter::Type::Interval, "travel_m", Text::tr("Travel"), "m")
                .within(0, 100)
                .byDefault(QJsonArray{0, 1}),
            Parameter::number("speed_mps", Text::tr("Speed"), "m/s").within(1e-4, 10).byDefault(0.05),
            Parameter::number("tolerance_m", Text::tr("Tolerance of the position"), "m")
                .positive(1)
                .byDefault(0.001)
                .folded()};
}

std::shared_ptr<Traverse> programTraverse(const Settings& settings, const Rig& rig)
{
    return std::make_shared<ProgramTraverse>(settings, rig);
}

} // namespace gustbench
