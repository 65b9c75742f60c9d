#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// `ni-daqmx` for acquisition, `analog-ni` for a fan and `external-ni` for a grid's trigger.
std::vector<Driver> niDrivers();

} // namespace gustbench
