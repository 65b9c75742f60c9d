#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

Analysis langevinAnalysis();
Analysis powerCurveAnalysis();

} // namespace gustbench
