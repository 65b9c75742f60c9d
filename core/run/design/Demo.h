#pragma once

#include "core/protocol/Recipe.h"
#include "core/storage/Campaign.h"

namespace gustbench {

/// The example recipes that come with the program, in the order of their files.
std::vector<Recipe> exampleRecipes();

/// Adds a tour of simulated runs to the campaign, and gives their paths.
QStringList makeDemoRuns(Campaign& campaign, const Progress& progress = {});

} // namespace gustbench
