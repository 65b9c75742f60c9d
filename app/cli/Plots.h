#pragma once

#include "core/analysis/Figure.h"
#include "core/base/Parameter.h"

#include <QStringList>

namespace gustbench {

Parameter plotsOption();

/// One PNG for each figure, named by its id. Gives the paths.
QStringList savePlots(const std::vector<Figure>& figures, const QString& folder);

} // namespace gustbench
