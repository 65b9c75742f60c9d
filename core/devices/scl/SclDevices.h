#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// `scl-udp`, `scl-tcp` and `scl-serial`, each for a grid and for a traverse.
std::vector<Driver> sclDrivers();

} // namespace gustbench
