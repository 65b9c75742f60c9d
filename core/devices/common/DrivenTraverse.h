#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/devices/common/DeviceThread.h"

namespace gustbench {

/// The wire's end of a traverse. All of it but objection() runs on the traverse's thread.
class CarriageDrive {
public:
    struct Reading {
        double distanceM = undefined;
        bool moving = false;
    };

    virtual ~CarriageDrive() = default;
    /// Gives what there is to say of the device, for people.
    virtual QString open() = 0;
    virtual void close() = 0;
    /// Why it cannot move at all; empty if it can.
    virtual Message objection() const { return {}; }
    /// Starts the move, and does not wait for its end.
    virtual void setOff(double distanceM, double speedMps) = 0;
    virtual Reading read() = 0;
    /// Throws unless the drive then reports that it stands.
    virtual void halt() = 0;
    virtual void declareHome() = 0;
    virtual void acknowledgeAlarms() = 0;
    /// How near to its goal the carriage must come.
    virtual double toleranceM() const = 0;
    /// Whether the other end has said that it is no hardware.
    virtual bool pretends() const { return false; }
};

/// A traverse that keeps `drive` within `travel_m`, moves it at `speed_mps` and waits for its arrival.
std::shared_ptr<Traverse> drivenTraverse(std::unique_ptr<CarriageDrive> drive, const Settings& settings,
                                         const Rig& rig);

} // namespace gustbench
