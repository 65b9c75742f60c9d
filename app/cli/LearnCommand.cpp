#include "app/cli/Campaigns.h"
#include "app/cli/Experiments.h"
#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/base/Text.h"
#include "core/experiment/LearningExperiment.h"
#include "core/run/design/Designer.h"

namespace gustbench {
namespace {

Output run(const Invocation& invocation)
{
    const Recipe recipe = Recipe::load(invocation.operands.front());
    const Rig rig = rigOf(invocation);
    const RunOptions options = playingOptionsOf(invocation, rig);
    const std::shared_ptr<Campaign> campaign = openOrCreateCampaign(invocation.options.text("campaign"));
    campaign->requireWritable();
    const GridCalibrations calibrations = calibrationsFor(recipe, rig, campaign.get(), invocation.progress);
    return conduct(
        std::make_shared<LearningExperiment>(recipe, calibrations, invocation.options.integer("iterations")),
        *campaign, options, invocation);
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "learn",
         .operands = "RECIPE",
         .summary =
             Text::tr("Run, compare with the wanted wind, correct and repeat; keep the best protocol."),
         .example = "gust.json --campaign my-campaign --iterations 5 --fast",
         .options = runningOptions() +
                    Schema{Parameter::integer("iterations", Text::tr("The most runs to make"))
                               .within(1, 100)
                               .byDefault(5)} +
                    experimentOptions() + plotOptions(),
         .run = namingTheRecipe(run)}};
});

} // namespace
} // namespace gustbench
