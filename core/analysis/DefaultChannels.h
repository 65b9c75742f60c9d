#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

/// The channels that an analysis takes from the first record where the settings name none, by the key of the
/// setting that would choose another.
QJsonObject defaultChannelsOf(const Analysis& analysis, const AnalysisInput& input, const Settings& settings);

} // namespace gustbench
