#include "core/run/SampleIntake.h"

#include "core/base/Error.h"

#include <algorithm>

namespace gustbench {

SampleIntake::SampleIntake(const std::vector<ChannelInfo>& deviceChannels, double durationS)
    : m_durationS(durationS)
{
    if (deviceChannels.empty())
        throw Error(Text::tr("The acquisition has no channel."));
    for (const ChannelInfo& info : deviceChannels) {
        Input input{.channel = m_channels.size(), .planned = nearestCount(durationS * info.rateHz)};
        addChannel({info.name, info.unit, info.rateHz});
        if (!info.speedName.isEmpty() && !info.calibration.isEmpty()) {
            try {
                input.calibration = HotWireCalibration::fromJson(info.calibration);
            } catch (const Error& error) {
                throw Error(
                    Text::tr("The calibration of %1 cannot be used. %2").arg(info.name, error.message()));
            }
            addChannel({info.speedName, "m/s", info.rateHz, info.name});
        }
        m_inputs.push_back(std::move(input));
    }
}

void SampleIntake::addChannel(const RecordedChannel& channel)
{
    if (channel.name.isEmpty() || channel.name == "." || channel.name.contains(u'/'))
        throw Error(
            Text::tr("“%1” cannot be a channel's name: it needs a word without a slash.").arg(channel.name));
    if (std::ranges::count(m_channels, channel.name, &RecordedChannel::name) > 0)
        throw Error(Text::tr("Two channels are named “%1”.").arg(channel.name));
    if (!std::isfinite(channel.rateHz) || channel.rateHz <= 0)
        throw Error(Text::tr("The acquisition reports no sample rate for %1.").arg(channel.name));
    m_channels.push_back(channel);
    m_totalRateHz += channel.rateHz;
}

Batch SampleIntake::take(std::vector<SampleBlock> blocks)
{
    Batch batch;
    for (SampleBlock& block : blocks) {
        Input& input = m_inputs.at(block.channel);
        const RecordedChannel& channel = m_channels[input.channel];
        if (input.next == input.planned)
            continue;
        if (block.first < input.next)
            throw Error(Text::tr("The acquisition delivered samples of %1 twice.").arg(channel.name));
        block.channel = input.channel;
        block.first = std::min(block.first, input.planned);
        block.samples.resize(std::min(block.samples.size(), input.planned - block.first));
        if (block.first > input.next)
            batch.events.push_back({real(input.next) / channel.rateHz, "gap",
                                    Text::tr("%1: the acquisition lost %2 samples.")
                                        .arg(channel.name, QString::number(block.first - input.next))});
        input.next = block.first + block.samples.size();
        batch.blocks.push_back(std::move(block));
        if (input.calibration)
            batch.blocks.push_back(deriveSpeed(input, batch.blocks.back(), batch.events));
    }
    batch.wholeS = wholeS();
    return batch;
}

SampleBlock SampleIntake::deriveSpeed(Input& input, const SampleBlock& volts,
                                      std::vector<Event>& events) const
{
    SampleBlock speed{volts.channel + 1, volts.first, std::vector<float>(volts.samples.size())};
    const RecordedChannel& wire = m_channels[volts.channel];
    for (std::size_t index = 0; index < volts.samples.size(); ++index) {
        const double speedMps = input.calibration->speedMps(volts.samples[index]);
        speed.samples[index] = static_cast<float>(speedMps);
        if (!input.calibration->covers(speedMps) && input.uncovered++ == 0)
            events.push_back({real(volts.first + index) / wire.rateHz, "warning",
                              Text::tr("%1 has left the range of its calibration, at %2.")
                                  .arg(wire.name, formatQuantity(volts.samples[index], wire.unit))});
    }
    return speed;
}

double SampleIntake::wholeS() const
{
    double timeS = m_durationS;
    for (const Input& input : m_inputs)
        if (input.next < input.planned)
            timeS = std::min(timeS, real(input.next) / m_channels[input.channel].rateHz);
    return timeS;
}

double SampleIntake::weightS(const Batch& batch) const
{
    std::size_t count = 0;
    for (const SampleBlock& block : batch.blocks)
        count += block.samples.size();
    return real(count) / m_totalRateHz;
}

bool SampleIntake::complete() const
{
    return std::ranges::all_of(m_inputs, [](const Input& input) { return input.next == input.planned; });
}

std::vector<Event> SampleIntake::closingEvents() const
{
    std::vector<Event> events;
    for (const Input& input : m_inputs)
        if (input.uncovered > 0)
            events.push_back({wholeS(), "warning",
                              Text::tr("%1: %2 of %3 samples lie outside the range of the calibration.")
                                  .arg(m_channels[input.channel].name, QString::number(input.uncovered),
                                       QString::number(input.next))});
    return events;
}

} // namespace gustbench
