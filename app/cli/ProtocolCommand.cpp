#include "app/cli/Campaigns.h"
#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/analysis/design/PreviewFigures.h"
#include "core/base/Json.h"
#include "core/protocol/Damping.h"
#include "core/protocol/Remedy.h"
#include "core/run/design/Designer.h"
#include "core/storage/AngleTable.h"
#include "core/storage/RunFile.h"

#include <QFileInfo>

namespace gustbench {
namespace {

QJsonArray breachesJson(const Design& design)
{
    QJsonArray list;
    for (const Breach& breach : design.breaches)
        list.append(QJsonObject{
            {"kind", breach.key()},
            {"time_s", breach.timeS},
            {"shaft", breach.shaft ? QJsonValue(static_cast<int>(*breach.shaft + 1)) : QJsonValue()},
            {"value", jsonNumber(breach.value)},
            {"limit", jsonNumber(breach.limit)}});
    return list;
}

/// A slip such as `--out *.json` must not cost a recipe, a rig or a run.
void checkTablePath(const QString& path)
{
    if (path.endsWith(".json", Qt::CaseInsensitive) || (QFileInfo(path).isFile() && isRunFile(path)))
        throw UsageError(
            Text::tr("--out must name a table, and not a run file or a JSON file such as “%1”.").arg(path));
}

Output run(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    if (!options.has("plots"))
        invocation.refuseWithout("--plots", {"reduced"});
    checkTablePath(options.text("out"));
    const Recipe recipe = Recipe::load(invocation.operands.front());
    const Rig rig = rigOf(invocation);
    const std::shared_ptr<Campaign> campaign =
        options.has("campaign") ? openOrCreateCampaign(options.text("campaign")) : nullptr;
    const GridCalibrations calibrations = calibrationsFor(recipe, rig, campaign.get(), invocation.progress);
    const bool simulated = calibrations.simulated();
    const Design design = designProtocol(recipe, calibrations.context());
    const Prediction prediction = predictWind(design);
    const Section summary = designSummary(design, prediction);

    Output output{.json = summary.json, .text = plainText(summary), .warnings = design.warnings};
    if (const Message notice = dampingNotice(design, deliveredShare(design, prediction)); !notice.isEmpty())
        output.warnings << notice;
    QJsonArray remedies;
    for (const Breach& breach : design.breaches)
        output.warnings << breach.text();
    for (const Remedy& remedy :
         design.feasible() ? std::vector<Remedy>() : findRemedies(design, invocation.progress)) {
        output.warnings << Text::tr("It would work with %1.").arg(remedy.text());
        remedies.append(QJsonObject{{"key", remedy.path}, {"value", remedy.value}});
    }
    output.json["breaches"] = breachesJson(design);
    output.json["remedies"] = remedies;
    output.json["simulated"] = simulated;
    if (simulated)
        output.text += Text::tr("The calibrations are those of a simulated tunnel.\n");

    if (options.has("plots"))
        savePlots(previewFigures(design, prediction, {.reducedFrequency = options.flag("reduced")}),
                  simulated, invocation, output);
    // A controller plays whatever table it is given.
    if (options.has("out") && !design.feasible())
        output.failure = Text::tr("%1: the protocol is not feasible, so %2 was not written.")
                             .arg(invocation.operands.front(), options.text("out"));
    else if (options.has("out"))
        writeAngleTable(*design.protocol, options.text("out"));
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "protocol",
         .operands = "RECIPE",
         .summary = Text::tr("Turn a recipe into shaft angles, check the limits and predict the wind."),
         .example = "sine.json --campaign my-campaign --out angles.csv",
         .options =
             Schema{campaignOption(), rigOption(),
                    Parameter::of(Parameter::Type::File, "out", Text::tr("Write the angle table"))
                        .explained(Text::tr("CSV, or HDF5 for a name that ends in .h5.")),
                    Parameter::flag("reduced", Text::tr("Plot the spectrum against reduced frequency"))} +
             plotOptions(),
         .run = namingTheRecipe(run)}};
});

} // namespace
} // namespace gustbench
