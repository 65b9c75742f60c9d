#pragma once

#include "core/base/Message.h"
#include "core/experiment/Plans.h"

namespace gustbench {

/// Whether completeFor() has work to do, which it has only where grid and fan are simulated.
bool wouldMeasureFor(const GridCalibrations& calibrations, const Recipe& recipe);
/// Measures on the simulated tunnel what is missing. On any other it moves nothing, and may throw.
void completeFor(GridCalibrations& calibrations, const Recipe& recipe, const Campaign* campaign,
                 const Progress& progress = {});

/// The campaign's calibrations for a recipe, completed as far as that goes, and stored.
GridCalibrations calibrationsFor(const Recipe& recipe, const Rig& rig, Campaign* campaign,
                                 const Progress& progress = {});

/// From a recipe to a plan. A `hold` waits for no calibration.
RunPlan planRecipe(const Recipe& recipe, const Rig& rig, Campaign& campaign, Messages& warnings,
                   const Progress& progress = {});

/// The wind that a recipe file asks for, repetitions included, at the steps of the default grid.
Channel wantedWindOf(const QString& recipePath);

} // namespace gustbench
