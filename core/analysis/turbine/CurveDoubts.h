#pragma once

#include "core/analysis/Section.h"
#include "core/turbine/LangevinFit.h"

namespace gustbench {

// Words for what a Langevin curve was corrected for, and for the checks that it has failed.

/// A few words, for a legend or a table.
Message nameOf(CurveDoubt doubt);

/// Why x is not the wind that drives y; empty if nothing says so.
Message windObjectionTo(const LangevinFit& fit);
Messages curveWarningsOf(const LangevinFit& fit);

/// The ripple, the delay, the probe's correlation and the relaxation time, as findings and JSON.
void addCorrections(Section& section, const LangevinFit& fit, double delayS);

} // namespace gustbench
