#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/experiment/ExperimentLog.h"
#include "core/signal/Record.h"
#include "core/storage/RunPlan.h"

#include <memory>

namespace gustbench {

/// A run of what an experiment asked for.
struct PlayedStep {
    const RunPlan& plan;
    const Record& run;
    /// One standard deviation of when the grid began, for a run that only its wind has placed in time.
    double clockErrorS = 0;
};

/// Work on the tunnel in steps: it says what to play next, and takes the run. It knows no device, no thread
/// and no window, and all its state follows from its log, so it can wait on disk between any two steps.
class Experiment {
public:
    virtual ~Experiment() = default;
    /// The experiment that a campaign has kept, of whichever kind.
    static std::unique_ptr<Experiment> restore(ExperimentLog log, const Campaign& campaign);

    const ExperimentLog& log() const { return m_log; }
    const Rig& rig() const { return m_rig; }
    virtual Message title() const = 0;
    /// How long each step that may still come plays. Some are estimates.
    virtual std::vector<double> remainingStepsS() const = 0;
    /// The recipe's key `grid`, which says how the shafts move together.
    virtual QJsonObject pattern() const { return {}; }
    /// Whether its steps end at another fan speed than they begin with.
    virtual bool changesFan() const { return false; }
    /// The columns that a recording must have instead of the wind. Empty if it is the wind that counts.
    virtual QStringList rawColumns() const { return {}; }
    /// Whether its runs belong in the campaign.
    virtual bool keepsRuns() const { return true; }

    /// Null when it is complete. It may throw, as when a protocol would break a limit.
    const RunPlan* next();
    /// The result of the next step. Throws, and changes nothing, if the run is of no use.
    virtual QJsonObject evaluate(const PlayedStep& step) const = 0;
    /// Adds the step, and with a campaign stores what it completes and then the log.
    void take(ExperimentLog::Step step, Campaign* campaign);
    /// Takes the last step back with what it has stored. Its run stays, and its table waits again.
    void undo(Campaign& campaign);
    /// Goes on where an unfinished experiment that asked the same has stopped. False if there is none.
    bool resume(const Campaign& campaign);
    /// Notes the table that waits, 0 for none, and saves the log.
    void setTable(int number, Campaign& campaign);
    /// Marks it as finished in the campaign if nothing is left to play.
    void finishIfComplete(Campaign& campaign);

    /// The absolute path of a run or product in the log.
    QString pathOf(const QString& stored) const;
    /// What all steps have stored, as absolute paths.
    QStringList products() const;

protected:
    explicit Experiment(ExperimentLog log);
    /// Brings the derived state in line with the log.
    virtual void digest() = 0;
    virtual std::optional<RunPlan> planNext() = 0;
    /// Stores what the steps so far have completed, and gives the paths. Calling it twice does no harm.
    virtual QStringList keepProducts(Campaign& campaign) = 0;

private:
    void changed();

    ExperimentLog m_log;
    Rig m_rig;
    QString m_folder;
    bool m_planned = false;
    std::optional<RunPlan> m_next;
};

/// Throws if the rig's acquisition replays a file, from which nothing can be calibrated or learned.
void requireLiveWind(const Rig& rig);

/// The wind of a run on the grid's clock, with at least four samples to each of the grid's steps.
Channel denseWindOf(const Record& run, double stepRateHz);

} // namespace gustbench
