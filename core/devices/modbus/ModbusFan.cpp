#include "core/devices/modbus/ModbusFan.h"

#include "core/base/Error.h"
#include "core/devices/common/DrivenFan.h"
#include "core/devices/modbus/FanProfile.h"
#include "core/devices/modbus/ModbusLink.h"

#include <thread>

namespace gustbench {
namespace {

/// ABB asks for 100 ms between the first two control words.
constexpr double dwellS = 0.12;
/// Of full speed: a drive that reports less stands still.
constexpr double restingSpeed = 0.01;

class ModbusDrive : public FanDrive {
public:
    ModbusDrive(LinkAddress::Kind kind, const Settings& settings)
        : m_link(LinkAddress::from(kind, settings), static_cast<int>(settings.integer("unit")),
                 static_cast<int>(settings.integer("retries"))),
          m_profile(FanProfile::from(settings)), m_startTimeoutS(settings.number("start_timeout_s")),
          m_runDownS(settings.number("run_down_s")), m_resetsAtStart(settings.flag("reset_at_start"))
    {
    }

    void open() override { m_link.open(); }
    void close() override { m_link.close(); }

    void enable(DeviceThread& thread) override
    {
        if (m_resetsAtStart && tripped(readStatus()))
            acknowledgeAlarms(thread);
        m_link.write(m_profile.referenceRegister, 0);
        for (const FanProfile::Step& step : m_profile.startSteps) {
            for (const auto end = Clock::now() + durationOf(m_startTimeoutS);;) {
                m_link.write(m_profile.controlRegister, step.control);
                thread.pause(dwellS);
                const std::uint16_t status = readStatus();
                requireRemote(status);
                requireNoTrip(status);
                if ((status & step.awaited) == step.awaited)
                    break;
                if (Clock::now() > end)
                    throw Error(Text::tr("The drive does not start. %1").arg(describe(status)));
            }
        }
    }

    Reading exchange(std::optional<double> setPoint, DeviceThread& thread) override
    {
        // Only writing feeds the drive's watchdog, so both words go out even when they have not changed.
        if (setPoint) {
            m_link.write(m_profile.controlRegister, m_profile.startSteps.back().control);
            // On a serial line each exchange takes 10 ms or more.
            thread.giveWayToStop();
            m_link.write(m_profile.referenceRegister,
                         static_cast<std::uint16_t>(nearestCount(*setPoint * m_profile.fullScale)));
        } else if (m_holdsStop) {
            m_link.write(m_profile.controlRegister, m_profile.stopWord);
        }
        thread.giveWayToStop();
        const std::uint16_t status = readStatus();
        requireRemote(status);
        if (setPoint || !m_resetsAtStart)
            requireNoTrip(status);
        if (setPoint && (status & m_profile.runningBits) != m_profile.runningBits)
            throw Error(Text::tr("The drive has stopped by itself. %1").arg(describe(status)));

        thread.giveWayToStop();
        return {.speed = readSpeed(),
                .atSetPoint = (status & m_profile.atSetPointBits) == m_profile.atSetPointBits,
                .detail = describe(status)};
    }

    /// A large fan takes a minute, so this waits for as long as the speed keeps falling.
    void runDown() override
    {
        m_holdsStop = true;
        double lowest = infinity;
        for (auto end = Clock::now() + durationOf(m_runDownS);;) {
            const bool late = Clock::now() > end;
            m_link.write(m_profile.controlRegister, m_profile.stopWord);
            m_link.write(m_profile.referenceRegister, 0);
            const std::uint16_t status = readStatus();
            const bool byBits = m_profile.runningBits != 0;
            if (byBits && (status & m_profile.runningBits) != m_profile.runningBits)
                return;
            const double speed = std::abs(readSpeed());
            if (!byBits && !(speed > restingSpeed))
                return;
            requireRemote(status);
            if (speed < lowest - restingSpeed / 10) {
                lowest = speed;
                end = Clock::now() + durationOf(m_runDownS);
            } else if (late) {
                throw Error(Text::tr("The drive still reports that it is running. %1").arg(describe(status)));
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        }
    }

    void acknowledgeAlarms(DeviceThread& thread) override
    {
        if (!m_profile.resetWord)
            return;
        for (const std::uint16_t word : {m_profile.stopWord, *m_profile.resetWord, m_profile.stopWord}) {
            m_link.write(m_profile.controlRegister, word);
            thread.pause(dwellS);
        }
    }

private:
    std::uint16_t readStatus() { return m_link.read(m_profile.statusRegister, 1).front(); }
    bool tripped(std::uint16_t status) const { return (status & m_profile.tripBits) != 0; }

    /// Undefined for a profile without that register.
    double readSpeed()
    {
        if (!m_profile.actualRegister)
            return undefined;
        const std::uint16_t actual = m_link.read(*m_profile.actualRegister, 1).front();
        const bool isSigned = m_profile.fullScale <= INT16_MAX;
        return (isSigned ? static_cast<std::int16_t>(actual) : actual) / m_profile.fullScale;
    }

    /// A drive in local control echoes all that is written, and ignores it.
    void requireRemote(std::uint16_t status) const
    {
        if ((status & m_profile.remoteBits) != m_profile.remoteBits)
            throw Error(
                Text::tr("The drive is in local control, and ignores this computer. Switch it to remote "
                         "control at its keypad. %1")
                    .arg(describe(status)));
    }

    void requireNoTrip(std::uint16_t status) const
    {
        if (tripped(status))
            throw Error(Text::tr("The drive has tripped. %1").arg(describe(status)));
    }

    Message describe(std::uint16_t status) const
    {
        const Message names = namesOfBits(status, m_profile.statusNames);
        return names.isEmpty() ? Text::tr("Status %1.").arg(hexText(status))
                               : Text::tr("Status %1: %2.").arg(hexText(status), names);
    }

    ModbusLink m_link;
    const FanProfile m_profile;
    const double m_startTimeoutS;
    const double m_runDownS;
    const bool m_resetsAtStart;
    bool m_holdsStop = false;
};

Driver driverFor(LinkAddress::Kind kind, const QString& key, const QString& label, const Schema& link)
{
    const Schema own{
        Parameter::integer("unit", Text::tr("Unit number")).within(1, 255).byDefault(1),
        Parameter::flag("reset_at_start", Text::tr("Reset a trip at the start"))
            .explained(Text::tr("For a drive whose watchdog trips it between runs."))
            .folded(),
        Parameter::number("start_timeout_s", Text::tr("Wait for the drive to start"), "s")
            .positive(600)
            .byDefault(5)
            .folded(),
        Parameter::number("run_down_s", Text::tr("Wait for the drive to slow down"), "s")
            .positive(600)
            .byDefault(3)
            .explained(Text::tr("How long after a stop it may report that it is running, without "
                                "its speed falling."))
            .folded(),
        timeoutParameter(0.5),
        retriesParameter()};
    return {DeviceRole::Fan,
            key,
            label,
            link + FanProfile::schema() + own + drivenFanSchema(),
            [kind](const Settings& settings, const Rig& rig, const SimulationOptions&) {
                return drivenFan(std::make_unique<ModbusDrive>(kind, settings), settings, rig);
            },
            true,
            [](const Settings& settings) {
                Message hazard = Text::tr(
                    "If the computer dies, the fan keeps running, unless the drive's own watchdog is on.");
                const FanProfile profile = FanProfile::from(settings);
                if (profile.runningBits == 0 && !profile.actualRegister)
                    hazard += u' ' + Text::tr("Without “running_bits” or “actual_register”, a stop that the "
                                              "drive ignores goes unnoticed.");
                if (profile.remoteBits == 0)
                    hazard += u' ' + Text::tr("Without “remote_bits”, local control goes unnoticed.");
                return hazard;
            }};
}

} // namespace

std::vector<Driver> modbusFanDrivers()
{
    return {driverFor(LinkAddress::Kind::Tcp, "modbus-tcp", "Modbus TCP", networkSchema(502)),
            driverFor(LinkAddress::Kind::Serial, "modbus-rtu", "Modbus RTU", serialSchema(19200, "even"))};
}

} // namespace gustbench
