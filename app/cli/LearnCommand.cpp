#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/analysis/design/LearningFigures.h"
#include "core/run/design/Designer.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output run(const Invocation& invocation)
{
    const Recipe recipe = Recipe::load(invocation.operands.front());
    const Rig rig = rigOf(invocation);
    const RunOptions options = runOptionsOf(invocation, rig);
    const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(invocation.options.text("campaign"));
    campaign->requireWritable();
    const GridCalibrations calibrations = calibrationsFor(recipe, rig, campaign.get(), invocation.progress);
    const Design design = designProtocol(recipe, calibrations.context());
    const Learning learning = learn(design, calibrations, rig, *campaign,
                                    invocation.options.integer("iterations"), options, invocation.progress);
    if (learning.rounds.empty())
        throw Error(learning.ending);

    QJsonArray iterations;
    Table table{.header = {Text::tr("Round"), Text::tr("RMS error (m/s)"),
                           rig.anySimulated() ? Text::tr("Simulated run") : Text::tr("Run")}};
    for (const LearningRound& round : learning.rounds) {
        iterations.append(QJsonObject{{"run", round.runPath}, {"rms_error", round.rmsErrorMps}});
        table.rows.push_back(
            {QString::number(iterations.size()), formatNumber(round.rmsErrorMps, 3), round.runPath});
    }
    Output output{.json = {{"iterations", iterations},
                           {"best_iteration", static_cast<int>(learning.bestRound + 1)},
                           {"recipe", learning.recipePath},
                           {"reason", learning.ending},
                           {"simulated", rig.anySimulated()}},
                  .text =
                      plainText(table) +
                      Text::tr("%1 Round %2 was the best; its recipe is %3\n")
                          .arg(learning.ending, QString::number(learning.bestRound + 1), learning.recipePath),
                  .warnings = design.warnings + learning.warnings,
                  .failure = learning.aborted ? learning.ending : QString()};
    savePlots(learningFigures(learning), rig.anySimulated(), invocation, output);
    return output;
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
                    plotOptions(),
         .run = namingTheRecipe(run)}};
});

} // namespace
} // namespace gustbench
