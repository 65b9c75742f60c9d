#pragma once

#include "core/analysis/Section.h"
#include "core/experiment/GridCalibrations.h"

namespace gustbench {

/// Fit and residuals of the sweeps, then gain, phase and coherence of the response; with key figures.
Section calibrationSection(const GridCalibrations& calibrations);

} // namespace gustbench
