#include "core/analysis/Analysis.h"

namespace gustbench {

std::vector<Analysis> turbineAnalyses()
{
    return {};
}

} // namespace gustbench
