#include "core/devices/ni/NiDevices.h"

#include "core/base/Error.h"
#include "core/devices/common/DeviceLock.h"
#include "core/devices/common/LinkSettings.h"
#include "core/devices/common/PulsedOutput.h"
#include "core/devices/common/ScannedAcquisition.h"
#include "core/devices/external/ExternalGrid.h"
#include "core/devices/ni/DaqmxTask.h"

#include <map>

namespace gustbench {
namespace {

using Flag = std::uint32_t;

constexpr std::int32_t inVolts = 10348;
constexpr std::int32_t risingEdge = 10280;
constexpr std::int32_t continuously = 10123;
constexpr std::int32_t verifyTask = 2;
constexpr std::int32_t commitTask = 3;
constexpr std::int32_t allAvailable = -1;
constexpr const char* none = nullptr;
constexpr Flag* reserved = nullptr;

/// NI's names are not case-sensitive, and may begin with a slash.
std::unique_ptr<DeviceLock> lockOf(const QString& terminal)
{
    return std::make_unique<DeviceLock>("ni " + terminal.toLower().split(u'/', Qt::SkipEmptyParts).join(u'/'),
                                        terminal);
}

class NiScanner : public Scanner {
public:
    explicit NiScanner(const Settings& settings)
        : m_settings(settings), m_inputs(AnalogInput::listFrom(settings))
    {
        for (const AnalogInput& input : m_inputs)
            if (input.input.contains(u':') || input.input.contains(u','))
                settings.refuse("channels",
                                Text::tr("must name one input for each channel, not “%1”").arg(input.input));
    }

    void open() override
    {
        while (m_locks.size() < m_inputs.size())
            m_locks.push_back(lockOf(m_inputs[m_locks.size()].input));
        createTask(m_settings.number("rate_hz"));
        m_task->call("TaskControl", verifyTask);
    }
    void close() override { m_task.reset(); }

    bool hasTrigger() const override { return !m_settings.text("start_trigger").isEmpty(); }

    double configure(double rateHz, bool onTrigger) override
    {
        createTask(rateHz);
        if (const QByteArray terminal = m_settings.text("start_trigger").toUtf8(); onTrigger)
            m_task->call("CfgDigEdgeStartTrig", terminal.constData(), risingEdge);
        // Committing reserves the device, so that starting is quick and cannot fail for that.
        m_task->call("TaskControl", commitTask);
        double actualHz = 0;
        m_task->call("GetSampClkRate", &actualHz);
        m_buffer.resize((nearestCount(rateHz / 4) + 1) * m_inputs.size());
        return actualHz;
    }

    void start() override { m_task->call("StartTask"); }
    void stop() override { m_task.reset(); }

    void collect(std::vector<double>& volts) override
    {
        std::int32_t scans = 0;
        const std::int32_t status =
            m_task->attempt("ReadAnalogF64", allAvailable, 0.0, Flag{1}, m_buffer.data(),
                            static_cast<std::uint32_t>(m_buffer.size()), &scans, reserved);
        const std::size_t count = static_cast<std::size_t>(std::max(scans, 0)) * m_inputs.size();
        if (count > m_buffer.size())
            throw Error(Text::tr("NI-DAQmx reports more samples than were asked for."));
        // A read that fails may still have delivered.
        volts.insert(volts.end(), m_buffer.data(), m_buffer.data() + count);
        constexpr std::int32_t notThereYet = -200284;
        if (status != notThereYet)
            DaqmxTask::check(status);
    }

private:
    /// With its timing, without which some devices do not verify it.
    void createTask(double rateHz)
    {
        constexpr double bufferS = 10;
        const std::map<QString, std::int32_t> modes{{"default", -1},
                                                    {"rse", 10083},
                                                    {"nrse", 10078},
                                                    {"differential", 10106},
                                                    {"pseudo-differential", 12529}};
        m_task.emplace();
        for (const AnalogInput& input : m_inputs)
            m_task->call("CreateAIVoltageChan", input.input.toUtf8().constData(), "",
                         modes.at(m_settings.text("terminals")), -input.rangeV, input.rangeV, inVolts, none);
        m_task->call("CfgSampClkTiming", "", rateHz, risingEdge, continuously,
                     std::uint64_t{nearestCount(rateHz * bufferS)});
    }

    const Settings m_settings;
    const std::vector<AnalogInput> m_inputs;
    std::vector<std::unique_ptr<DeviceLock>> m_locks;
    std::optional<DaqmxTask> m_task;
    std::vector<double> m_buffer;
};

class NiOutput : public SignalOutput {
public:
    NiOutput(const Settings& settings, bool analog)
        : m_terminal(settings.text(analog ? "output" : "line").toUtf8()), m_analog(analog),
          m_highestV(analog ? settings.number("full_speed_v") : 0),
          m_activeLow(!analog && settings.flag("active_low"))
    {
    }

    void open() override
    {
        if (!m_lock)
            m_lock = lockOf(m_terminal);
        m_task.emplace();
        if (m_analog)
            m_task->call("CreateAOVoltageChan", m_terminal.constData(), "", 0.0, m_highestV, inVolts, none);
        else
            m_task->call("CreateDOChan", m_terminal.constData(), "", std::int32_t{0});
        m_task->call("TaskControl", verifyTask);
    }
    void close() override { m_task.reset(); }

    void set(double value) override
    {
        constexpr double timeoutS = 1;
        if (!m_task)
            throw Error(Text::tr("The device is not connected."));
        const std::uint8_t level = (value > 0) != m_activeLow ? 1 : 0;
        std::int32_t written = 0;
        if (m_analog)
            m_task->call("WriteAnalogScalarF64", Flag{1}, timeoutS, value, reserved);
        else
            m_task->call("WriteDigitalLines", std::int32_t{1}, Flag{1}, timeoutS, Flag{0}, &level, &written,
                         reserved);
    }

private:
    const QByteArray m_terminal;
    const bool m_analog;
    const double m_highestV; ///< a device refuses a range beyond its own
    const bool m_activeLow;
    std::unique_ptr<DeviceLock> m_lock;
    std::optional<DaqmxTask> m_task;
};

} // namespace

std::vector<Driver> niDrivers()
{
    const Schema inputs{Parameter::choice("terminals", Text::tr("Wiring"),
                                          {{"default", Text::tr("The device's default")},
                                           {"differential", Text::tr("Differential")},
                                           {"rse", "RSE"},
                                           {"nrse", "NRSE"},
                                           {"pseudo-differential", Text::tr("Pseudo-differential")}}),
                        textParameter("start_trigger", Text::tr("Start on an edge at"))
                            .explained(Text::tr("Such as /Dev1/PFI0. Left empty, it starts at once."))
                            .folded()};
    return {
        {DeviceRole::Acquisition, "ni-daqmx", "NI-DAQmx", scannedAcquisitionSchema("Dev1/ai0") + inputs,
         [](const Settings& settings, const Rig&, const SimulationOptions&) {
             return scannedAcquisition(std::make_unique<NiScanner>(settings), settings);
         }},
        analogFanDriver("analog-ni", Text::tr("Analogue, NI-DAQmx"),
                        {textParameter("output", Text::tr("Output"), "Dev1/ao0")}, 10,
                        [](const Settings& settings) { return std::make_unique<NiOutput>(settings, true); }),
        externalGridDriver(
            "external-ni", Text::tr("External controller, NI line"),
            {textParameter("line", Text::tr("Digital line"), "Dev1/port0/line0"), activeLowParameter()},
            [](const Settings& settings) { return std::make_unique<NiOutput>(settings, false); }),
        triggerLineDriver(
            "line-ni", Text::tr("NI line"),
            {textParameter("line", Text::tr("Digital line"), "Dev1/port0/line1")},
            [](const Settings& settings) { return std::make_unique<NiOutput>(settings, false); })};
}

} // namespace gustbench
