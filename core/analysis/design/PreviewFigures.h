#pragma once

#include "core/analysis/Section.h"
#include "core/protocol/Prediction.h"

namespace gustbench {

struct PreviewOptions {
    bool reducedFrequency = false;
};

/// With the ids `wind`, `angles`, `spectrum`, `shape_factor`, `distribution`, `increments`, `blockage`,
/// `fan`.
std::vector<Figure> previewFigures(const Design& design, const Prediction& prediction,
                                   const PreviewOptions& options = {});

/// The same with only their titles and axes.
std::vector<Figure> blankPreviewFigures();

/// Key figures, and the JSON keys `feasible`, `predicted` and `protocol`.
Section designSummary(const Design& design, const Prediction& prediction);

/// The quasi-steady, designable and highly unsteady regimes. `perK` is the axis's value at k = 1.
std::vector<Shade> regimeShades(double perK, Range axis);

} // namespace gustbench
