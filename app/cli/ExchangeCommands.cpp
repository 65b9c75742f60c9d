#include "app/cli/Campaigns.h"
#include "app/cli/Experiments.h"
#include "app/cli/Inputs.h"
#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/base/Text.h"
#include "core/experiment/exchange/Recording.h"

namespace gustbench {
namespace {

Output accept(const Invocation& invocation)
{
    const std::shared_ptr<Campaign> campaign = openCampaign(invocation.options.text("campaign"));
    campaign->requireWritable();
    std::vector<Record> files = openRecords(invocation);
    return outputOf(acceptRecording(*campaign, files, invocation.options, invocation.progress), *campaign,
                    invocation, true);
}

Output experiment(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    if (options.flag("undo"))
        invocation.refuseWith("--undo", {"redo", "abandon"});
    if (options.flag("abandon"))
        invocation.refuseWith("--abandon", {"redo", "plots"});
    const std::shared_ptr<Campaign> campaign = openCampaign(options.text("campaign"));
    if (options.flag("abandon"))
        abandonExchange(*campaign);
    const Exchange exchange = options.flag("abandon") ? Exchange()
                              : options.flag("undo")  ? undoStep(*campaign)
                              : options.flag("redo")  ? redoStep(*campaign)
                                                      : exchangeIn(*campaign);
    return outputOf(exchange, *campaign, invocation, true);
}

const CommandRegistration registration([] {
    const Parameter campaign = campaignOption().needed().explained({});
    const Schema actions{
        Parameter::flag("undo", Text::tr("Take the last recording back, so that its table waits again")),
        Parameter::flag("redo", Text::tr("Take the last recording back, and write that step as a new table")),
        Parameter::flag("abandon", Text::tr("Give the experiment up, and keep what it has stored"))};
    return std::vector<Command>{
        {.name = "accept",
         .operands = "FILE...",
         .summary = Text::tr("Take the lab's recording of the table that waits, and write the next table."),
         .example = "recording.csv --campaign my-lab --trigger trigger",
         .options = Schema{campaign} + recordingSchema() + plotOptions(),
         .importOptions = importOptions(),
         .run = accept},
        {.name = "experiment",
         .summary = Text::tr("Show which table waits in a campaign, or undo, redo or abandon a step."),
         .example = "--campaign my-lab",
         .options = Schema{campaign} + actions + plotOptions(),
         .run = experiment}};
});

} // namespace
} // namespace gustbench
