#include "core/run/design/Demo.h"

#include "core/base/Error.h"
#include "core/run/Run.h"
#include "core/run/design/Designer.h"

#include <QDir>

namespace gustbench {
namespace {

struct DemoRun {
    Recipe recipe;
    QJsonObject rig;
    RunAnnotations annotations;
};

Recipe example(const QString& name)
{
    return Recipe::load(":/recipes/" + name + ".json");
}

std::vector<DemoRun> demoRuns()
{
    const Recipe fastSine = example("02-sine-compensated");
    std::vector<DemoRun> runs{
        {example("01-sine"), {}, {.tags = {"sine"}}},
        {fastSine.with("compensation", "none").with("name", "Sine 2.5 Hz, damped").with("note", {}),
         {},
         {.tags = {"sine"}}},
        {fastSine, {}, {.tags = {"sine"}}},
        {example("04-gust-fast").with("repetitions", 20), {}, {.tags = {"gust"}}},
        {example("06-turbulence").with("duration_s", 120).with("name", "Turbulence at 100 M"),
         {{"probe", QJsonObject{{"distance_m", 14.3}}}},
         {.tags = {"turbulence"}}},
    };
    for (const char* turbine : {"baseline", "heavy", "detuned"})
        runs.push_back({example("10-power-curve")
                            .with("duration_s", 360)
                            .with("name", QString("Turbine, %1").arg(turbine)),
                        {{"simulation", QJsonObject{{"turbine", turbine}}}},
                        {.tags = {"turbine"}, .configuration = turbine}});
    return runs;
}

} // namespace

std::vector<Recipe> exampleRecipes()
{
    std::vector<Recipe> recipes;
    for (const QFileInfo& file : QDir(":/recipes").entryInfoList({"*.json"}, QDir::Files, QDir::Name))
        recipes.push_back(Recipe::load(file.filePath()));
    return recipes;
}

QStringList makeDemoRuns(Campaign& campaign, const Progress& progress)
{
    const std::vector<DemoRun> runs = demoRuns();
    QStringList paths;
    for (const DemoRun& run : runs) {
        const double done = real(paths.size());
        const Progress part = progress.part(done / real(runs.size()), (done + 1) / real(runs.size()));
        const Rig rig(run.rig);
        Messages warnings;
        const RunPlan plan = planRecipe(run.recipe, rig, campaign, warnings, part.part(0, 0.3));
        const RunResult result = executeRun(campaign, rig, plan, {.fast = true}, part.part(0.3, 1));
        if (result.cancelled)
            throw Cancelled();
        if (result.status != RunStatus::Complete)
            throw Error(result.reason);
        campaign.annotate(result.path, run.annotations);
        campaign.saveRecipe(run.recipe.toJson());
        paths << result.path;
    }
    return paths;
}

} // namespace gustbench
