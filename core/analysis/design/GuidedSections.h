#pragma once

#include "core/analysis/Section.h"
#include "core/experiment/exchange/GuidedPath.h"

namespace gustbench {

/// One repetition of the wind that a recipe asks for. Its id is `wind`.
Section wantedWindSection(const Recipe& recipe, const Rig& rig);

/// The plots of all that is known so far, with the ids `wind`, `alignment` and those of the experiments'
/// kinds.
std::vector<Section> guidedSections(const GuidedPath& path, const Exchange& exchange,
                                    const Campaign& campaign);

} // namespace gustbench
