#pragma once

#include "core/inspect/Inspection.h"

namespace gustbench {

/// Fits the cascade model of an inquiry into the analysis `cascade`, writes it into a file of its own in
/// `folder`, and gives a recipe for its surrogate wind. Throws if there is no usable model.
QJsonObject surrogateRecipeOf(Inquiry inquiry, const QString& folder, const Progress& progress = {});

} // namespace gustbench
