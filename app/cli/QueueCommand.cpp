#include "app/cli/Campaigns.h"
#include "app/cli/RigOptions.h"
#include "core/analysis/Section.h"
#include "core/run/RunQueue.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output queue(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    if (invocation.operands.isEmpty())
        invocation.refuseWithout("RECIPE", {"sweep", "settle"});
    if (!options.flag("start"))
        invocation.refuseWithout("--start", {"fast", "arm"});
    const Rig rig = rigOf(invocation);
    const RunOptions runOptions = options.flag("start") ? runOptionsOf(invocation, rig) : RunOptions();
    std::vector<QueuedRun> added;
    for (const QString& path : invocation.operands)
        for (QueuedRun& run : sweepsOf(Recipe::load(path), QueueSweep::parseAll(options.text("sweep")),
                                       options.optionalNumber("settle").value_or(undefined)))
            added.push_back(std::move(run));

    RunQueue runs(added.empty() ? openCampaign(options.text("campaign"))
                                : openOrCreateCampaign(options.text("campaign")));
    if (options.flag("clear"))
        runs.remove([](const QueuedRun&) { return true; });
    if (options.flag("retry"))
        runs.retryFailed();
    if (!added.empty())
        runs.add(std::move(added));

    Output output;
    if (!runs.warning().isEmpty())
        output.warnings << runs.warning();
    QJsonArray paths;
    bool simulated = rig.anySimulated();
    for (const RunResult& result :
         options.flag("start") ? runs.run(rig, runOptions, invocation.progress) : std::vector<RunResult>()) {
        paths.append(result.path);
        simulated = simulated || result.simulated;
        output.warnings << result.warnings;
        if (result.status != RunStatus::Complete || !result.safe)
            output.failure = Text::tr("The queue has halted. %1")
                                 .arg(result.safe ? result.reason : result.warnings.back());
    }
    output.warnings.removeDuplicates();

    Table table{.header = {Text::tr("Run"), Text::tr("State"), Text::tr("File or reason")}};
    for (const QueuedRun& entry : runs.entries()) {
        table.rows.push_back(
            {entry.label, labelOf(entry.state), (entry.runFile + u' ' + entry.reason).trimmed()});
    }
    const QueueEstimate estimate = runs.estimate(rig);
    output.json = {{"runs", paths},
                   {"queue", queueListing(runs.entries())},
                   {"waiting", static_cast<qint64>(estimate.runs)},
                   {"duration_s", estimate.durationS},
                   {"disk_bytes", std::round(estimate.bytes)},
                   {"simulated", simulated}};
    output.text =
        table.rows.empty() ? Text::tr("The queue is empty.").translated() + u'\n' : plainText(table);
    if (estimate.runs > 0)
        output.text += estimate.text() + u' ' + Text::tr("--start runs them.") + u'\n';
    return output;
}

const CommandRegistration registration([] {
    const Schema own{
        Parameter::of(Parameter::Type::Text, "sweep", Text::tr("KEY=VALUES, several with “;” between them"))
            .explained(
                Text::tr("A key of the recipe, or probe.distance_m. Values are a list or FROM:STEP:TO.")),
        Parameter::number("settle", Text::tr("Time to settle before each run"), "s")
            .within(0, 3600)
            .explained(Text::tr("Default: 20 on a rig with a real device, else 0.")),
        Parameter::flag("start", Text::tr("Run all that wait")),
        Parameter::flag("retry", Text::tr("Let those that failed wait again")),
        Parameter::flag("clear", Text::tr("Empty the queue first"))};
    return std::vector<Command>{
        {.name = "queue",
         .operands = "[RECIPE...]",
         .summary = Text::tr("Add recipes to a campaign's queue, list it, or run it."),
         .example = "ou.json --campaign my-campaign --sweep probe.distance_m=1:1:14 --start --fast",
         .options = runningOptions() + own,
         .run = queue}};
});

} // namespace
} // namespace gustbench
