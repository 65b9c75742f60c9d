#pragma once

#include "core/calibration/HotWireFit.h"
#include "core/devices/Devices.h"
#include "core/signal/Record.h"
#include "core/storage/RunDescription.h"

namespace gustbench {

/// What one reading of the devices adds to a run. Channels are counted as the run file has them.
struct Batch {
    std::optional<QJsonObject> startFacts;
    std::vector<SampleBlock> blocks;
    std::vector<float> actualDeg;
    std::vector<Event> events;
    double recordedS = 0; ///< with this batch, every channel reaches this time
};

/// Turns a device's blocks into a run's: cuts them to its duration, notes gaps and derives speeds from volts.
class SampleIntake {
public:
    /// A hot-wire gets its speed channel if its ChannelInfo has a calibration. Throws on unusable names.
    /// The blocks count `furtherChannels` after the device's own; these correct no hot-wire.
    SampleIntake(const std::vector<ChannelInfo>& deviceChannels, double durationS,
                 const std::vector<XWireCalibration>& xWires = {},
                 const std::vector<ChannelInfo>& furtherChannels = {});

    const std::vector<RecordedChannel>& channels() const { return m_channels; }
    /// Says for each input where its samples will begin, so that a late start counts as no loss.
    void expectFrom(const std::vector<std::size_t>& firstSamples);
    Batch take(std::vector<SampleBlock> blocks);
    /// The recording time that the batch's samples amount to.
    double weightS(const Batch& batch) const;
    bool complete() const;
    /// For the end of the run: how many samples each calibration did not cover.
    std::vector<Event> closingEvents() const;

private:
    struct Input {
        std::size_t channel = 0;
        std::size_t speedChannel = 0; ///< where it has a calibration
        std::size_t planned = 0;
        std::size_t next = 0;
        std::optional<HotWireCalibration> calibration;
        std::size_t uncovered = 0;
        std::optional<std::size_t> thermometer; ///< the input that corrects this one
        std::optional<AirTemperature> air;      ///< if this one corrects others
    };
    struct XWire {
        XWireCalibration calibration;
        std::size_t firstSpeed = 0;
        std::size_t secondSpeed = 0;
        std::size_t along = 0;
        std::size_t across = 0;
    };

    void addInput(const ChannelInfo& info);
    /// Gives its index.
    std::size_t addChannel(const RecordedChannel& channel);
    void linkThermometers(const std::vector<ChannelInfo>& deviceChannels);
    void addXWire(const XWireCalibration& calibration);
    void resolveXWires(Batch& batch) const;
    SampleBlock deriveSpeed(Input& input, const SampleBlock& volts, std::vector<Event>& events) const;
    double recordedS() const;

    double m_durationS;
    double m_totalRateHz = 0;
    std::vector<RecordedChannel> m_channels;
    std::vector<Input> m_inputs;
    std::vector<XWire> m_xWires;
};

} // namespace gustbench
