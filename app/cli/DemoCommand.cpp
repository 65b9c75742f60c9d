#include "app/cli/Command.h"
#include "app/cli/Plots.h"
#include "core/analysis/Analysis.h"
#include "core/run/design/Demo.h"

#include <QDir>
#include <QJsonArray>

namespace gustbench {
namespace {

QStringList plotRun(const QString& runPath, const QString& folder, const Progress& progress)
{
    const AnalysisInput input({openRunFile(runPath)});
    std::vector<Figure> figures;
    for (const char* id : {"analyze", "langevin"}) {
        const Analysis analysis = analysisById(id);
        for (Figure& figure :
             runMethod(analysis.methods.front(), input, Settings(analysis.parameters, {}), progress)
                 .figures) {
            figure.title = Text::tr("%1 (simulated): %2").arg(input.records().front().title, figure.title);
            figures.push_back(std::move(figure));
        }
    }
    return savePlots(figures, QDir(folder).filePath(QFileInfo(runPath).completeBaseName()));
}

Output run(const Invocation& invocation)
{
    const std::shared_ptr<Campaign> campaign =
        Campaign::openOrCreate(invocation.operands.front(), Text::tr("Demo (simulated)"));
    const QStringList runs = makeDemoRuns(*campaign, invocation.progress);
    Output output{.json = {{"campaign", campaign->folder()}, {"runs", QJsonArray::fromStringList(runs)}},
                  .text =
                      Text::tr("Simulated runs in %1:\n  %2\n").arg(campaign->folder(), runs.join("\n  "))};
    if (invocation.options.has("plots")) {
        QStringList plots;
        for (const QString& path : runs)
            plots << plotRun(path, invocation.options.text("plots"), invocation.progress);
        output.json["plots"] = QJsonArray::fromStringList(plots);
        output.text += Text::tr("%1 plots in %2\n").arg(plots.size()).arg(invocation.options.text("plots"));
    }
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "demo",
         .operands = "DIR",
         .summary =
             Text::tr("Make a campaign of simulated runs: sines, gusts, turbulence and three turbines."),
         .example = "demo-campaign",
         .options = {plotsOption()},
         .drawingOptions = {"plots"},
         .run = run}};
});

} // namespace
} // namespace gustbench
