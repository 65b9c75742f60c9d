#pragma once

#include "core/analysis/Analysis.h"
#include "core/turbine/BinnedPower.h"

namespace gustbench {

/// `bin` and `average`.
Schema binningOptions();
Parameter averageOption();

/// The `average` of the settings. Else 12 s for a run; for other data the longer of 600 s and 12 s that fits
/// ten times, else 0.
double averagingTimeOf(const AnalysisInput& input, const Settings& settings);

/// The bins with their 95 % intervals.
Curve binCurve(const BinnedPower& power);

/// The binned curve, computed once and remembered in the input. Throws when no mean could be binned.
std::shared_ptr<const BinnedPower> binnedPowerOf(const AnalysisInput& input, const Settings& settings,
                                                 double averageS, const QString& densityColumn,
                                                 const DensityCorrection& correction,
                                                 const Progress& progress);

} // namespace gustbench
