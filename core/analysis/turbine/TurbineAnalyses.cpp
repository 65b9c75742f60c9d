#include "core/analysis/turbine/TurbineAnalyses.h"

namespace gustbench {

std::vector<Analysis> turbineAnalyses()
{
    return {langevinAnalysis(), powerCurveAnalysis()};
}

} // namespace gustbench
