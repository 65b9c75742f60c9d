#pragma once

#include "core/base/Message.h"
#include "core/devices/common/SignalOutput.h"

namespace gustbench {

/// The keys that pulsedOutput() reads.
Schema pulsedOutputSchema();
/// A trigger output that times its pulses on `line` by the computer's clock.
std::shared_ptr<TriggerOutput> pulsedOutput(std::unique_ptr<SignalOutput> line, const Settings& settings);
/// The same as a driver, for a maker's digital line.
Driver triggerLineDriver(const QString& key, const Message& label, const Schema& link,
                         const OutputFactory& createLine);

} // namespace gustbench
