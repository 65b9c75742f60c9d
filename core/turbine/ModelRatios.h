#pragma once

#include "core/turbine/ModelStudies.h"

namespace gustbench {

// What one turbine configuration's drift model predicts, over what a baseline's does.

/// The ratio of the mean reaction times.
struct ReactionRatio {
    Estimate ratio;
    bool significant = false;

    /// At 5 % for so many `comparisons` together.
    static ReactionRatio of(const Reaction& reaction, const Reaction& baseline, std::size_t comparisons);
};

/// The ratio of the drifts at one cell of the baseline's field.
struct DriftRatio {
    std::size_t cell = 0;     ///< its index
    Estimate ratio;           ///< undefined where the baseline's drift is near zero
    bool significant = false; ///< at 5 % for the field as a whole
};

/// At each cell that both fields populate and both models cover.
std::vector<DriftRatio> driftRatiosOf(const DriftField& field, const ReplicatedModel& fitted,
                                      const DriftField& baselineField, const ReplicatedModel& baseline);

/// A map of the mean power, with the error of each cell.
struct UncertainMap {
    StudyMap map;
    std::vector<Estimate> cells;
    std::size_t windBins = 0; ///< of the model

    static UncertainMap of(const ReplicatedModel& fitted, StudyWind wind, const StudyScale& scale,
                           const Progress& progress = {});
};

struct MapRatio {
    StudyMap ratios; ///< a cell is outside where it is so in either map
    std::vector<bool> significant;

    static MapRatio of(const UncertainMap& map, const UncertainMap& baseline);
};

} // namespace gustbench
