#include "core/devices/program/ProgramTraverse.h"

#include "core/base/Text.h"
#include "core/devices/common/DrivenTraverse.h"
#include "core/devices/program/ProgramLink.h"

#include <QJsonArray>

namespace gustbench {
namespace {

class ProgramCarriage final : public CarriageDrive {
public:
    explicit ProgramCarriage(const Settings& settings) : m_link(DeviceRole::Traverse, settings) {}

    QString open() override
    {
        m_link.open();
        return m_link.deviceName();
    }
    void close() override { m_link.close(); }
    bool pretends() const override { return m_link.pretends(); }
    void halt() override { m_link.stopOrReopen(); }
    void declareHome() override { m_link.ask("home"); }
    void acknowledgeAlarms() override { m_link.ask("reset"); }
    double toleranceM() const override { return m_link.settings().number("tolerance_m"); }

    void setOff(double distanceM, double speedMps) override
    {
        m_link.ask("enable");
        m_link.ask("set", {{"distance_m", distanceM}, {"speed_mps", speedMps}});
    }

    Reading read() override
    {
        const QJsonObject status = m_link.ask("status");
        return {m_link.numberIn(status, "distance_m"), m_link.flagIn(status, "moving")};
    }

private:
    ProgramLink m_link;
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
    return drivenTraverse(std::make_unique<ProgramCarriage>(settings), settings, rig);
}

} // namespace gustbench
