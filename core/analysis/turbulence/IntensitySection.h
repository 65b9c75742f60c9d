#pragma once

#include "core/analysis/Section.h"

#include <span>

namespace gustbench {

/// Adds the plot, the table and the JSON of turbulence intensity (a fraction) in classes of wind speed,
/// beside the IEC classes. Pairs with an undefined value are left out.
void addIntensityBySpeed(Section& section, std::span<const double> speedsMps,
                         std::span<const double> intensities, double classWidthMps);

} // namespace gustbench
