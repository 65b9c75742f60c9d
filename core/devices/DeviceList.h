#pragma once

#include "core/devices/Rig.h"

#include <QStringList>

#include <array>

namespace gustbench {

inline constexpr std::array deviceRoles{DeviceRole::Grid, DeviceRole::Fan, DeviceRole::Acquisition,
                                        DeviceRole::Traverse};

QString labelOf(DeviceRole role);
QString labelOf(DeviceState state);

/// Null where there is none.
std::shared_ptr<Device> deviceOf(const Devices& devices, DeviceRole role);

struct DeviceReport {
    DeviceRole role = DeviceRole::Grid;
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
QString troubleIn(const std::vector<DeviceReport>& reports, bool connected);

} // namespace gustbench
