#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// `replay`: a run or a data file in the place of the acquisition.
std::vector<Driver> replayDrivers();

} // namespace gustbench
