#pragma once

#include "core/analysis/Section.h"

namespace gustbench {

class AnalysedSignal;

/// Adds the dissipation rate, and the Kolmogorov length and Reynolds numbers that follow. The signal is in
/// m/s.
void addDissipation(Section& section, const AnalysedSignal& signal);

} // namespace gustbench
