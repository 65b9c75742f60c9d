#pragma once

#include "core/analysis/Section.h"
#include "core/experiment/LearningExperiment.h"

namespace gustbench {

/// The wanted wind with the first and the best round's ensemble mean, and the error of each round. Without
/// an experiment they are empty.
std::vector<Figure> learningFigures(const LearningExperiment* learning = nullptr);

/// Those, a table of the rounds, and the keys of the command `learn`.
Section learningSection(const LearningExperiment& learning);

} // namespace gustbench
