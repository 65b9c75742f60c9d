#pragma once

#include "core/base/Message.h"
#include "core/run/Lifecycle.h"
#include "core/storage/RunFileWriter.h"

#include <chrono>
#include <optional>

namespace gustbench {

/// Records a run into a campaign's journal, and watches the disk. If the campaign is moved or deleted
/// meanwhile, the journal follows it, or goes on in a campaign made for the purpose.
class JournalRecorder : public Recorder {
public:
    JournalRecorder(Campaign& campaign, const RunOptions& options) : m_campaign(campaign), m_options(options)
    {
    }

    RunSink& open(const RunDescription& run) override;
    void maintain(double recordedS) override;
    void close() override { m_journal->sync(); }

    /// For a run that has not reached time 0, whose journal holds only its description.
    void discard();
    /// Makes the run file. Its warnings say so if it is not where the run began.
    SealedRun seal(RunStatus status, const Message& reason);
    /// Where the samples are now.
    const QString& journalPath() const { return m_path; }

private:
    /// False if the journal is still in its place.
    bool followJournal();
    std::optional<double> freeBytes() const;
    void show(const std::function<void(RunState&)>& change) const;

    Campaign& m_campaign;
    const RunOptions& m_options;
    RunDescription m_run;
    std::shared_ptr<Campaign> m_rescue;
    std::shared_ptr<const QString> m_claim;
    QString m_path;
    bool m_displaced = false;
    std::optional<JournalWriter> m_journal;
    std::chrono::steady_clock::time_point m_lastSync;
};

} // namespace gustbench
