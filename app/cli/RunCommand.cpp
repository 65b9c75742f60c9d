#include "app/cli/Campaigns.h"
#include "app/cli/Experiments.h"
#include "app/cli/RigOptions.h"
#include "core/base/Files.h"
#include "core/experiment/RunExperiment.h"
#include "core/run/design/Designer.h"

namespace gustbench {
namespace {

Output run(const Invocation& invocation)
{
    const QString& path = invocation.operands.front();
    requireFile(path);
    const std::optional<Recipe> recipe = isRunFile(path) ? std::nullopt : std::optional(Recipe::load(path));
    const Rig rig = rigOf(invocation);
    const RunOptions options = runOptionsOf(invocation, rig);
    const std::shared_ptr<Campaign> campaign = openOrCreateCampaign(invocation.options.text("campaign"));

    Output output;
    const RunPlan plan = recipe ? planRecipe(*recipe, rig, *campaign, output.warnings, invocation.progress)
                                : planRepetition(path, rig, output.warnings);
    if (rig.offline()) {
        Exchange exchange = beginExchange(*campaign, std::make_shared<RunExperiment>(rig, plan));
        exchange.warnings = output.warnings;
        return outputOf(exchange, *campaign, invocation);
    }
    const RunResult result = executeRun(*campaign, rig, plan, options, invocation.progress);
    output.warnings << result.warnings;
    output.json = {{"run", result.path},
                   {"status", keyOf(result.status)},
                   {"simulated", result.simulated},
                   {"stop_confirmed", result.safe},
                   {"reason", result.reason.translated()}};
    output.text = (result.simulated ? Text::tr("Simulated run, %1: %2\n") : Text::tr("Run, %1: %2\n"))
                      .arg(keyOf(result.status), result.path);
    if (result.status != RunStatus::Complete || !result.safe)
        output.failure = result.safe ? result.reason
                                     : Text::tr("%1 A device has not confirmed its stop.").arg(result.reason);
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "run",
         .operands = "RECIPE",
         .summary =
             Text::tr("Run a recipe and record it. A run file in its place repeats that run's angles."),
         .example = "sine.json --campaign my-campaign --fast",
         .options = runningOptions(),
         .run = namingTheRecipe(run)}};
});

} // namespace
} // namespace gustbench
