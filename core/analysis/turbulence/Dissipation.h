#pragma once

#include "core/analysis/Section.h"

namespace gustbench {

class AnalysedSignal;

/// The dissipation rate, and the Kolmogorov length and Reynolds numbers that follow. The signal is in m/s.
void addDissipation(Section& section, const AnalysedSignal& signal, double viscosity);

} // namespace gustbench
