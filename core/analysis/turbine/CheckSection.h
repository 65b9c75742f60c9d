#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

/// Whether a Langevin equation describes the record: the intercepts of the lag fits, D4 and the residuals.
Section checkSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);

} // namespace gustbench
