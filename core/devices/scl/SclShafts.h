#pragma once

#include "core/devices/common/LinkSettings.h"
#include "core/devices/common/StreamedGrid.h"

namespace gustbench {

std::unique_ptr<ShaftDrives> sclShafts(LinkAddress::Kind kind, const Settings& settings,
                                       const GridSpec& spec);

} // namespace gustbench
