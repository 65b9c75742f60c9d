#pragma once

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
    QString fault;   ///< the cause, in the state Fault
    QString detail;  ///< what else the device reports, for people
    QString warning; ///< what is amiss but ends no run; the same text for as long as it lasts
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
    virtual QString objectionTo(const Protocol& /*protocol*/) const { return {}; }
    /// Ramps to the protocol's first step, and returns once it is there.
    virtual void prepare(const std::shared_ptr<const Protocol>& protocol, const Progress& progress) = 0;
    /// This is the protocol's time 0. Returns at once.
    virtual void start() = 0;
    /// Goes to the safe state: the fan runs down, the grid opens, acquisition ends. It throws unless the
    /// device reports that it is there, and may then be called again.
    virtual void stop() = 0;
    /// Acknowledges the device's alarms, and connects.
    virtual void resetFault() { connect(); }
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
};

/// Carries the probe along the tunnel. prepare() takes it to the rig's probe position.
class Traverse : public Device {
public:
    virtual void moveTo(double distanceM, const Progress& progress) = 0;
    virtual double distanceM() const = 0;
    /// Declares the place where the carriage stands to be its home.
    virtual void home() {}
};

struct Devices {
    std::shared_ptr<Grid> grid;
    std::shared_ptr<Fan> fan;
    std::shared_ptr<Acquisition> acquisition;
    std::shared_ptr<Traverse> traverse;
};

} // namespace gustbench
