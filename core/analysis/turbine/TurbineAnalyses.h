#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

Analysis langevinAnalysis();
Analysis powerCurveAnalysis();
Analysis operationAnalysis();
Analysis driftModelAnalysis();
Analysis compareAnalysis();
Analysis rotorAnalysis();

} // namespace gustbench
