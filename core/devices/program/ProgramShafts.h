#pragma once

#include "core/devices/common/StreamedGrid.h"

namespace gustbench {

/// The shafts of a grid that a lab's own program moves.
std::unique_ptr<ShaftDrives> programShafts(const Settings& settings, std::size_t count);

} // namespace gustbench
