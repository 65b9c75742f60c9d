#pragma once

#include "core/devices/Rig.h"

class QWidget;

namespace gustbench {

/// For connections that come before arming: names the programs that these devices would start, and asks
/// whether to go on. True without a question if they start none.
bool confirmPrograms(const Rig& rig, const std::vector<DeviceId>& devices, QWidget* parent);

} // namespace gustbench
