#pragma once

#include "core/stochastic/DriftChecks.h"
#include "core/turbine/LangevinCurve.h"
#include "core/turbine/Ripple.h"
#include "core/turbine/WindResponse.h"

namespace gustbench {

/// A drift field with its curve, and with all that tells how far they can be trusted.
struct LangevinFit {
    DriftField field;
    std::optional<Ripple> ripple; ///< if one was looked for and found
    double turnS = 0;             ///< x and y were averaged over this time
    Estimate fieldRatePerS;       ///< the field's mean relaxation rate
    std::optional<WindResponse> response;
    DriftChecks checks;
    LangevinCurve curve;

    /// The field's relaxation rate over that of the response to the wind: 1 with a faithful probe.
    Estimate slopeShare() const { return response ? ratioOf(fieldRatePerS, response->ratePerS) : Estimate{}; }
};

/// The curve from the other members: with the first check that fails, and with errors that allow for what is
/// known to bias its points. Behind a poor probe, the slopes are scaled to the response's rate.
LangevinCurve checkedCurveOf(const LangevinFit& fit);

} // namespace gustbench
