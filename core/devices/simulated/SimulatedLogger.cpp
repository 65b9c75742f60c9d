#include "core/devices/simulated/SimulatedLogger.h"

#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {

Schema SimulatedLogger::schema()
{
    return {Parameter::number("rate_hz", Text::tr("Sample rate"), "Hz").within(1, 5000).byDefault(50),
            Parameter::of(Parameter::Type::Text, "prefix", Text::tr("Start of the channels' names"))
                .explained(Text::tr("It logs the simulated turbine's “power”, “rotor_speed” and “torque”."))};
}

SimulatedLogger::SimulatedLogger(const Settings& settings, const std::vector<ChannelInfo>& sensors)
{
    const QStringList logged{"power", "rotor_speed", "torque"};
    for (std::size_t index = 0; index < sensors.size(); ++index) {
        const ChannelInfo& sensor = sensors[index];
        if (!logged.contains(sensor.name))
            continue;
        const std::size_t stride =
            std::max<std::size_t>(nearestCount(sensor.rateHz / settings.number("rate_hz")), 1);
        m_picks.push_back({index, stride});
        m_channels.push_back(
            {settings.text("prefix") + sensor.name, sensor.unit, sensor.rateHz / real(stride)});
    }
}

void SimulatedLogger::clear()
{
    take();
}

void SimulatedLogger::log(const std::vector<SampleBlock>& sensorBlocks)
{
    const std::scoped_lock lock(m_mutex);
    for (const SampleBlock& block : sensorBlocks)
        for (std::size_t channel = 0; channel < m_picks.size(); ++channel) {
            const auto [sensor, stride] = m_picks[channel];
            if (block.channel != sensor)
                continue;
            SampleBlock picked{channel, (block.first + stride - 1) / stride};
            for (std::size_t at = picked.first * stride - block.first; at < block.samples.size();
                 at += stride)
                picked.samples.push_back(block.samples[at]);
            if (!picked.samples.empty())
                m_logged.push_back(std::move(picked));
        }
}

std::vector<SampleBlock> SimulatedLogger::take()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_logged, {});
}

} // namespace gustbench
