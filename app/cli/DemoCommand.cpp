#include "app/cli/Campaigns.h"
#include "app/cli/Command.h"
#include "app/cli/Plots.h"
#include "core/analysis/Analysis.h"
#include "core/run/design/Demo.h"

#include <QFileInfo>
#include <QJsonArray>

namespace gustbench {
namespace {

std::vector<Figure> figuresOf(const QString& runPath, const Progress& progress)
{
    const AnalysisInput input({openRunFile(runPath)});
    std::vector<Figure> figures;
    for (const char* id : {"analyze", "langevin"}) {
        const Analysis analysis = analysisById(id);
        for (Figure& figure :
             runMethod(analysis.methods.front(), input, Settings(analysis.parameters, {}), progress)
                 .figures) {
            figure.title = input.records().front().title + ": " + figure.title;
            figures.push_back(std::move(figure));
        }
    }
    return figures;
}

Output run(const Invocation& invocation)
{
    const std::shared_ptr<Campaign> campaign =
        openOrCreateCampaign(invocation.operands.front(), Text::tr("Demo (simulated)"));
    const QStringList runs = makeDemoRuns(*campaign, invocation.progress);
    Output output{.json = {{"campaign", campaign->folder()},
                           {"runs", QJsonArray::fromStringList(runs)},
                           {"simulated", true}},
                  .text =
                      Text::tr("Simulated runs in %1:\n  %2\n").arg(campaign->folder(), runs.join("\n  "))};
    if (invocation.options.has("plots"))
        for (const QString& path : runs)
            savePlots(figuresOf(path, invocation.progress), true, invocation, output,
                      QFileInfo(path).completeBaseName());
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "demo",
         .operands = "DIR",
         .summary =
             Text::tr("Make a campaign of simulated runs: sines, gusts, turbulence and three turbines."),
         .example = "demo-campaign",
         .options = plotOptions(),
         .run = run}};
});

} // namespace
} // namespace gustbench
