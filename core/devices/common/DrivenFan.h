#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/devices/common/DeviceThread.h"

#include <optional>

namespace gustbench {

/// The wire's end of a fan. All of it runs on the fan's thread.
class FanDrive {
public:
    struct Reading {
        double speed = undefined;
        bool atSetPoint = true;
        Message detail;
    };

    virtual ~FanDrive() = default;
    virtual void open() = 0;
    virtual void close() = 0;
    /// Starts the drive at speed 0.
    virtual void enable(DeviceThread& /*thread*/) {}
    /// Sends the set point, if there is one. Throws on a trip.
    virtual Reading exchange(std::optional<double> setPoint, DeviceThread& thread) = 0;
    /// Throws unless the drive then reports that it has stopped, as far as it reports anything.
    virtual void runDown() = 0;
    virtual void acknowledgeAlarms(DeviceThread& /*thread*/) {}
    /// Whether the other end has said that it is no hardware.
    virtual bool pretends() const { return false; }
};

/// The keys that drivenFan() reads.
Schema drivenFanSchema();
/// A fan that follows the protocol or the user through `drive`, never beyond the rig's speed and ramp.
std::shared_ptr<Fan> drivenFan(std::unique_ptr<FanDrive> drive, const Settings& settings, const Rig& rig);

} // namespace gustbench
