#pragma once

#include "core/base/Message.h"
#include "core/run/QueuedRun.h"
#include "core/run/Run.h"

namespace gustbench {

struct QueueEstimate {
    std::size_t runs = 0;
    double durationS = 0; ///< with settling, but without ramps and travel
    double bytes = 0;

    Message text() const;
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
    /// Says so if the stored queue could not be read; else empty.
    const Message& warning() const { return m_warning; }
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
    void mark(qint64 id, QueuedRun::State state, const Message& reason = {}, const QString& runPath = {});
    std::optional<QueuedRun> takeNext();
    void checkAll(const Rig& rig, const RunOptions& options, const Progress& progress);

    const std::shared_ptr<Campaign> m_campaign;
    Message m_warning;
    mutable std::mutex m_mutex;
    std::vector<QueuedRun> m_entries;
};

/// The wait before a queued run, unless the user chooses another.
double usualSettleS(const Rig& rig);

} // namespace gustbench
