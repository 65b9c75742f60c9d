#include "core/run/Run.h"

#include "core/base/Error.h"
#include "core/run/Lifecycle.h"
#include "core/run/Tunnel.h"
#include "core/storage/Disk.h"
#include "core/storage/RunFileWriter.h"

#include <QScopeGuard>

#include <algorithm>

namespace gustbench {
namespace {

using Clock = std::chrono::steady_clock;

/// Left to the rest of the computer, and for what is still queued when a run is stopped.
constexpr double reserveBytes = 200e6;

class JournalRecorder : public Recorder {
public:
    JournalRecorder(Campaign& campaign, const RunOptions& options) : m_campaign(campaign), m_options(options)
    {
    }

    RunSink& open(const RunDescription& run) override
    {
        m_run = run;
        // Journal and run file exist side by side until the second is verified.
        const double needed = 2 * runFileBytes(run, run.plan.protocol->durationS()) + reserveBytes;
        if (const std::optional<double> free = freeBytes(); free && *free < needed)
            throw Error(Text::tr("%1: the run needs %2 of disk space, but only %3 are free.")
                            .arg(m_campaign.folder(), formatBytes(needed), formatBytes(*free)));
        m_path = m_campaign.claimJournal(run.plan.name);
        return m_journal.emplace(*m_path, run);
    }

    void maintain(double wholeS) override
    {
        if (Clock::now() - m_lastSync >= m_options.syncInterval) {
            m_lastSync = Clock::now();
            m_journal->sync();
            show([&](RunState& state) { state.syncedS = wholeS; });
        }
        const std::optional<double> free = freeBytes();
        if (!free)
            return;
        const double fileBytes = runFileBytes(m_run, wholeS);
        const double bytesPerS = 2 * (runFileBytes(m_run, wholeS + 1) - fileBytes);
        const double timeLeftS = (*free - fileBytes - reserveBytes) / bytesPerS;
        show([&](RunState& state) {
            state.diskTimeLeftS = std::max(timeLeftS, 0.0);
            state.diskFreeBytes = *free;
        });
        if (timeLeftS < 0 && wholeS < m_run.plan.protocol->durationS())
            throw Error(Text::tr("The disk is nearly full: %1 are left.").arg(formatBytes(*free)));
    }

    void close() override { m_journal->sync(); }

    /// Closes the journal and gives its path; empty when none was opened.
    QString release()
    {
        const bool opened = m_journal.has_value();
        m_journal.reset();
        return opened ? *m_path : QString();
    }

private:
    std::optional<double> freeBytes() const
    {
        return m_options.freeBytes ? m_options.freeBytes() : freeDiskBytes(m_campaign.folder());
    }

    void show(const std::function<void(RunState&)>& change) const
    {
        if (m_options.monitor)
            m_options.monitor->update(change);
    }

    Campaign& m_campaign;
    const RunOptions& m_options;
    RunDescription m_run;
    std::shared_ptr<const QString> m_path;
    std::optional<JournalWriter> m_journal;
    Clock::time_point m_lastSync;
};

class FloatSource : public SampleSource {
public:
    std::size_t size() const override { return values.size(); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        std::copy_n(values.data() + first, samples.size(), samples.data());
    }

    std::vector<float> values;
};

class MemoryRecorder : public Recorder, RunSink {
public:
    RunSink& open(const RunDescription& run) override
    {
        record = {.title = Text::tr("Measurement"),
                  .isRun = true,
                  .simulated = run.simulated,
                  .provenance = run.toJson(),
                  .probeToRotorM = run.probeToRotorM};
        for (const RecordedChannel& channel : run.channels) {
            m_sources.push_back(std::make_shared<FloatSource>());
            m_sources.back()->values.reserve(nearestCount(run.plan.protocol->durationS() * channel.rateHz));
            record.channels.push_back({.name = channel.name,
                                       .unit = channel.unit,
                                       .rateHz = channel.rateHz,
                                       .column = static_cast<int>(m_sources.size()),
                                       .source = m_sources.back()});
        }
        for (const Protocol::Trigger& trigger : run.plan.protocol->triggers)
            record.events.push_back({trigger.timeS, "trigger", trigger.label});
        return *this;
    }

    Record record;

private:
    void started(const QJsonObject& facts) override { record.provenance["start"] = facts; }
    void actualAngles(std::span<const float> /*anglesDeg*/) override {}
    void event(const Event& event) override { record.events.push_back(event); }
    void samples(std::size_t channel, std::size_t first, std::span<const float> values) override
    {
        std::vector<float>& kept = m_sources[channel]->values;
        kept.resize(first, static_cast<float>(undefined));
        kept.insert(kept.end(), values.begin(), values.end());
    }

    std::vector<std::shared_ptr<FloatSource>> m_sources;
};

QStringList recoverEarlierRuns(Campaign& campaign, const Progress& progress)
{
    const Recovery recovery = campaign.recover(progress);
    QStringList warnings = recovery.warnings + recovery.failures;
    for (const QString& path : recovery.recovered)
        warnings << Text::tr("An earlier run that a crash had cut short was recovered as %1.").arg(path);
    return warnings;
}

void showPhase(const RunOptions& options, RunPhase phase)
{
    if (options.monitor)
        options.monitor->update([&](RunState& state) { state.phase = phase; });
}

} // namespace

RunOptions withLease(RunOptions options, const QString& holder)
{
    if (!options.lease && !options.fast)
        options.lease = Tunnel::instance().lease(holder);
    return options;
}

RunResult executeRun(Campaign& campaign, const Rig& rig, const RunPlan& plan, const RunOptions& options,
                     const Progress& progress)
{
    const auto idleAgain = qScopeGuard([&] { showPhase(options, RunPhase::Idle); });
    const QStringList recoveryWarnings = recoverEarlierRuns(campaign, progress);

    JournalRecorder recorder(campaign, options);
    RunResult result;
    try {
        result = conductRun(rig, plan, &campaign, recorder, options, progress);
    } catch (const std::exception&) {
        // The run has not reached time 0, so the journal holds only its description.
        if (const QString journal = recorder.release(); !journal.isEmpty())
            QFile::remove(journal);
        throw;
    }

    showPhase(options, RunPhase::Saving);
    const QString journal = recorder.release();
    SealedRun sealed;
    try {
        sealed = sealJournal(journal, result.status, result.reason);
    } catch (const Error& error) {
        throw Error(Text::tr("%1 The run file could not be made. %2 The data stay in %3, and are recovered "
                             "when the campaign is next opened.")
                        .arg(result.reason, error.message(), journal) +
                    (result.safe ? QString() : u' ' + result.warnings.join(u' ')));
    }
    if (sealed.path.isEmpty())
        throw Error((QStringList(result.reason) + sealed.warnings + result.warnings).join(u' '));
    result.path = sealed.path;
    result.warnings = recoveryWarnings + result.warnings + sealed.warnings;
    return result;
}

Record measure(const Rig& rig, const RunPlan& plan, const Campaign* campaign, const RunOptions& options,
               const Progress& progress)
{
    const auto idleAgain = qScopeGuard([&] { showPhase(options, RunPhase::Idle); });
    RunOptions own = options;
    own.fast = options.fast || !rig.anyReal();
    MemoryRecorder recorder;
    const RunResult result = conductRun(rig, plan, campaign, recorder, own, progress);
    if (result.cancelled && result.safe)
        throw Cancelled();
    if (result.status != RunStatus::Complete || !result.safe)
        throw Error((QStringList(result.reason) + result.warnings).join(u' '));
    recorder.record.warnings = result.warnings;
    std::ranges::stable_sort(recorder.record.events, {}, &Event::timeS);
    return std::move(recorder.record);
}

} // namespace gustbench
