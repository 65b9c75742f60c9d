#pragma once

#include "core/devices/common/ScannedAcquisition.h"

namespace gustbench {

/// Streams a LabJack T7's analogue inputs.
std::unique_ptr<Scanner> t7Scanner(const Settings& settings);

} // namespace gustbench
