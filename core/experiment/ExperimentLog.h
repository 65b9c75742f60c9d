#pragma once

#include "core/storage/Campaign.h"

#include <QJsonObject>

#include <functional>
#include <optional>
#include <vector>

namespace gustbench {

/// All that a campaign keeps of an experiment: what was asked, and what each step has given.
struct ExperimentLog {
    enum class State { Open, Finished, Abandoned };

    /// Its paths are relative to the campaign's folder.
    struct Step {
        QString run; ///< empty for a simulated calibration, which keeps none
        QJsonObject result;
        QStringList products; ///< the calibrations or the recipe that it stored
        int table = 0;        ///< the number of the table that the lab played, if it did
    };

    QString kind; ///< the command that begins it
    QJsonObject rig;
    QJsonObject request; ///< asking for the same again resumes the experiment
    QJsonObject basis;   ///< what else it began with, such as calibrations
    std::vector<Step> steps;
    State state = State::Open;
    bool offline = false;
    int table = 0; ///< the number of the table that waits; 0 until that is written
    QString path;  ///< empty until it is saved

    bool asksTheSameAs(const ExperimentLog& other) const;
    /// Replaces its file in one step.
    void save(Campaign& campaign);
};

/// The campaign's latest experiment on an offline rig. Only that one can be open.
std::optional<ExperimentLog> latestOfflineLog(const Campaign& campaign);
/// The latest one that `fits`. Those that cannot be read are passed over.
std::optional<ExperimentLog> latestOfflineLog(const Campaign& campaign,
                                              const std::function<bool(const ExperimentLog&)>& fits);
/// The latest experiment that asked the same as `wanted`, if it is unfinished.
std::optional<ExperimentLog> unfinishedLogLike(const ExperimentLog& wanted, const Campaign& campaign);
/// Closes the open experiment on an offline rig, even if its file is damaged. What it has stored stays.
/// Gives its log as it was, if that could be read.
std::optional<ExperimentLog> abandonOfflineLog(Campaign& campaign);

} // namespace gustbench
