#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"
#include "core/experiment/GridCalibrations.h"
#include "core/storage/RunPlan.h"

namespace gustbench {

/// Throws unless the design is feasible, naming each breach and values that would work.
RunPlan planOf(const Design& design, const GridCalibrations& calibrations, const Progress& progress = {});

/// The very angles of a saved run. Its prediction is dropped if it was for another set-up than this rig's.
RunPlan planRepetition(const QString& runPath, const Rig& rig, Messages& warnings);

/// Tells protocols apart.
std::uint32_t checksumOf(const Protocol& protocol);

} // namespace gustbench
