#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// The keys of the simulated driver of a device, among them the faults that it can rehearse.
Schema simulatedDriverSchema(const DeviceId& device);
/// Those of a simulated acquisition, be it the main one or a further source.
std::vector<ChannelInfo> simulatedChannels(const Rig& rig, const DeviceId& acquisition);

/// The rig's devices, sharing one simulated tunnel. Where the rig has a real grid or fan, the
/// simulated flow follows the commands that these are given.
Devices createSimulatedDevices(const Rig& rig, const SimulationOptions& options);

} // namespace gustbench
