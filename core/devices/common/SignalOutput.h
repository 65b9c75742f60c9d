#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"

namespace gustbench {

/// An analogue output in volts, or a digital line that is 0 or 1. It runs on its device's thread.
class SignalOutput {
public:
    virtual ~SignalOutput() = default;
    /// Leaves the value as it is.
    virtual void open() = 0;
    virtual void close() = 0;
    virtual void set(double value) = 0;
    /// Throws if the link is gone.
    virtual void check() {}
    /// Makes it ready to be set.
    virtual void enable() {}
    /// Sets it to 0, over a new link if the old one fails.
    virtual void rest();
    /// Whether the other end has said that it is no hardware.
    virtual bool pretends() const { return false; }
};

using OutputFactory = std::function<std::unique_ptr<SignalOutput>(const Settings&)>;

/// `active_low`, for a digital line that is low while its value is 1.
Parameter activeLowParameter();

/// A fan whose drive takes its set point as a voltage of at most `highestV`.
Driver analogFanDriver(const QString& key, const Message& label, const Schema& link, double highestV,
                       const OutputFactory& createOutput);

} // namespace gustbench
