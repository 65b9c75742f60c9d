#pragma once

#include "core/base/Settings.h"
#include "core/signal/Record.h"

namespace gustbench {

// Views of a turbine's channels in fixed units. A channel without a unit is taken as it is, with a warning;
// an unknown unit throws.

Channel windInMps(const Record& record, const Settings& settings, Messages& warnings);
Channel powerInWatts(const Record& record, const Settings& settings, Messages& warnings);
Channel speedInRpm(const Record& record, const Settings& settings, Messages& warnings);
Channel torqueInNm(const Channel& torque, Messages& warnings);

} // namespace gustbench
