#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// The keys of the simulated driver of a role: the faults that it can rehearse.
Schema simulatedDriverSchema(DeviceRole role);

/// All four devices, sharing one simulated tunnel. Where the rig has a real grid or fan, the
/// simulated flow follows the commands that these are given.
Devices createSimulatedDevices(const Rig& rig, const SimulationOptions& options);

} // namespace gustbench
