#include "core/analysis/Analysis.h"

namespace gustbench {

std::vector<Analysis> designAnalyses()
{
    return {};
}

} // namespace gustbench
