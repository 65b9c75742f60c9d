#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"

#include <array>

namespace gustbench {

/// Those that every rig has.
inline constexpr std::array deviceRoles{DeviceRole::Grid, DeviceRole::Fan, DeviceRole::Acquisition,
                                        DeviceRole::Traverse};

/// Whether a rig has it only if it says so, as a further source or the trigger.
bool isOptional(const DeviceId& device);

Message labelOf(const DeviceId& device);
Message labelOf(DeviceState state);

/// Those that are there, in the order of Rig::devices().
std::vector<DeviceId> idsOf(const Devices& devices);
/// The main acquisition, and then the further sources.
std::vector<DeviceId> acquisitionsOf(const Devices& devices);
/// Null where there is none.
std::shared_ptr<Device> deviceOf(const Devices& devices, const DeviceId& id);
std::shared_ptr<Acquisition> acquisitionOf(const Devices& devices, const DeviceId& id);

struct DeviceReport {
    DeviceId id;
    bool simulated = false;
    DeviceStatus status;
};

std::vector<DeviceReport> reportOn(const Devices& devices);
/// What a rig's devices report before anything is connected.
std::vector<DeviceReport> reportOn(const Rig& rig);
/// `reports`, in which a device that had a fault in `earlier` still has it: a fault stays in view.
std::vector<DeviceReport> withFaultsOf(std::vector<DeviceReport> reports,
                                       const std::vector<DeviceReport>& earlier);

/// Why work with these devices cannot go on; empty if it can. Once `connected`, none may be offline.
Message troubleIn(const std::vector<DeviceReport>& reports, bool connected);

} // namespace gustbench
