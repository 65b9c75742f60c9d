#include "core/devices/program/ProgramDevices.h"

#include "core/base/Text.h"
#include "core/devices/common/DrivenFan.h"
#include "core/devices/common/PulsedOutput.h"
#include "core/devices/program/ProgramLink.h"
#include "core/devices/program/ProgramScanner.h"
#include "core/devices/program/ProgramShafts.h"
#include "core/devices/program/ProgramTraverse.h"

namespace gustbench {
namespace {

class ProgramFan final : public FanDrive {
public:
    explicit ProgramFan(const Settings& settings) : m_link(DeviceRole::Fan, settings) {}

    void open() override { m_link.open(); }
    void close() override { m_link.close(); }
    bool pretends() const override { return m_link.pretends(); }
    void enable(DeviceThread& /*thread*/) override { m_link.ask("enable"); }
    void runDown() override { m_link.stop(); }
    void acknowledgeAlarms(DeviceThread& /*thread*/) override { m_link.ask("reset"); }

    Reading exchange(std::optional<double> setPoint, DeviceThread& /*thread*/) override
    {
        const double speed = m_link.numberIn(
            setPoint ? m_link.ask("set", {{"speed", *setPoint}}) : m_link.ask("status"), "speed");
        return {.speed = speed,
                .atSetPoint =
                    std::abs(speed - setPoint.value_or(speed)) <= m_link.settings().number("speed_tolerance"),
                .detail = m_link.deviceName()};
    }

private:
    ProgramLink m_link;
};

class ProgramLine final : public SignalOutput {
public:
    explicit ProgramLine(const Settings& settings) : m_link(DeviceRole::Trigger, settings) {}

    void open() override { m_link.open(); }
    void close() override { m_link.close(); }
    bool pretends() const override { return m_link.pretends(); }
    void enable() override { m_link.ask("enable"); }
    void check() override { m_link.flagIn(m_link.ask("status"), "high"); }
    void rest() override { m_link.stopOrReopen(); }

    void set(double value) override
    {
        if (m_link.flagIn(m_link.ask("set", {{"high", value > 0}}), "high") != (value > 0))
            m_link.fail(Text::tr("the line has not followed."));
    }

private:
    ProgramLink m_link;
};

std::shared_ptr<Device> createDevice(DeviceRole role, const Settings& settings, const Rig& rig)
{
    if (role == DeviceRole::Acquisition)
        return scannedAcquisition(programScanner(settings), settings, mostProgramSamplesPerS);
    if (role == DeviceRole::Traverse)
        return programTraverse(settings, rig);
    if (role == DeviceRole::Trigger)
        return pulsedOutput(std::make_unique<ProgramLine>(settings), settings);
    if (settings.number("watchdog_s") * settings.number("update_rate_hz") < 2)
        settings.refuse("watchdog_s", Text::tr("must last at least two updates"));
    if (role == DeviceRole::Fan)
        return drivenFan(std::make_unique<ProgramFan>(settings), settings, rig);
    return streamedGrid(programShafts(settings, rig.tunnel().grid.shaftCount()), settings, rig);
}

Message noticeOf(const Settings& settings)
{
    const QStringList words = ProgramLink::commandOf(settings);
    return words.isEmpty()
               ? QString()
               : Text::tr("Connecting starts the program “%1”, with your rights.").arg(words.join(u' '));
}

Message hazardOf(DeviceRole role, const Settings& settings)
{
    const Message motion =
        Text::tr("If the device's program or its computer dies, the device may keep moving, "
                 "unless it has a watchdog of its own.");
    const bool moves = role != DeviceRole::Acquisition && role != DeviceRole::Trigger;
    return (noticeOf(settings) + u' ' + (moves ? motion : QString())).trimmed();
}

} // namespace

std::vector<Driver> programDrivers()
{
    std::vector<Driver> drivers;
    const auto add = [&](DeviceRole role, const Schema& own) {
        for (const bool started : {true, false})
            drivers.push_back(
                {role, started ? ProgramLink::startedKey : ProgramLink::tcpKey,
                 started ? Text::tr("Own program, started on connecting") : Text::tr("Own program, TCP"),
                 ProgramLink::schema(started) + own,
                 [role](const Settings& settings, const Rig& rig, const SimulationOptions&) {
                     return createDevice(role, settings, rig);
                 },
                 true, [role](const Settings& settings) { return hazardOf(role, settings); }});
    };
    add(DeviceRole::Grid, streamedGridSchema());
    add(DeviceRole::Fan, drivenFanSchema());
    add(DeviceRole::Acquisition, programScannerSchema());
    add(DeviceRole::Traverse, programTraverseSchema());
    add(DeviceRole::Trigger, pulsedOutputSchema());
    return drivers;
}

Message programNotice(const Rig& rig, const DeviceId& device)
{
    return noticeOf(rig.settingsOf(device));
}

} // namespace gustbench
