#include "core/run/Run.h"

#include "core/base/Error.h"
#include "core/run/JournalRecorder.h"
#include "core/run/Lifecycle.h"
#include "core/run/Tunnel.h"
#include "core/storage/Disk.h"
#include "core/storage/RunFileWriter.h"

#include <QScopeGuard>

#include <algorithm>

namespace gustbench {
namespace {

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
        constexpr double mostBytes = 4e9;
        if (const double bytes = runFileBytes(run, run.plan.protocol->durationS()); bytes > mostBytes)
            throw Error(
                Text::tr("This measurement would need %1 of memory, and %2 are allowed. Make it shorter.")
                    .arg(formatBytes(bytes), formatBytes(mostBytes)));
        record = {.title = Text::tr("Measurement").translated(),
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

Messages recoverEarlierRuns(Campaign& campaign, const Progress& progress)
{
    const Recovery recovery = campaign.recover(progress);
    Messages warnings = recovery.warnings + recovery.emptyJournals + recovery.failures;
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

RunOptions withLease(RunOptions options, const Message& holder)
{
    if (!options.lease && !options.fast)
        options.lease = Tunnel::instance().lease(holder);
    return options;
}

RunResult executeRun(Campaign& campaign, const Rig& rig, const RunPlan& plan, const RunOptions& options,
                     const Progress& progress)
{
    const auto idleAgain = qScopeGuard([&] { showPhase(options, RunPhase::Idle); });
    const Messages recoveryWarnings = recoverEarlierRuns(campaign, progress);

    JournalRecorder recorder(campaign, options);
    RunResult result;
    try {
        result = conductRun(rig, plan, &campaign, recorder, options, progress);
    } catch (const std::exception&) {
        recorder.discard();
        throw;
    }

    showPhase(options, RunPhase::Saving);
    SealedRun sealed;
    try {
        sealed = recorder.seal(result.status, result.reason);
    } catch (const Error& error) {
        const QString& journal = recorder.journalPath();
        throw Error(
            (journal.isEmpty()
                 ? error.message()
                 : Text::tr("%1 The run file could not be made. %2 The data stay in %3, and are recovered "
                            "when the campaign is next opened.")
                       .arg(result.reason, error.message(), journal)) +
            (result.safe ? QString() : u' ' + result.warnings.join(u' ')));
    }
    if (sealed.path.isEmpty())
        throw Error((Messages(result.reason) + sealed.warnings + result.warnings).join(u' '));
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
        throw Error((Messages(result.reason) + result.warnings).join(u' '));
    recorder.record.warnings = result.warnings;
    std::ranges::stable_sort(recorder.record.events, {}, &Event::timeS);
    return std::move(recorder.record);
}

} // namespace gustbench
