#pragma once

#include "core/protocol/Prediction.h"

namespace gustbench {

/// The standard deviation of the predicted wind over that of the wanted one, without the flaps' own
/// turbulence. Undefined where no changing wind is wanted, or the dynamics are unknown.
double deliveredShare(const Design& design, const Prediction& prediction);

/// Says so if much less than is wanted will arrive, and the recipe does nothing against that. Else empty.
Message dampingNotice(const Design& design, double share);

} // namespace gustbench
