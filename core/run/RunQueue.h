#pragma once

#include "core/protocol/Recipe.h"
#include "core/run/Run.h"

namespace gustbench {

/// The values that one key of a recipe takes in turn, or the probe's distance from the grid.
struct QueueSweep {
    static constexpr const char* positionKey = "probe.distance_m";

    QString key;
    std::vector<QJsonValue> values;

    /// `values` is a list such as `5, 6, 7` or `none, measured`, or a range FROM:STEP:TO.
    static QueueSweep parse(const QString& key, const QString& values);
    /// From `KEY=VALUES; KEY=VALUES`.
    static std::vector<QueueSweep> parseAll(const QString& text);
};

struct QueuedRun {
    enum class State { Waiting, Running, Done, Failed };

    QJsonObject recipe;
    QString label;
    double probeDistanceM = undefined; ///< undefined leaves it as the rig has it
    double settleS = 0;
    double durationS = 0;
    qint64 id = 0;
    State state = State::Waiting;
    QString runFile; ///< its name in the campaign's runs
    QString reason;  ///< why it has failed

    QJsonObject toJson() const;
};

QString labelOf(QueuedRun::State state);

/// One run for each combination, with the last sweep changing fastest. Throws on a value that the recipe
/// refuses.
std::vector<QueuedRun> sweepsOf(const Recipe& recipe, const std::vector<QueueSweep>& sweeps, double settleS);

struct QueueEstimate {
    std::size_t runs = 0;
    double durationS = 0; ///< with settling, but without ramps and travel
    double bytes = 0;

    QString text() const;
};

/// The runs that wait in a campaign. Each change goes to the disk at once. Any thread may use it.
class RunQueue {
public:
    /// Like executeRun().
    using Runner =
        std::function<RunResult(Campaign&, const Rig&, const RunPlan&, RunOptions, const Progress&)>;

    /// It starts nothing. A run that a crash has cut short counts as failed.
    explicit RunQueue(std::shared_ptr<Campaign> campaign);

    const Campaign& campaign() const { return *m_campaign; }
    std::vector<QueuedRun> entries() const;
    /// Of those that wait.
    QueueEstimate estimate(const Rig& rig) const;

    void add(std::vector<QueuedRun> runs);
    /// These leave a run alone that is going on.
    void remove(const std::function<bool(const QueuedRun&)>& which);
    void move(qint64 id, int places);
    void retryFailed();

    /// Checks all that wait, and then runs them in turn. The first that does not complete halts the queue:
    /// its result is the last of those given, or its Error is thrown.
    std::vector<RunResult> run(const Rig& rig, const RunOptions& options, const Progress& progress = {},
                               const Runner& runner = executeRun);

private:
    void change(const std::function<void(std::vector<QueuedRun>&)>& edit);
    void mark(qint64 id, QueuedRun::State state, const QString& reason = {}, const QString& runPath = {});
    std::optional<QueuedRun> takeNext();
    void checkAll(const Rig& rig, const RunOptions& options, const Progress& progress);

    const std::shared_ptr<Campaign> m_campaign;
    mutable std::mutex m_mutex;
    std::vector<QueuedRun> m_entries;
};

} // namespace gustbench
