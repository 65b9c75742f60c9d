#pragma once

#include "core/base/Settings.h"
#include "core/signal/Record.h"

namespace gustbench {

/// The channel that the setting `speed` names, else the one that looks like it.
Channel rotorSpeedIn(const Record& record, const Settings& settings);
/// The channel that the setting `torque` names, or that is called so. Without a power, also one that looks
/// like the rotor's torque.
std::optional<Channel> torqueIn(const Record& record, const Settings& settings);

// Views of a turbine's channels in fixed units. A channel without a unit is taken as it is, with a warning;
// an unknown unit throws.

Channel windInMps(const Record& record, const Settings& settings, Messages& warnings);
Channel powerInWatts(const Record& record, const Settings& settings, Messages& warnings);
Channel speedInRpm(const Record& record, const Settings& settings, Messages& warnings);
Channel torqueInNm(const Channel& torque, Messages& warnings);

} // namespace gustbench
