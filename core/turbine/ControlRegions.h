#pragma once

#include "core/base/Numbers.h"

#include <optional>
#include <vector>

namespace gustbench {

/// The regions of a variable-speed controller, as they show in torque against speed. Units are those given.
struct ControlRegions {
    Range speeds;                     ///< of all the points
    std::optional<Range> partialLoad; ///< the speeds over which torque = constant × speed²
    double constant = undefined;
    double ratedTorque = undefined; ///< defined where the torque levels off above the partial load
    double ratedSpeed = undefined;  ///< the median speed at that torque

    double fullLoadFrom = undefined; ///< the speed at which that torque is reached

    static ControlRegions of(const std::vector<double>& speed, const std::vector<double>& torque);
};

} // namespace gustbench
