#include "core/devices/common/ScannedAcquisition.h"

#include "core/base/Error.h"
#include "core/devices/common/LinkSettings.h"

#include <QJsonArray>

#include <atomic>

namespace gustbench {
namespace {

constexpr double collectingPeriodS = 0.005;
constexpr double longestBacklogS = 30;

class ScannedAcquisition final : public ThreadedDevice<Acquisition> {
public:
    ScannedAcquisition(std::unique_ptr<Scanner> scanner, const Settings& settings, double mostSamplesPerS)
        : ThreadedDevice(collectingPeriodS), m_scanner(std::move(scanner)),
          m_inputs(AnalogInput::listFrom(settings)), m_askedHz(settings.number("rate_hz")),
          m_mostSamplesPerS(mostSamplesPerS), m_rateHz(m_askedHz)
    {
    }
    ~ScannedAcquisition() override { thread().shutDown(); }

    Message objectionTo(const Protocol& /*protocol*/) const override
    {
        return m_askedHz * real(m_inputs.size()) <= m_mostSamplesPerS
                   ? QString()
                   : Text::tr("%1 channels at %2 are more than the device's %3 samples a second.")
                         .arg(QString::number(m_inputs.size()), formatQuantity(m_askedHz, "Hz", 7),
                              formatNumber(m_mostSamplesPerS, 7));
    }

    void prepare(const std::shared_ptr<const Protocol>& /*protocol*/, const Progress& /*progress*/) override
    {
        thread().command([this] {
            makeSafe();
            m_rateHz = m_scanner->configure(m_askedHz, triggered());
            if (!(std::abs(m_rateHz / m_askedHz - 1) < 0.5))
                throw Error(Text::tr("The device offers %1 instead of %2.")
                                .arg(formatQuantity(m_rateHz, "Hz"), formatQuantity(m_askedHz, "Hz")));
            thread().setDetail(Text::tr("Sampling at %1.").arg(formatQuantity(m_rateHz, "Hz", 8)));
        });
    }

    void start() override
    {
        thread().command([this] {
            std::unique_lock lock(m_mutex);
            m_volts.clear();
            m_scans = 0;
            lock.unlock();
            m_scanning = true;
            const auto before = Clock::now();
            m_scanner->start();
            m_firstSampleTime = m_scanner->firstSampleTime().value_or(TimeBracket{before, Clock::now()});
            thread().setRunning(true);
        });
    }

    std::optional<TimeBracket> firstSampleTime() const override { return m_firstSampleTime; }
    bool triggered() const override { return m_scanner->hasTrigger() && !m_ignoresTrigger; }
    void ignoreTrigger(bool ignore) override { m_ignoresTrigger = ignore; }

    std::vector<ChannelInfo> channels() const override
    {
        std::vector<ChannelInfo> channels;
        for (const AnalogInput& input : m_inputs)
            channels.push_back({input.name, input.unit, m_rateHz, input.speedName});
        return channels;
    }

    std::vector<SampleBlock> read(std::chrono::milliseconds timeout) override
    {
        const DeviceStatus before = status();
        const std::size_t width = m_inputs.size();
        std::unique_lock lock(m_mutex);
        m_arrived.wait_for(lock, timeout, [&] { return m_volts.size() >= width; });
        const std::size_t count = m_volts.size() / width;
        if (count == 0 && before.state == DeviceState::Fault)
            throw Error(before.fault);
        std::vector<SampleBlock> blocks;
        for (std::size_t channel = 0; channel < width && count > 0; ++channel) {
            const AnalogInput& input = m_inputs[channel];
            blocks.push_back({channel, m_scans, std::vector<float>(count)});
            for (std::size_t scan = 0; scan < count; ++scan)
                blocks.back().samples[scan] =
                    static_cast<float>(input.offset + input.scale * m_volts[scan * width + channel]);
        }
        m_volts.erase(m_volts.begin(), m_volts.begin() + static_cast<std::ptrdiff_t>(count * width));
        m_scans += count;
        return blocks;
    }

private:
    bool pretends() const override { return m_scanner->pretends(); }
    void openLink() override { m_scanner->open(); }
    void closeLink() override
    {
        m_scanning = false;
        m_scanner->close();
    }

    void tick(Clock::time_point /*due*/) override
    {
        if (!m_scanning)
            return;
        const std::scoped_lock lock(m_mutex);
        m_arrived.notify_all();
        m_scanner->collect(m_volts);
        if (real(m_volts.size()) > longestBacklogS * m_rateHz * real(m_inputs.size()))
            throw Error(Text::tr("The acquisition buffer has overrun."));
    }

    void makeSafe() override
    {
        if (m_scanning)
            m_scanner->stop();
        m_scanning = false;
    }

    const std::unique_ptr<Scanner> m_scanner;
    const std::vector<AnalogInput> m_inputs;
    const double m_askedHz;
    const double m_mostSamplesPerS;
    std::atomic<double> m_rateHz;
    std::atomic<bool> m_ignoresTrigger = false;
    bool m_scanning = false;
    std::optional<TimeBracket> m_firstSampleTime; ///< written only while start() waits

    std::mutex m_mutex; ///< for the members below
    std::condition_variable m_arrived;
    std::vector<double> m_volts;
    std::size_t m_scans = 0;
};

} // namespace

Schema AnalogInput::schema()
{
    return {
        textParameter("name", Text::tr("Name"))
            .needed()
            .explained(Text::tr(
                "The live power curve looks for “power”, and the overspeed stop for “rotor_speed”.")),
        textParameter("input", Text::tr("Input"))
            .needed()
            .explained(Text::tr("As the device calls it, such as Dev1/ai0 or AIN0.")),
        Parameter::number("range_v", Text::tr("Range"), "V").positive().byDefault(10),
        textParameter("unit", Text::tr("Unit"), "V"),
        Parameter::number("scale", Text::tr("Scale"))
            .byDefault(1)
            .explained(Text::tr("Units for each volt.")),
        Parameter::number("offset", Text::tr("Offset")).byDefault(0).explained(Text::tr("The value at 0 V.")),
        textParameter("speed_name", Text::tr("Speed channel"))
            .explained(Text::tr("For a hot-wire: the channel in m/s that its calibration gives."))};
}

std::vector<AnalogInput> AnalogInput::listFrom(const Settings& settings)
{
    std::vector<AnalogInput> inputs;
    QStringList names;
    for (const QJsonValue entry : settings.list("channels")) {
        const Settings own(schema(), entry.toObject(),
                           settings.pathOf(QString("channels[%1]").arg(inputs.size())));
        inputs.push_back({own.text("name"), own.text("input").trimmed(), own.text("unit"),
                          own.number("scale"), own.number("offset"), own.number("range_v"),
                          own.text("speed_name")});
        for (const char* key : {"name", "speed_name"}) {
            if (names.contains(own.text(key)))
                own.refuse(key, Text::tr("is “%1”, like another channel's").arg(own.text(key)));
            if (!own.text(key).isEmpty())
                names << own.text(key);
        }
    }
    if (inputs.empty())
        settings.refuse("channels", Text::tr("must list at least one channel"));
    return inputs;
}

Schema scannedAcquisitionSchema(const QString& firstInput)
{
    return {
        Parameter::number("rate_hz", Text::tr("Sample rate"), "Hz").within(1, 1e7).byDefault(20000),
        Parameter::of(Parameter::Type::Nested, "channels", Text::tr("Channels"))
            .byDefault(QJsonArray{QJsonObject{{"name", "hw1"}, {"input", firstInput}, {"speed_name", "u"}}})};
}

std::shared_ptr<Acquisition> scannedAcquisition(std::unique_ptr<Scanner> scanner, const Settings& settings,
                                                double mostSamplesPerS)
{
    return std::make_shared<ScannedAcquisition>(std::move(scanner), settings, mostSamplesPerS);
}

} // namespace gustbench
