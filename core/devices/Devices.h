#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"
#include "core/protocol/Protocol.h"

#include <QJsonObject>

#include <chrono>
#include <memory>
#include <optional>
#include <span>

namespace gustbench {

enum class DeviceState { Offline, Ready, Running, Fault };

struct DeviceStatus {
    DeviceState state = DeviceState::Offline;
    Message fault;         ///< the cause, in the state Fault
    Message detail;        ///< what else the device reports, for people
    Message warning;       ///< what is amiss but ends no run; the same text for as long as it lasts
    bool pretends = false; ///< a lab's program has said that no hardware is behind it
};

/// A run connects all devices, prepares all, starts all, and in the end stops all.
/// Failures throw Error. status() and stop() may be called from any thread at any time.
class Device {
public:
    virtual ~Device() = default;
    virtual bool simulated() const = 0;
    virtual DeviceStatus status() const = 0;

    /// Opens the link and moves nothing.
    virtual void connect() = 0;
    /// Why this device or its link cannot play the protocol; empty when it can. Moves nothing.
    virtual Message objectionTo(const Protocol& /*protocol*/) const { return {}; }
    /// Ramps to the protocol's first step, and returns once it is there.
    virtual void prepare(const std::shared_ptr<const Protocol>& protocol, const Progress& progress) = 0;
    /// This is the protocol's time 0. Returns at once.
    virtual void start() = 0;
    /// Goes to the safe state: the fan runs down, the grid opens, acquisition ends. It throws unless the
    /// device reports that it is there, and may then be called again.
    virtual void stop() = 0;
    /// Acknowledges the device's alarms, and connects.
    virtual void resetFault() { connect(); }

    /// Names the driver, in whose logging category the device's traffic appears. Call it before connect().
    virtual void logAs(const QString& /*driver*/) {}
    /// Has the next stop set the last seconds of traffic aside, for a run that fails without a fault here.
    virtual void keepTrafficAtStop(const Message& /*cause*/) {}
};

class Grid : public Device {
public:
    /// The angles that the drives have reported since the last call: one for each shaft, step after step.
    virtual std::vector<float> takeActualDeg() = 0;
    /// Manual control: one angle for each shaft.
    virtual void moveTo(std::span<const double> anglesDeg) = 0;
    virtual std::vector<double> anglesDeg() const = 0;
    /// When the protocol's step 0 was due, for a grid that knows it better than start()'s return does.
    virtual std::optional<std::chrono::steady_clock::time_point> startTime() const { return {}; }
    /// Whether its time passes with that of computed samples, and not by a clock of its own.
    virtual bool followsComputedTime() const { return false; }
    /// Finds or declares 0° for all shafts, in the way that the driver's settings say.
    virtual void home(const Progress& /*progress*/) { moveTo(std::vector<double>(anglesDeg().size())); }
};

class Fan : public Device {
public:
    /// Manual control, 0 to 1.
    virtual void setSpeed(double speed) = 0;
    virtual double speed() const = 0;
};

struct ChannelInfo {
    QString name;
    QString unit;
    double rateHz = 0;
    /// For a hot-wire: the name of the channel in m/s that is derived from these volts, and the
    /// calibration that came with the probe, if any.
    QString speedName;
    QJsonObject calibration;
};

struct SampleBlock {
    std::size_t channel = 0;
    /// The index of the first sample since time 0. A jump against the previous block is a gap.
    std::size_t first = 0;
    std::vector<float> samples;
};

/// Something has happened between these two moments of the computer's clock.
struct TimeBracket {
    std::chrono::steady_clock::time_point earliest;
    std::chrono::steady_clock::time_point latest;

    double widthS() const { return std::chrono::duration<double>(latest - earliest).count(); }
};

class Acquisition : public Device {
public:
    /// With the rates that the device reports. Valid once it is prepared.
    virtual std::vector<ChannelInfo> channels() const = 0;
    /// What has arrived, waiting at most `timeout` for it. It may reach past the protocol's end.
    virtual std::vector<SampleBlock> read(std::chrono::milliseconds timeout) = 0;
    /// Whether start() only arms it, and an edge from outside gives sample 0.
    virtual bool triggered() const { return false; }
    /// For watching the raw channels. It holds from the next prepare().
    virtual void ignoreTrigger(bool /*ignore*/) {}
    /// When sample 0 is taken, for a device that knows more than that it is during start().
    virtual std::optional<TimeBracket> firstSampleTime() const { return {}; }
    /// Whether its samples are made when they are read, as a simulation's or a replay's. It then has no clock
    /// of its own, holds nothing back at a stop, and sees no real rotor.
    virtual bool computesSamples() const { return false; }
};

/// Carries the probe along the tunnel. prepare() takes it to the rig's probe position.
class Traverse : public Device {
public:
    virtual void moveTo(double distanceM, const Progress& progress) = 0;
    virtual double distanceM() const = 0;
    /// Declares the place where the carriage stands to be its home.
    virtual void home() {}
};

struct Pulse {
    Protocol::Trigger mark;
    double latenessS = 0;    ///< of the leading edge after the mark
    double uncertaintyS = 0; ///< of that, either way
};

/// A line that pulses at the protocol's marks. It is low in its safe state.
class TriggerOutput : public Device {
public:
    /// Says when the protocol's step 0 was due. Call it before start().
    virtual void alignTo(std::chrono::steady_clock::time_point /*protocolStart*/) {}
    /// Those that were given since the last call. An output without a clock gives those before `recordedS`.
    virtual std::vector<Pulse> takePulses(double recordedS) = 0;
};

/// An acquisition beside the main one.
struct FurtherSource {
    QString name;
    std::shared_ptr<Acquisition> acquisition;
};

struct Devices {
    std::shared_ptr<Grid> grid;
    std::shared_ptr<Fan> fan;
    std::shared_ptr<Acquisition> acquisition;
    std::shared_ptr<Traverse> traverse;
    std::vector<FurtherSource> sources;
    std::shared_ptr<TriggerOutput> trigger; ///< null unless the rig has one
};

} // namespace gustbench
