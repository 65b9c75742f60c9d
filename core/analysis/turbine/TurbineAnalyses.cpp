#include "core/analysis/turbine/TurbineAnalyses.h"

namespace gustbench {

std::vector<Analysis> turbineAnalyses()
{
    return {langevinAnalysis(),   powerCurveAnalysis(), operationAnalysis(),
            driftModelAnalysis(), compareAnalysis(),    rotorAnalysis()};
}

} // namespace gustbench
