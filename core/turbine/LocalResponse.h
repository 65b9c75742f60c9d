#pragma once

#include "core/stochastic/Estimate.h"

namespace gustbench {

/// One step in time of a turbine's record. Any member may be missing.
struct ResponseStep {
    double x = undefined; ///< in the middle of the step
    double y = undefined;
    double change = undefined;   ///< of y
    double foreseen = undefined; ///< the change that the history of x alone leads one to expect
    double steady = undefined;   ///< the steady y that x stands for
};

struct LocalResponse {
    Estimate rate;        ///< of the relaxation, per step
    Estimate correlation; ///< see WindResponse
};

/// Fits the changes in a few ranges of x, since a controller changes the rate with the wind. The foreseen
/// change is the instrumental variable for y. `apart` is how many steps it takes the noise and the ripple on
/// y to lose their memory.
LocalResponse localResponseOf(std::span<const ResponseStep> steps, std::size_t apart);

} // namespace gustbench
