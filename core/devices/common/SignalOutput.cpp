#include "core/devices/common/SignalOutput.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/devices/common/DrivenFan.h"

namespace gustbench {
namespace {

class AnalogDrive : public FanDrive {
public:
    AnalogDrive(std::unique_ptr<SignalOutput> output, const Settings& settings)
        : m_output(std::move(output)), m_volts{settings.number("zero_speed_v"),
                                               settings.number("full_speed_v")}
    {
        if (m_volts.width() <= 0)
            settings.refuse("full_speed_v", Text::tr("must be above “zero_speed_v”"));
    }

    void open() override { m_output->open(); }
    void close() override { m_output->close(); }
    void runDown() override { m_output->set(0); }

    Reading exchange(std::optional<double> setPoint, DeviceThread& /*thread*/) override
    {
        if (setPoint)
            m_output->set(m_volts.low + m_volts.width() * *setPoint);
        else
            m_output->check();
        return {.detail = Text::tr("The drive reports nothing: the speed shown is the set point.")};
    }

private:
    std::unique_ptr<SignalOutput> m_output;
    Range m_volts;
};

} // namespace

void SignalOutput::rest()
{
    try {
        set(0);
    } catch (const Error&) {
        close();
        open();
        set(0);
    }
}

Parameter activeLowParameter()
{
    return Parameter::flag("active_low", Text::tr("The line is active when low"))
        .explained(Text::tr("Safer where the line idles high, as a LabJack's does after power-up."));
}

Driver analogFanDriver(const QString& key, const Message& label, const Schema& link, double highestV,
                       const OutputFactory& createOutput)
{
    const Schema scale{
        Parameter::number("zero_speed_v", Text::tr("Output at rest"), "V").within(0, highestV).byDefault(0),
        Parameter::number("full_speed_v", Text::tr("Output at full speed"), "V")
            .positive(highestV)
            .byDefault(highestV)};
    return {
        DeviceRole::Fan,
        key,
        label,
        link + scale + drivenFanSchema(),
        [createOutput](const Settings& settings, const Rig& rig, const SimulationOptions&) {
            return drivenFan(std::make_unique<AnalogDrive>(createOutput(settings), settings), settings, rig);
        },
        true,
        [](const Settings& settings) {
            Message hazard = Text::tr("The drive reports nothing, so a stop is confirmed only as far as the "
                                      "output, and local control goes unnoticed.");
            if (settings.toJson().value("watchdog_s").toDouble() <= 0)
                hazard +=
                    u' ' + Text::tr("If the computer dies, the voltage stays and the fan keeps running.");
            return hazard;
        }};
}

} // namespace gustbench
