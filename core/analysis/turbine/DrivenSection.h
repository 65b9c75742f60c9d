#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

/// `wind`, `wind_column`, `noise`, `seed` and `series`.
Schema driveOptions();

/// The drift model under a recipe's target, under another record, or under the wind it was measured in.
Section drivenSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);

} // namespace gustbench
