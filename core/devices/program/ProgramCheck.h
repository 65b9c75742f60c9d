#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"

namespace gustbench {

struct ProgramCheck {
    QString key; ///< such as `hello`
    Message label;
    Message problem; ///< empty if it has passed
};

/// Whether the device has one of the two drivers for a lab's own program.
bool isOwnProgram(const Rig& rig, const DeviceId& device);

/// Tries the program of a device against the protocol, up to the first failure. Empty if it has none.
/// Only if `armed` does it switch a drive on, and then commands it to stay at rest.
std::vector<ProgramCheck> checkProgram(const Rig& rig, const DeviceId& device, bool armed,
                                       const Progress& progress);

} // namespace gustbench
