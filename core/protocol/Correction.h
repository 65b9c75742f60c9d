#pragma once

#include "core/protocol/Design.h"
#include "core/protocol/Ensemble.h"

namespace gustbench {

/// A run's wind against the wanted one, over one repetition and on the grid's clock.
struct WindComparison {
    Ensemble error; ///< measured minus wanted
    double rmsErrorMps =
        undefined; ///< of the ensemble mean, up to the k at which the flaps' own turbulence takes over
};

/// Throws when the run holds no wind to compare.
WindComparison compareWithWanted(const Design& design, const Channel& measuredWind);

/// The next design: the drive is corrected by `share` of the error, as far as the limits allow, and kept in
/// the recipe's key `learned`. Empty when the limits allow no step.
std::optional<Design> corrected(const Design& design, const WindComparison& comparison, double share);

/// The design's recipe with its drive fixed under `learned`, so that it plays the same angles again.
Recipe frozen(const Design& design, double rmsErrorMps);

} // namespace gustbench
