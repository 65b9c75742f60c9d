#pragma once

#include "core/analysis/Section.h"
#include "core/run/design/Learning.h"

namespace gustbench {

/// The wanted wind with the first and the best round's ensemble mean, and the error of each round.
std::vector<Figure> learningFigures(const Learning& learning);

} // namespace gustbench
