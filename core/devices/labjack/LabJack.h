#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// A LabJack T7 over Ethernet: `labjack-t7` for acquisition, `analog-labjack` for a fan and
/// `external-labjack` for a grid's trigger.
std::vector<Driver> labJackDrivers();

} // namespace gustbench
