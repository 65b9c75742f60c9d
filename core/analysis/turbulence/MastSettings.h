#pragma once

#include "core/analysis/AnalysisInput.h"
#include "core/analysis/Section.h"
#include "core/atmosphere/Mast.h"
#include "core/base/Settings.h"

namespace gustbench {

/// `height`, and the columns of speed, temperature and pressure at those two heights.
Schema mastParameters();

/// The lower and the upper level: the user's columns, else those that their names place at these heights.
/// Throws an Error that says what is lacking.
std::array<MastLevel, 2> mastLevelsOf(const Record& record, const Settings& settings);

/// For a result of typed values: warns if there are records, under whose names it would appear.
Section withRecordsUnused(Section section, const AnalysisInput& input);

} // namespace gustbench
