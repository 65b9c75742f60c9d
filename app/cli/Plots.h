#pragma once

#include "app/cli/Command.h"
#include "core/figure/Figure.h"

namespace gustbench {

/// `--plots` and `--plot-format`.
Schema plotOptions();

/// With `--plots`, writes a file for each figure, named by its id, and adds the paths to the output's
/// `plots`.
void savePlots(std::vector<Figure> figures, bool simulated, const Invocation& invocation, Output& output,
               const QString& subfolder = {});

} // namespace gustbench
