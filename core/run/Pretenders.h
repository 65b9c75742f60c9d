#pragma once

#include "core/devices/DeviceList.h"

namespace gustbench {

// A lab's program says only in its greeting that it pretends, and a replay names its channels only once it is
// open. So these checks follow the pre-flight list's, when the devices are connected.

bool anyPretends(const Devices& devices);
/// Throws if a real fan or grid would be guarded by the speed of a rotor that is not real.
void requireRealGuard(const Devices& devices, const SafetyLimits& limits);
/// Throws if a real fan or grid would run beside a wind that a program makes up.
void requireUnpretendedWind(const Devices& devices);
/// For calibrating and learning, whose results the same rig would use once its programs are real.
void requireNoPretenders(const Devices& devices);

} // namespace gustbench
