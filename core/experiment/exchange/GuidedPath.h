#pragma once

#include "core/base/Message.h"
#include "core/experiment/LearningExperiment.h"
#include "core/experiment/exchange/Exchange.h"
#include "core/protocol/Remedy.h"

// The way from a lab's data sheet to a learned wind. How far it has come follows from the campaign alone.

namespace gustbench {

struct GuidedPath {
    enum class Step { Campaign, DataSheet, Wind, Calibration, Learning, Result };

    Step step = Step::Campaign; ///< the first that is not done
    Message obstacle;           ///< what could not be read or designed for that step

    /// Each is there once the steps before have given it.
    std::optional<Rig> rig;
    QString rigPath; ///< empty for a rig that only an experiment has kept
    std::optional<Recipe> recipe;
    std::optional<GridCalibrations> calibrations;
    std::optional<Design> design;
    std::vector<Remedy> remedies; ///< for a design that is not feasible
    std::shared_ptr<const LearningExperiment> learned;
};

/// Where the campaign has no rig or wind of its own, those of the exchange's experiment count.
GuidedPath guidedPathIn(const Campaign& campaign, const Exchange& exchange);

/// Saves an offline rig as the campaign's `rig.json`. It never replaces a rig with devices.
void keepGuidedRig(Campaign& campaign, const Rig& rig);
/// Throws unless the recipe asks for a wind.
void keepGuidedRecipe(Campaign& campaign, const Recipe& recipe);

/// An IEC gust in few words: `mean`, `magnitude` and `length_s`.
Schema simpleGustSchema();
/// It is repeated 50 times, with a period of four times its length.
Recipe simpleGust(const Settings& settings);
/// The values of simpleGustSchema() that give this recipe, if any do.
std::optional<QJsonObject> asSimpleGust(const Recipe& recipe);

/// Measures what is missing, or all anew if nothing is.
std::shared_ptr<Experiment> calibrationFor(const GridCalibrations& before, const Recipe& recipe);

/// Writes the best round as a complete table in the lab's form. No recording of it is expected.
void writeLearnedTable(const LearningExperiment& learning, const QString& path);

/// Whether an experiment on an offline rig is open, or its log is damaged. It writes nothing.
bool hasOpenExchange(const Campaign& campaign);

} // namespace gustbench
