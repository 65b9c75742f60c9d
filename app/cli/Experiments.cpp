#include "app/cli/Experiments.h"

#include "app/cli/Console.h"
#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/base/Duration.h"
#include "core/base/Text.h"
#include "core/experiment/exchange/Sheet.h"
#include "core/run/ExperimentPlayer.h"

namespace gustbench {
namespace {

void addTimeNeeded(Output& output, const Experiment& experiment)
{
    output.json["minutes"] = tunnelTimeS(experiment) / 60;
    output.json["steps_left"] = static_cast<int>(experiment.remainingStepsS().size());
    output.text += timeNeededText(experiment) + u'\n';
}

} // namespace

Schema experimentOptions()
{
    return {Parameter::flag("estimate", Text::tr("Only say how much of the tunnel's time it needs")),
            Parameter::flag("restart", Text::tr("Begin anew, and do not resume an interrupted one"))};
}

RunOptions playingOptionsOf(const Invocation& invocation, const Rig& rig)
{
    return invocation.options.flag("estimate") ? RunOptions() : runOptionsOf(invocation, rig);
}

Output conduct(const std::shared_ptr<Experiment>& experiment, Campaign& campaign, const RunOptions& options,
               const Invocation& invocation)
{
    const Rig& rig = experiment->rig();
    const bool restart = invocation.given.contains("restart");
    const bool resumed = !restart && experiment->resume(campaign);
    if (invocation.options.flag("estimate")) {
        Output output{.json = {{"simulated", rig.anySimulated()}}};
        addTimeNeeded(output, *experiment);
        return output;
    }
    if (rig.offline())
        return outputOf(beginExchange(campaign, experiment, restart), campaign, invocation);

    if (resumed)
        printAside(
            Text::tr("Resuming after step %1. --restart begins anew.").arg(experiment->log().steps.size()));
    if (rig.anyReal())
        printAside(timeNeededText(*experiment));
    const ExperimentOutcome outcome = playOnDevices(*experiment, &campaign, options, invocation.progress);
    if (!outcome.failure.isEmpty() && experiment->products().isEmpty())
        throw Error((Messages(outcome.failure) + outcome.warnings).join(u' '));
    Output output = outputOf(reportOf(*experiment, campaign), invocation);
    output.warnings << outcome.warnings;
    output.warnings.removeDuplicates();
    output.json["resumed"] = resumed;
    if (!outcome.failure.isEmpty())
        output.json["reason"] = output.failure = outcome.failure;
    return output;
}

Output outputOf(const ExperimentReport& report, const Invocation& invocation)
{
    const Section& section = report.section;
    const bool blank = section.findings.empty() && section.tables.empty();
    Output output{section.json, blank ? QString() : plainText(section), section.warnings, report.failure};
    if (!report.summary.isEmpty())
        output.text += report.summary + u'\n';
    savePlots(section.figures, section.json["simulated"].toBool(), invocation, output);
    return output;
}

Output outputOf(const Exchange& exchange, const Campaign& campaign, const Invocation& invocation,
                bool withLastStep)
{
    Output output{.json = {{"simulated", false}}};
    if (exchange.experiment && (!exchange.waiting || exchange.accepted))
        output = outputOf(reportOf(*exchange.experiment, campaign), invocation);
    if (withLastStep && exchange.accepted && exchange.accepted->alignment) {
        const Section section = alignmentSection(*exchange.accepted);
        output.json["run"] = exchange.accepted->runPath;
        output.json["alignment"] = section.json["alignment"];
        output.text = plainText(section) + Text::tr("The run is %1").arg(exchange.accepted->runPath) +
                      "\n\n" + output.text;
        savePlots(section.figures, false, invocation, output);
    }
    output.warnings << exchange.warnings;
    output.warnings.removeDuplicates();
    output.json["experiment"] = exchange.experiment ? exchange.experiment->log().kind : QJsonValue();
    output.json["play"] = exchange.waiting ? exchange.waiting->path : QJsonValue();
    if (!exchange.waiting) {
        output.text += Text::tr("No table is waiting.") + u'\n';
        return output;
    }
    output.json["sheet"] = exchange.waiting->sheetPath;
    output.json["duration_s"] = exchange.waiting->layout.durationS;
    if (!exchange.experiment->rig().offline()->table.hasFan)
        output.json["fan"] = exchange.waiting->layout.markFan;
    output.text += (output.text.isEmpty() ? "" : "\n") + Text::tr("Play %1").arg(exchange.waiting->path) +
                   "\n\n" + exchange.sheet + u'\n';
    addTimeNeeded(output, *exchange.experiment);
    return output;
}

} // namespace gustbench
