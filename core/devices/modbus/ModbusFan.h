#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// `modbus-tcp` and `modbus-rtu`.
std::vector<Driver> modbusFanDrivers();

} // namespace gustbench
