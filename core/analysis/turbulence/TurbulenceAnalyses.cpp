#include "core/analysis/Analysis.h"

namespace gustbench {

std::vector<Analysis> turbulenceAnalyses()
{
    return {};
}

} // namespace gustbench
