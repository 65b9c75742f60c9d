#include "core/experiment/exchange/Exchange.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/experiment/exchange/ProbeCheck.h"
#include "core/experiment/exchange/RecordedRun.h"
#include "core/storage/ImportedRun.h"

#include <QFileInfo>

namespace gustbench {
namespace {

using State = ExperimentLog::State;

/// A table that cannot be framed leaves no trace, and one whose number is in the log is never another.
StoredTable writeTable(Campaign& campaign, Experiment& experiment, const RunPlan& plan, int number)
{
    const FramedTable framed = frameTable(*plan.protocol, experiment.pattern(), experiment.rig(), number);
    experiment.setTable(number, campaign);
    return StoredTable::write(campaign, number, framed, plan, experiment);
}

std::optional<StoredTable> waitingTable(Campaign& campaign, Experiment& experiment)
{
    if (experiment.log().state != State::Open)
        return {};
    const int number = experiment.log().table;
    std::optional<StoredTable> table = StoredTable::find(campaign, number);
    if (!campaign.writable() || (table && QFile::exists(table->path) && QFile::exists(table->sheetPath)))
        return table;
    if (table)
        return writeTable(campaign, experiment, table->plan(campaign), number);
    experiment.finishIfComplete(campaign);
    if (const RunPlan* plan = experiment.next())
        return writeTable(campaign, experiment, *plan,
                          number > 0 ? number : StoredTable::lastNumberIn(campaign) + 1);
    return {};
}

Exchange stateOf(Campaign& campaign, std::shared_ptr<Experiment> experiment)
{
    Exchange exchange{.waiting = waitingTable(campaign, *experiment)};
    if (exchange.waiting && QFile::exists(exchange.waiting->sheetPath))
        exchange.sheet = QString::fromUtf8(readWholeFile(exchange.waiting->sheetPath));
    if (!experiment->log().steps.empty())
        exchange.accepted = StoredTable::find(campaign, experiment->log().steps.back().table);
    exchange.experiment = std::move(experiment);
    return exchange;
}

void retire(const Campaign& campaign, int number)
{
    try {
        if (const std::optional<StoredTable> table = StoredTable::find(campaign, number))
            table->retire();
    } catch (const Error&) {
        // A damaged description names no files, and must not keep the experiment from being given up.
    }
}

std::shared_ptr<Experiment> latestExperiment(const Campaign& campaign)
{
    std::optional<ExperimentLog> log = latestOfflineLog(campaign);
    return log && log->state != State::Abandoned ? Experiment::restore(std::move(*log), campaign) : nullptr;
}

/// Throws if one of the campaign's recent tables, other than `waiting`, fits the recording better than
/// `evidence`.
void refuseIfOfAnotherTable(const Aligner& aligner, const Campaign& campaign, const StoredTable& waiting,
                            double evidence)
{
    constexpr int mostTried = 16;
    std::optional<StoredTable> best;
    const int last = StoredTable::lastNumberIn(campaign);
    for (int number = std::max(last - mostTried, 0) + 1; number <= last; ++number) {
        std::optional<StoredTable> other;
        try {
            other = number == waiting.number ? std::nullopt : StoredTable::find(campaign, number);
        } catch (const Error&) {
            continue; // an old table's damage is no reason to refuse this one's recording
        }
        if (const double own = other ? aligner.evidenceFor(other->layout) : 0;
            own > std::max(evidence, 0.0)) {
            evidence = own;
            best = std::move(other);
        }
    }
    if (!best)
        return;
    const Message cause =
        best->alignment
            ? Text::tr("This is a recording of table %1 (%2), which has been accepted already, as %3.")
                  .arg(QString::number(best->number), best->name, QFileInfo(best->runPath).fileName())
            : Text::tr("This is a recording of another table: number %1 (%2), which no longer waits.")
                  .arg(QString::number(best->number), best->name);
    throw Error(cause + u' ' +
                Text::tr("The table that waits is %1.").arg(QFileInfo(waiting.path).fileName()));
}

Alignment alignmentOf(Recording& recording, const StoredTable& table, const Rig& rig,
                      const Campaign& campaign)
{
    requireAnySignal(recording.signal);
    Messages warnings;
    if (recording.trigger && !recording.triggerWasNamed && !holdsPulses(*recording.trigger)) {
        warnings << Text::tr("The column “%1” holds no pulses, so the wind alone has placed the recording.")
                        .arg(recording.trigger->name);
        recording.trigger.reset();
    }
    const Aligner aligner(recording.signal, recording.trigger, rig.tunnel());
    // A recorder that ran through several tables holds this one too, so the others count only if it is weak.
    constexpr double beyondChance = 0.1;
    if (const double evidence = aligner.evidenceFor(table.layout); evidence < beyondChance)
        refuseIfOfAnotherTable(aligner, campaign, table, evidence);
    Alignment alignment = aligner.align(table.layout);
    alignment.warnings << warnings;
    return alignment;
}

/// Gives the experiment, whose log has the number of the undone step's table.
std::shared_ptr<Experiment> takeBack(Campaign& campaign)
{
    campaign.requireWritable();
    std::shared_ptr<Experiment> experiment = latestExperiment(campaign);
    if (!experiment)
        throw Error(Text::tr("%1: this campaign has no step to take back.").arg(campaign.folder()));
    const int following = experiment->log().table;
    experiment->undo(campaign);
    retire(campaign, following);
    return experiment;
}

} // namespace

Exchange exchangeIn(Campaign& campaign)
{
    std::shared_ptr<Experiment> experiment = latestExperiment(campaign);
    return experiment ? stateOf(campaign, std::move(experiment)) : Exchange();
}

Exchange beginExchange(Campaign& campaign, std::shared_ptr<Experiment> experiment, bool restart)
{
    campaign.requireWritable();
    const std::optional<ExperimentLog> latest = latestOfflineLog(campaign);
    const bool open = latest && latest->state == State::Open;
    if (open && restart && latest->asksTheSameAs(experiment->log())) {
        abandonExchange(campaign);
    } else if (open && !experiment->resume(campaign)) {
        if (const Exchange other = exchangeIn(campaign); other.waiting)
            throw Error(Text::tr("A table is waiting already: %1. Accept its recording first, or abandon it.")
                            .arg(other.waiting->path));
    }
    return stateOf(campaign, std::move(experiment));
}

Exchange acceptRecording(Campaign& campaign, std::span<const Record> files, const Settings& settings,
                         const Progress& progress)
{
    campaign.requireWritable();
    const Exchange before = exchangeIn(campaign);
    if (!before.waiting)
        throw Error(Text::tr("%1: no table is waiting in this campaign.").arg(campaign.folder()) +
                    (before.accepted
                         ? u' ' + Text::tr("The last one's recording has been accepted already, as %1.")
                                      .arg(QFileInfo(before.accepted->runPath).fileName())
                         : QString()));
    Experiment& experiment = *before.experiment;
    StoredTable table = *before.waiting;
    const RunPlan plan = table.plan(campaign);

    progress.setStage(Text::tr("Aligning the recording"));
    Recording recording(files, settings, experiment, campaign);
    ImportedRun run;
    QJsonObject result;
    try {
        table.alignment = alignmentOf(recording, table, experiment.rig(), campaign);
        requireAliveThroughout(recording.signal, plan, table.layout, table.alignment->clock);
        progress.report(0.3);
        run = runOf(recording, plan, table, experiment.rig());
        result = experiment.evaluate(
            {plan, run.record(),
             table.alignment->triggerColumn.isEmpty() ? table.alignment->clock.errorS : 0});
    } catch (const SettingError&) {
        throw;
    } catch (const Error& error) {
        throw Error(recording.record.path + ": " + error.message());
    }

    progress.setStage(Text::tr("Saving the run"));
    table.runPath = storeRun(campaign, run, progress.part(0.5, 0.9));
    table.save(campaign);
    experiment.take({.run = table.runPath, .result = result}, &campaign);
    Exchange after;
    try {
        after = stateOf(campaign, before.experiment);
    } catch (const Error& error) {
        throw Error(Text::tr("The recording was accepted as %1, but the next table could not be written. %2")
                        .arg(table.runPath, error.message()));
    }
    after.warnings = recording.assumptions + run.warnings;
    return after;
}

Exchange undoStep(Campaign& campaign)
{
    return stateOf(campaign, takeBack(campaign));
}

Exchange redoStep(Campaign& campaign)
{
    std::shared_ptr<Experiment> experiment = takeBack(campaign);
    if (const std::optional<StoredTable> played = StoredTable::find(campaign, experiment->log().table)) {
        writeTable(campaign, *experiment, played->plan(campaign), StoredTable::lastNumberIn(campaign) + 1);
        played->retire();
    }
    return stateOf(campaign, std::move(experiment));
}

void abandonExchange(Campaign& campaign)
{
    if (const std::optional<ExperimentLog> log = abandonOfflineLog(campaign))
        retire(campaign, log->table);
}

} // namespace gustbench
