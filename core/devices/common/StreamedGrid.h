#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/devices/common/DeviceThread.h"
#include "core/devices/common/StreamedShaft.h"

namespace gustbench {

/// The wire's end of a grid that is sent its angles tick by tick. All but objectionTo() runs on the grid's
/// thread. Angles are as the drives count them.
class ShaftDrives {
public:
    struct Report {
        std::vector<double> actualDeg; ///< undefined for a drive that has not answered
        Message problem;               ///< the first; the other drives were served all the same
    };
    /// The open position that is nearest to a shaft's angle.
    using NearestOpen = std::function<double(std::size_t shaft, double angleDeg)>;

    virtual ~ShaftDrives() = default;
    virtual Message objectionTo(const Protocol& protocol) const = 0;
    virtual void open() = 0;
    virtual void close() = 0;
    /// Makes the drives hold where they stand, and gives those angles.
    virtual std::vector<double> enable(DeviceThread& thread) = 0;
    /// One tick: where the shafts should be now and at the next. Without angles it only asks.
    virtual Report exchange(std::span<const double> nowDeg, std::span<const double> nextDeg) = 0;
    /// By how many ticks the reported angles are old.
    virtual std::size_t reportLag() const { return 0; }
    /// For drives that can go to angles by themselves, which no stall of the computer can make them pass.
    /// False if these cannot. After it they are only asked, until beginStreaming().
    virtual bool travel(std::span<const double> /*goalsDeg*/, double /*speedDegPerS*/) { return false; }
    virtual void beginStreaming() {}
    /// For drives that can open without being streamed to. False if these cannot.
    virtual bool park(const NearestOpen& /*nearestOpen*/, double /*speedDegPerS*/) { return false; }
    /// Before a stop by streaming is tried again: opens links that were lost, and gives where the shafts
    /// stand. One that does not answer is undefined, and is sent nothing, so that it cannot jump when it is
    /// back.
    virtual std::vector<double> regain() { return {}; }
    /// What is amiss with the drives that were opened, but ends no run.
    virtual Message warning() const { return {}; }
    /// Whether the other end has said that it is no hardware.
    virtual bool pretends() const { return false; }
    virtual void home(DeviceThread& thread) = 0;
    virtual void acknowledgeAlarms(DeviceThread& thread) = 0;
};

/// A grid that ramps into and out of a protocol, and keeps to the rig's speed whatever it is told.
std::shared_ptr<Grid> streamedGrid(std::unique_ptr<ShaftDrives> drives, const Settings& settings,
                                   const Rig& rig);

} // namespace gustbench
