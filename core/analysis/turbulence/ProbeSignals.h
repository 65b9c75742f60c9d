#pragma once

#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/turbulence/CrossSpectrum.h"

namespace gustbench {

// What the methods of `probes` share.

/// The user's channels; else those in m/s; else the first two at the rate of the default one.
QStringList columnsOf(const AnalysisInput& input, const Settings& settings);
std::vector<AnalysedSignal> signalsOf(const AnalysisInput& input, const Settings& settings,
                                      const Progress& progress, qsizetype most = 32);
/// Throws unless the two share their rate and an unbroken stretch.
std::shared_ptr<const CrossSpectrum> crossOf(const AnalysisInput& input, const AnalysedSignal& first,
                                             const AnalysedSignal& second, const Progress& progress);
void requireOneUnit(const std::vector<AnalysedSignal>& probes);

} // namespace gustbench
