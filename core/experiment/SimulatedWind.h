#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/protocol/Recipe.h"
#include "core/storage/RunPlan.h"

namespace gustbench {

/// Whether the rig has a real fan or grid, while its wind is simulated or replayed.
bool movesWithoutMeasuring(const Rig& rig);
/// Whether calibrations choose the speed of the rig's real fan or the angles of its real grid.
bool calibrationsMoveRealDevices(const Rig& rig, const Recipe& recipe);
/// Why simulated measurements may not, and what to do instead.
Message simulatedWindRefusal();
/// Throws if simulated calibrations have chosen what the rig's real fan or grid would be sent.
void requireRealSetPoints(const Rig& rig, const RunPlan& plan);

} // namespace gustbench
