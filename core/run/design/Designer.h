#pragma once

#include "core/run/design/GridCalibrations.h"

namespace gustbench {

/// The campaign's calibrations for a recipe, completed and stored as GridCalibrations::complete() allows.
GridCalibrations calibrationsFor(const Recipe& recipe, const Rig& rig, Campaign* campaign,
                                 const Progress& progress = {});

/// Throws unless the design is feasible, naming each breach and values that would work.
RunPlan planOf(const Design& design, const GridCalibrations& calibrations, const Progress& progress = {});

/// From a recipe to a plan. A `hold` waits for no calibration.
RunPlan planRecipe(const Recipe& recipe, const Rig& rig, Campaign& campaign, QStringList& warnings,
                   const Progress& progress = {});

/// The wind that a recipe file asks for, repetitions included, at the steps of the default grid.
Channel wantedWindOf(const QString& recipePath);

/// The very angles of a saved run. Its prediction is dropped if it was for another set-up than this rig's.
RunPlan planRepetition(const QString& runPath, const Rig& rig, QStringList& warnings);

} // namespace gustbench
