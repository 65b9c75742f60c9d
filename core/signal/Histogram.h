#pragma once

#include "core/base/Numbers.h"

#include <span>
#include <vector>

namespace gustbench {

/// A probability density in bins of equal width.
struct BinnedDensity {
    std::vector<double> centres;
    std::vector<double> density;
};

/// In 15 to 61 bins over `range`. Values outside it count towards the total. An empty bin holds 0.
BinnedDensity densityWithin(std::span<const double> values, Range range);

} // namespace gustbench
