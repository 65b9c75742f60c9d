#include "core/protocol/Damping.h"

#include "core/base/Text.h"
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

Message dampingNotice(const Design& design, double share)
{
    constexpr double enough = 0.85;
    if (!(share < enough) || !design.feasible() || design.recipe.compensated() || design.recipe.learned())
        return {};
    return Text::tr("The flow damps this wind: %1 % of the wanted standard deviation will arrive.")
        .arg(qRound(100 * share));
}

} // namespace gustbench
