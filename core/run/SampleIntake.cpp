#include "core/run/SampleIntake.h"

#include "core/base/Error.h"

#include <algorithm>

namespace gustbench {

SampleIntake::SampleIntake(const std::vector<ChannelInfo>& deviceChannels, double durationS,
                           const std::vector<XWireCalibration>& xWires,
                           const std::vector<ChannelInfo>& furtherChannels)
    : m_durationS(durationS)
{
    if (deviceChannels.empty())
        throw Error(Text::tr("The acquisition has no channel."));
    for (const ChannelInfo& info : deviceChannels)
        addInput(info);
    linkThermometers(deviceChannels);
    for (const XWireCalibration& calibration : xWires)
        addXWire(calibration);
    for (const ChannelInfo& info : furtherChannels)
        addInput(info);
}

void SampleIntake::addInput(const ChannelInfo& info)
{
    Input input{.channel = addChannel({info.name, info.unit, info.rateHz}),
                .planned = nearestCount(m_durationS * info.rateHz)};
    if (!info.speedName.isEmpty() && !info.calibration.isEmpty()) {
        try {
            input.calibration = HotWireCalibration::fromJson(info.calibration);
        } catch (const Error& error) {
            throw Error(Text::tr("The calibration of %1 cannot be used. %2").arg(info.name, error.message()));
        }
        input.speedChannel = addChannel({info.speedName, "m/s", info.rateHz, info.name});
    }
    m_inputs.push_back(std::move(input));
}

void SampleIntake::expectFrom(const std::vector<std::size_t>& firstSamples)
{
    for (std::size_t index = 0; index < m_inputs.size(); ++index)
        m_inputs[index].next = std::min(firstSamples.at(index), m_inputs[index].planned);
}

void SampleIntake::linkThermometers(const std::vector<ChannelInfo>& deviceChannels)
{
    for (Input& input : m_inputs) {
        const QString name = input.calibration ? input.calibration->temperatureChannel() : QString();
        if (name.isEmpty())
            continue;
        const auto found = std::ranges::find(deviceChannels, name, &ChannelInfo::name);
        if (found == deviceChannels.end())
            throw Error(Text::tr("The calibration of %1 corrects for temperature, but the acquisition has no "
                                 "channel “%2”.")
                            .arg(m_channels[input.channel].name, name));
        input.thermometer = found - deviceChannels.begin();
        m_inputs[*input.thermometer].air.emplace(found->rateHz);
    }
}

void SampleIntake::addXWire(const XWireCalibration& calibration)
{
    const auto speedOf = [&](const QString& wire) {
        return static_cast<std::size_t>(std::ranges::find(m_channels, wire, &RecordedChannel::derivedFrom) -
                                        m_channels.begin());
    };
    XWire probe{calibration, speedOf(calibration.firstWire), speedOf(calibration.secondWire)};
    // A wire that this rig lacks makes no X-wire.
    if (std::max(probe.firstSpeed, probe.secondSpeed) == m_channels.size())
        return;
    const QString name = calibration.firstWire + u'_' + calibration.secondWire;
    const double rateHz = m_channels[probe.firstSpeed].rateHz;
    const QString wires = calibration.firstWire + ", " + calibration.secondWire;
    probe.along = addChannel({name + "_u", "m/s", rateHz, wires});
    probe.across = addChannel({name + "_v", "m/s", rateHz, wires});
    m_xWires.push_back(probe);
}

void SampleIntake::resolveXWires(Batch& batch) const
{
    for (const XWire& probe : m_xWires)
        for (std::size_t index = 0, count = batch.blocks.size(); index < count; ++index) {
            if (batch.blocks[index].channel != probe.firstSpeed)
                continue;
            SampleBlock along = batch.blocks[index];
            const auto partner = std::ranges::find_if(batch.blocks, [&](const SampleBlock& block) {
                return block.channel == probe.secondSpeed && block.first == along.first &&
                       block.samples.size() == along.samples.size();
            });
            if (partner == batch.blocks.end())
                throw Error(Text::tr("The two wires of an X-wire must be sampled together."));
            SampleBlock across{probe.across, along.first, partner->samples};
            along.channel = probe.along;
            probe.calibration.resolve(along.samples, across.samples);
            batch.blocks.push_back(std::move(along));
            batch.blocks.push_back(std::move(across));
        }
}

std::size_t SampleIntake::addChannel(const RecordedChannel& channel)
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
    return m_channels.size() - 1;
}

Batch SampleIntake::take(std::vector<SampleBlock> blocks)
{
    for (const SampleBlock& block : blocks)
        if (std::optional<AirTemperature>& air = m_inputs.at(block.channel).air)
            for (std::size_t index = 0; index < block.samples.size(); ++index)
                air->push(block.first + index, block.samples[index]);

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
    resolveXWires(batch);
    batch.recordedS = recordedS();
    return batch;
}

SampleBlock SampleIntake::deriveSpeed(Input& input, const SampleBlock& volts,
                                      std::vector<Event>& events) const
{
    SampleBlock speed{input.speedChannel, volts.first, std::vector<float>(volts.samples.size())};
    const RecordedChannel& wire = m_channels[volts.channel];
    for (std::size_t index = 0; index < volts.samples.size(); ++index) {
        const double airC =
            input.thermometer ? m_inputs[*input.thermometer].air->at(real(volts.first + index) / wire.rateHz)
                              : undefined;
        const double speedMps =
            input.calibration->speedMps(input.calibration->corrected(volts.samples[index], airC));
        speed.samples[index] = static_cast<float>(speedMps);
        if (!input.calibration->covers(speedMps) && input.uncovered++ == 0)
            events.push_back({real(volts.first + index) / wire.rateHz, "warning",
                              Text::tr("%1 has left the range of its calibration, at %2.")
                                  .arg(wire.name, formatQuantity(volts.samples[index], wire.unit))});
    }
    return speed;
}

double SampleIntake::recordedS() const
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
            events.push_back({recordedS(), "warning",
                              Text::tr("%1: %2 of %3 samples lie outside the range of the calibration.")
                                  .arg(m_channels[input.channel].name, QString::number(input.uncovered),
                                       QString::number(input.next))});
    return events;
}

} // namespace gustbench
