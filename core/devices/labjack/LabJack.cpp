#include "core/devices/labjack/LabJack.h"

#include "core/devices/common/PulsedOutput.h"
#include "core/devices/external/ExternalGrid.h"
#include "core/devices/labjack/T7Registers.h"
#include "core/devices/labjack/T7Scanner.h"
#include "core/devices/modbus/ModbusLink.h"

namespace gustbench {
namespace {

using namespace t7;

class T7Output : public SignalOutput {
public:
    T7Output(const Settings& settings, bool analog)
        : m_registers(settings), m_analog(analog),
          m_number(static_cast<int>(settings.integer(analog ? "dac" : "line"))),
          m_watchdogS(analog ? static_cast<std::uint32_t>(settings.integer("watchdog_s")) : 0),
          m_activeLow(!analog && settings.flag("active_low"))
    {
    }

    void open() override
    {
        m_registers.open();
        const int setsOutput = WatchdogSetsOutput + 10 * m_number;
        const int output = WatchdogOutput + 10 * m_number;
        // These settings are kept in flash, which wears.
        if (m_watchdogS == 0 ||
            (m_registers.read(WatchdogOn) == 1 && m_registers.read(WatchdogTime) == m_watchdogS &&
             m_registers.read(setsOutput) == 1 && m_registers.read(output) == 0))
            return;
        m_registers.write(WatchdogOn, 0);
        m_registers.write(WatchdogTime, m_watchdogS);
        m_registers.write(setsOutput, 1);
        m_registers.writeFloat(output, 0);
        m_registers.write(WatchdogOn, 1);
    }
    void close() override {}
    void check() override { m_registers.identify(); }

    void set(double value) override
    {
        if (m_analog)
            m_registers.writeFloat(AnalogOutput + 2 * m_number, value);
        else
            m_registers.writeWord(DigitalLine + m_number, (value > 0) != m_activeLow ? 1 : 0);
    }

private:
    Registers m_registers;
    const bool m_analog;
    const int m_number;
    const std::uint32_t m_watchdogS;
    const bool m_activeLow;
};

} // namespace

std::vector<Driver> labJackDrivers()
{
    const Schema link = networkSchema(502) + Schema{timeoutParameter(0.5), retriesParameter()};
    const Schema stream{
        Parameter::integer("stream_port", Text::tr("Stream port")).within(1, 65535).byDefault(702),
        Parameter::flag("differential", Text::tr("Differential inputs")),
        Parameter::integer("resolution_index", Text::tr("Resolution index"))
            .within(0, 8)
            .byDefault(0)
            .folded(),
        Parameter::flag("start_on_dio0", Text::tr("Start on an edge at DIO0")).folded()};
    const Schema analog{
        Parameter::integer("dac", Text::tr("DAC")).within(0, 1).byDefault(0),
        Parameter::integer("watchdog_s", Text::tr("Watchdog"), "s")
            .within(0, 3600)
            .byDefault(0)
            .explained(Text::tr("After so long a silence the T7 sets the DAC to 0 V. 0 leaves "
                                "its watchdog as it is."))};
    const Schema digital{Parameter::integer("line", Text::tr("Digital line")).within(0, 22).byDefault(1),
                         activeLowParameter()};
    return {
        {DeviceRole::Acquisition, "labjack-t7", "LabJack T7",
         link + stream + scannedAcquisitionSchema("AIN0"),
         [](const Settings& settings, const Rig&, const SimulationOptions&) {
             return scannedAcquisition(t7Scanner(settings), settings, 100'000);
         }},
        analogFanDriver("analog-labjack", Text::tr("Analogue, LabJack T7"), link + analog, 5,
                        [](const Settings& settings) { return std::make_unique<T7Output>(settings, true); }),
        externalGridDriver(
            "external-labjack", Text::tr("External controller, LabJack line"), link + digital,
            [](const Settings& settings) { return std::make_unique<T7Output>(settings, false); }),
        triggerLineDriver(
            "line-labjack", Text::tr("LabJack line"),
            link + Schema{Parameter::integer("line", Text::tr("Digital line")).within(0, 22).byDefault(2)},
            [](const Settings& settings) { return std::make_unique<T7Output>(settings, false); })};
}

} // namespace gustbench
