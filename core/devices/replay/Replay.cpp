#include "core/devices/replay/Replay.h"

#include "core/base/Error.h"
#include "core/devices/common/DeviceThread.h"
#include "core/devices/common/LinkSettings.h"
#include "core/storage/OpenRecord.h"

#include <algorithm>
#include <atomic>
#include <thread>

namespace gustbench {
namespace {

class Replay : public Acquisition {
public:
    Replay(Settings settings, bool fast) : m_settings(std::move(settings)), m_fast(fast)
    {
        m_importOptions = ImportOptions::from(
            Settings(ImportOptions::schema(), m_settings.object("import"), m_settings.pathOf("import")));
        if (m_settings.has("rate_hz"))
            m_importOptions.rateHz = m_settings.number("rate_hz");
    }

    bool simulated() const override { return true; }
    bool computesSamples() const override { return true; }
    DeviceStatus status() const override { return {m_state}; }
    void prepare(const std::shared_ptr<const Protocol>& /*protocol*/, const Progress& /*progress*/) override
    {
    }

    void connect() override
    {
        if (m_settings.text("file").isEmpty())
            throw Error(Text::tr("“file” is not set."));
        const Record record = openAnyRecord(m_settings.text("file"), m_importOptions);
        const QString wind =
            m_settings.has("wind_column") ? record.channel(m_settings.text("wind_column")).name : "u";
        m_channels.clear();
        for (const Channel& channel : record.channels) {
            if (!(channel.rateHz > 0))
                throw Error(Text::tr("%1: the file does not tell its sample rate; give it as “rate_hz”.")
                                .arg(record.path));
            m_channels.push_back(channel);
            m_channels.back().name = channel.name == wind ? "u" : QString(channel.name).replace(u'/', u'_');
        }
        m_state = DeviceState::Ready;
    }

    Message objectionTo(const Protocol& protocol) const override
    {
        for (const Channel& channel : m_channels)
            if (channel.size() < nearestCount(protocol.durationS() * channel.rateHz))
                return Text::tr("The file holds %1, but the protocol lasts %2.")
                    .arg(formatQuantity(channel.durationS(), "s", 6),
                         formatQuantity(protocol.durationS(), "s", 6));
        return {};
    }

    void start() override
    {
        m_timeS = 0;
        m_start = Clock::now();
        m_state = DeviceState::Running;
    }

    void stop() override
    {
        DeviceState running = DeviceState::Running;
        m_state.compare_exchange_strong(running, DeviceState::Ready);
    }

    std::vector<ChannelInfo> channels() const override
    {
        std::vector<ChannelInfo> infos;
        for (const Channel& channel : m_channels)
            infos.push_back({channel.name, channel.unit, channel.rateHz});
        return infos;
    }

    std::vector<SampleBlock> read(std::chrono::milliseconds timeout) override
    {
        constexpr double fastBlockS = 0.5;
        if (!m_fast || m_state != DeviceState::Running)
            std::this_thread::sleep_for(timeout);
        std::vector<SampleBlock> blocks;
        if (m_state != DeviceState::Running)
            return blocks;
        const double fromS = m_timeS;
        m_timeS = m_fast ? m_timeS + fastBlockS : Seconds(Clock::now() - m_start).count();
        for (std::size_t index = 0; index < m_channels.size(); ++index) {
            const Channel& channel = m_channels[index];
            const std::size_t first = nearestCount(fromS * channel.rateHz);
            const std::vector<double> values =
                channel.slice(first, nearestCount(m_timeS * channel.rateHz) - first).readAll();
            if (!values.empty())
                blocks.push_back({index, first, {values.begin(), values.end()}});
        }
        return blocks;
    }

private:
    const Settings m_settings;
    const bool m_fast;
    ImportOptions m_importOptions;
    std::vector<Channel> m_channels;
    std::atomic<DeviceState> m_state = DeviceState::Offline;
    Clock::time_point m_start;
    double m_timeS = 0;
};

} // namespace

std::vector<Driver> replayDrivers()
{
    const Schema schema{Parameter::of(Parameter::Type::File, "file", Text::tr("File"))
                            .explained(Text::tr("A run, or any data file.")),
                        Parameter::number("rate_hz", Text::tr("Sample rate"), "Hz")
                            .positive()
                            .explained(Text::tr("For a file that does not tell.")),
                        textParameter("wind_column", Text::tr("Wind column"))
                            .explained(Text::tr("It becomes the channel u.")),
                        Parameter::of(Parameter::Type::Nested, "import", Text::tr("Import options"))};
    return {{DeviceRole::Acquisition, "replay", Text::tr("Replay of a file"), schema,
             [](const Settings& settings, const Rig& rig, const SimulationOptions& options) {
                 return std::make_shared<Replay>(settings, options.fast && !rig.anyReal());
             },
             false}};
}

} // namespace gustbench
