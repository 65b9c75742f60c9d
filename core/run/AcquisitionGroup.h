#pragma once

#include "core/base/Message.h"
#include "core/devices/DeviceList.h"
#include "core/run/ClockDrift.h"
#include "core/signal/Record.h"
#include "core/storage/SourcePlacement.h"

namespace gustbench {

/// The main acquisition and the further sources, started and read as one. Their channels are counted through,
/// and their samples from time 0, which is the main acquisition's sample 0.
class AcquisitionGroup {
public:
    struct Reading {
        std::vector<SampleBlock> blocks;
        std::vector<DeviceId> heard; ///< those that have got on, or have given all that is wanted
        Message failure;             ///< of the first that has failed; the others were read all the same
    };

    /// The acquisitions are prepared. Throws if their channels clash.
    AcquisitionGroup(const Devices& devices, double durationS);

    std::vector<ChannelInfo> mainChannels() const { return m_members.front().channels; }
    std::vector<ChannelInfo> furtherChannels() const;
    bool allComputed() const;
    /// Whether an acquisition with a clock of its own gives this channel.
    bool measures(const QString& channel) const;

    /// Errors name the device, and `progress` is asked before each.
    void start(const Progress& progress);
    std::chrono::steady_clock::time_point timeZero() const { return m_members.front().firstSample.latest; }
    /// For each channel, the index of its first sample. It is above 0 where a source was late.
    std::vector<std::size_t> firstSamples() const;
    /// Waits 20 ms at most, and not at all once `progress` is cancelled. From then on a group with any real
    /// acquisition gives only what the real ones still hold.
    Reading read(const Progress& progress);

    /// Of the further sources, with what is known so far.
    std::vector<SourcePlacement> placements() const;
    /// A gap for each source that began after time 0.
    std::vector<Event> lateStarts() const;
    /// A warning for each source whose clock has drifted further than its placement is uncertain.
    std::vector<Event> driftWarnings(double recordedS) const;

private:
    struct Member {
        DeviceId id;
        std::shared_ptr<Acquisition> device;
        std::vector<ChannelInfo> channels;
        std::size_t firstChannel = 0;
        TimeBracket firstSample;
        double offsetS = 0;              ///< of its sample 0, after time 0
        std::vector<std::size_t> counts; ///< for each channel, of its own samples so far
        ClockDrift drift;
        bool failed = false;

        /// By how many samples the run's count is ahead of the device's own.
        std::ptrdiff_t shiftOf(std::size_t channel) const;
        /// How far all channels have got on the device's own clock.
        double sampledS() const;
    };

    void readFrom(Member& member, std::chrono::milliseconds timeout, Reading& reading) const;
    SourcePlacement placementOf(const Member& source) const;

    std::vector<Member> m_members; ///< the main one first
    double m_durationS;
};

} // namespace gustbench
