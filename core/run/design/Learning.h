#pragma once

#include "core/run/design/GridCalibrations.h"

namespace gustbench {

struct LearningRound {
    QString runPath;
    double rmsErrorMps = undefined;
    std::vector<double> measuredMps; ///< the ensemble mean over one repetition, on the grid's clock
};

struct Learning {
    std::vector<LearningRound> rounds;
    std::vector<double> wantedMps; ///< one repetition
    double rateHz = 0;
    std::size_t bestRound = 0;
    std::optional<Recipe> best; ///< plays the best round again
    QString recipePath;         ///< where the campaign keeps it
    QString ending;             ///< why it stopped, as a sentence
    bool aborted = false;       ///< by a fault or on request
    QStringList warnings;
};

/// Runs the design, compares the wind with the wanted one, corrects, and repeats, for at most `rounds` runs.
/// `afterRound` is called on this thread.
Learning learn(const Design& first, const GridCalibrations& calibrations, const Rig& rig, Campaign& campaign,
               std::size_t rounds, const RunOptions& options, const Progress& progress = {},
               const std::function<void(const Learning&)>& afterRound = {});

} // namespace gustbench
