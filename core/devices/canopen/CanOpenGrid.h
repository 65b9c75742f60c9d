#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// `canopen`: CiA 402 drives in cyclic synchronous position mode.
std::vector<Driver> canOpenDrivers();

} // namespace gustbench
