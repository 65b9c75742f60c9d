#include "core/run/AcquisitionGroup.h"

#include "core/base/Error.h"
#include "core/devices/RigConflicts.h"
#include "core/devices/common/DeviceThread.h"

#include <algorithm>
#include <cmath>

namespace gustbench {

using namespace std::chrono_literals;

std::ptrdiff_t AcquisitionGroup::Member::shiftOf(std::size_t channel) const
{
    return std::llround(offsetS * channels.at(channel).rateHz);
}

double AcquisitionGroup::Member::sampledS() const
{
    double timeS = infinity;
    for (std::size_t channel = 0; channel < channels.size(); ++channel)
        timeS = std::min(timeS, real(counts[channel]) / channels[channel].rateHz);
    return timeS;
}

AcquisitionGroup::AcquisitionGroup(const Devices& devices, double durationS) : m_durationS(durationS)
{
    std::map<DeviceId, std::vector<ChannelInfo>> channels;
    std::size_t firstChannel = 0;
    for (const DeviceId& id : acquisitionsOf(devices)) {
        const std::shared_ptr<Acquisition> device = acquisitionOf(devices, id);
        const std::vector<ChannelInfo>& own = channels[id] = device->channels();
        m_members.push_back({.id = id,
                             .device = device,
                             .channels = own,
                             .firstChannel = firstChannel,
                             .counts = std::vector<std::size_t>(own.size())});
        firstChannel += own.size();
    }
    requireDistinctChannels(channels);
}

std::vector<ChannelInfo> AcquisitionGroup::furtherChannels() const
{
    std::vector<ChannelInfo> channels;
    for (const Member& member : m_members)
        if (member.id.source)
            channels.insert(channels.end(), member.channels.begin(), member.channels.end());
    return channels;
}

bool AcquisitionGroup::allComputed() const
{
    return std::ranges::all_of(m_members,
                               [](const Member& member) { return member.device->computesSamples(); });
}

bool AcquisitionGroup::measures(const QString& channel) const
{
    return std::ranges::any_of(m_members, [&](const Member& member) {
        return !member.device->computesSamples() &&
               std::ranges::count(member.channels, channel, &ChannelInfo::name) > 0;
    });
}

void AcquisitionGroup::start(const Progress& progress)
{
    const auto startOne = [&](Member& member) {
        progress.checkCancelled();
        const auto before = Clock::now();
        try {
            member.device->start();
        } catch (const Error& error) {
            throw Error(labelOf(member.id) + ": " + error.message());
        }
        member.firstSample = member.device->firstSampleTime().value_or(TimeBracket{before, Clock::now()});
    };
    // Real sources start first, so that they are sampling at time 0. Computed ones begin at time 0 itself.
    for (Member& member : m_members)
        if (member.id.source && !member.device->computesSamples())
            startOne(member);
    startOne(m_members.front());
    for (Member& member : m_members) {
        if (member.id.source && member.device->computesSamples())
            startOne(member);
        else if (!member.device->triggered())
            member.offsetS = Seconds(member.firstSample.latest - timeZero()).count();
    }
}

std::vector<std::size_t> AcquisitionGroup::firstSamples() const
{
    std::vector<std::size_t> firsts;
    for (const Member& member : m_members)
        for (std::size_t channel = 0; channel < member.channels.size(); ++channel)
            firsts.push_back(std::max<std::ptrdiff_t>(member.shiftOf(channel), 0));
    return firsts;
}

AcquisitionGroup::Reading AcquisitionGroup::read(const Progress& progress)
{
    Reading reading;
    const bool mixed = !allComputed();
    for (Member& member : m_members) {
        const auto kept = std::ssize(reading.blocks);
        try {
            if (!member.failed)
                readFrom(member, member.id.source || progress.cancelled() ? 0ms : 20ms, reading);
        } catch (const Error& error) {
            member.failed = true;
            if (reading.failure.isEmpty())
                reading.failure = labelOf(member.id) + ": " + error.message();
        }
        // A stop sets a simulation back to its beginning.
        if (mixed && member.device->computesSamples() && progress.cancelled())
            reading.blocks.erase(reading.blocks.begin() + kept, reading.blocks.end());
    }
    return reading;
}

void AcquisitionGroup::readFrom(Member& member, std::chrono::milliseconds timeout, Reading& reading) const
{
    const double beforeS = member.sampledS();
    for (SampleBlock& block : member.device->read(timeout)) {
        member.counts.at(block.channel) = block.first + block.samples.size();
        const std::ptrdiff_t first = static_cast<std::ptrdiff_t>(block.first) + member.shiftOf(block.channel);
        const std::ptrdiff_t beforeTimeZero = std::max<std::ptrdiff_t>(-first, 0);
        if (beforeTimeZero > 0 && beforeTimeZero >= std::ssize(block.samples))
            continue;
        block.samples.erase(block.samples.begin(), block.samples.begin() + beforeTimeZero);
        block.first = first + beforeTimeZero;
        block.channel += member.firstChannel;
        reading.blocks.push_back(std::move(block));
    }
    bool complete = true;
    for (std::size_t channel = 0; channel < member.channels.size(); ++channel)
        complete = complete && real(member.counts[channel]) + static_cast<double>(member.shiftOf(channel)) >=
                                   real(nearestCount(m_durationS * member.channels[channel].rateHz));
    const double sampledS = member.sampledS();
    if (sampledS > beforeS)
        member.drift.note(Seconds(Clock::now() - timeZero()).count(), sampledS);
    if (sampledS > beforeS || complete)
        reading.heard.push_back(member.id);
}

SourcePlacement AcquisitionGroup::placementOf(const Member& source) const
{
    const Member& main = m_members.front();
    SourcePlacement placement{.name = source.id.name, .offsetS = source.offsetS};
    for (const ChannelInfo& channel : source.channels)
        placement.channels << channel.name;
    if (source.device->computesSamples()) {
        placement.method = SourcePlacement::Method::Computed;
        return placement;
    }
    // A device with a clock of its own samples all its channels at one rate.
    const double sampleS = 1 / source.channels.front().rateHz;
    if (source.device->triggered()) {
        placement.method = SourcePlacement::Method::Edge;
        placement.uncertaintyS = std::max(sampleS, 1 / main.channels.front().rateHz);
    } else {
        placement.roundingS = static_cast<double>(source.shiftOf(0)) * sampleS - source.offsetS;
        placement.uncertaintyS =
            std::max(source.firstSample.widthS(), main.firstSample.widthS()) + std::abs(placement.roundingS);
    }
    const auto own = source.drift.estimate();
    const auto reference = main.device->computesSamples() ? ClockDrift::Estimate() : main.drift.estimate();
    if (own && reference) {
        placement.driftPpm = own->ppm - reference->ppm;
        placement.driftUncertaintyPpm = own->uncertaintyPpm + reference->uncertaintyPpm;
    }
    return placement;
}

std::vector<SourcePlacement> AcquisitionGroup::placements() const
{
    std::vector<SourcePlacement> placements;
    for (const Member& member : m_members)
        if (member.id.source)
            placements.push_back(placementOf(member));
    return placements;
}

std::vector<Event> AcquisitionGroup::lateStarts() const
{
    std::vector<Event> events;
    for (const Member& member : m_members)
        if (member.id.source && !member.channels.empty() && member.shiftOf(0) > 0)
            events.push_back({0, "gap",
                              Text::tr("%1: it began %2 after time 0, and has no samples before that.")
                                  .arg(labelOf(member.id), formatQuantity(member.offsetS, "s", 3))});
    return events;
}

std::vector<Event> AcquisitionGroup::driftWarnings(double recordedS) const
{
    std::vector<Event> events;
    for (const SourcePlacement& source : placements())
        if ((std::abs(source.driftPpm) - source.driftUncertaintyPpm) * 1e-6 * recordedS > source.uncertaintyS)
            events.push_back(
                {recordedS, "warning",
                 Text::tr("The clock of the source “%1” has drifted by about %2 against the "
                          "run's. Its samples are not corrected for that.")
                     .arg(source.name, formatQuantity(source.driftPpm * 1e-6 * recordedS, "s", 2))});
    return events;
}

} // namespace gustbench
