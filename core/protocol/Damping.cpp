#include "core/protocol/Damping.h"

#include "core/signal/Shaping.h"

namespace gustbench {

double deliveredShare(const Design& design, const Prediction& prediction)
{
    if (design.wantedMps.empty() || prediction.dynamicMps.empty())
        return undefined;
    constexpr double steadyMps = 1e-3;
    const double wantedMps = rmsAbout(design.wantedMps, meanOf(design.wantedMps));
    return wantedMps > steadyMps ? rmsAbout(prediction.dynamicMps, meanOf(prediction.dynamicMps)) / wantedMps
                                 : undefined;
}

} // namespace gustbench
