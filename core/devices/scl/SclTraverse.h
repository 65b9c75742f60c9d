#pragma once

#include "core/devices/Rig.h"
#include "core/devices/common/LinkSettings.h"

namespace gustbench {

std::shared_ptr<Traverse> sclTraverse(LinkAddress::Kind kind, const Settings& settings, const Rig& rig);

} // namespace gustbench
