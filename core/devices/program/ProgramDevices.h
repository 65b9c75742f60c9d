#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"

namespace gustbench {

/// For each role, a driver that starts a lab's own program and one that reaches it by TCP.
std::vector<Driver> programDrivers();

/// Which program a connection to this device starts, as a sentence; empty if it starts none.
Message programNotice(const Rig& rig, const DeviceId& device);

} // namespace gustbench
