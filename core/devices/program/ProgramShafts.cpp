#include "core/devices/program/ProgramShafts.h"

#include "core/base/Error.h"
#include "core/devices/program/ProgramLink.h"

#include <QJsonArray>

namespace gustbench {
namespace {

QJsonArray listOf(std::span<const double> anglesDeg)
{
    QJsonArray list;
    for (const double angleDeg : anglesDeg)
        list.append(angleDeg);
    return list;
}

class ProgramShafts final : public ShaftDrives {
public:
    ProgramShafts(const Settings& settings, std::size_t count)
        : m_link(DeviceRole::Grid, settings), m_count(count)
    {
    }

    Message objectionTo(const Protocol& /*protocol*/) const override { return {}; }
    void close() override { m_link.close(); }
    std::vector<double> enable(DeviceThread& /*thread*/) override { return anglesIn(m_link.ask("enable")); }
    void home(DeviceThread& /*thread*/) override { m_link.ask("home"); }
    void acknowledgeAlarms(DeviceThread& /*thread*/) override { m_link.ask("reset"); }

    bool pretends() const override { return m_link.pretends(); }

    void open() override
    {
        m_link.open();
        m_problem.clear();
    }

    Report exchange(std::span<const double> nowDeg, std::span<const double> nextDeg) override
    {
        try {
            if (m_problem.isEmpty())
                return {anglesIn(nowDeg.empty() ? m_link.ask("status")
                                                : m_link.ask("set", {{"angles_deg", listOf(nowDeg)},
                                                                     {"next_deg", listOf(nextDeg)}})),
                        {}};
        } catch (const Error& error) {
            m_problem = error.message();
        }
        return {std::vector(m_count, undefined), m_problem};
    }

    std::vector<double> regain() override
    {
        try {
            m_link.stopOrReopen();
            std::vector<double> anglesDeg = anglesIn(m_link.ask("enable"));
            m_problem.clear();
            return anglesDeg;
        } catch (const Error& error) {
            m_problem = error.message();
            return std::vector(m_count, undefined);
        }
    }

private:
    std::vector<double> anglesIn(const QJsonObject& reply) const
    {
        std::vector<double> anglesDeg;
        for (const QJsonValue angle : reply["angles_deg"].toArray()) {
            if (!angle.isDouble())
                m_link.refuseValue("angles_deg");
            anglesDeg.push_back(angle.toDouble());
        }
        if (anglesDeg.size() != m_count)
            m_link.fail(Text::tr("the program reports %1 angles, but the rig has %2 shafts.")
                            .arg(anglesDeg.size())
                            .arg(m_count));
        return anglesDeg;
    }

    ProgramLink m_link;
    const std::size_t m_count;
    /// After a failure no angle is sent until the shafts' places are known again, so that none can jump.
    Message m_problem;
};

} // namespace

std::unique_ptr<ShaftDrives> programShafts(const Settings& settings, std::size_t count)
{
    return std::make_unique<ProgramShafts>(settings, count);
}

} // namespace gustbench
