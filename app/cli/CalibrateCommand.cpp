#include "app/cli/Campaigns.h"
#include "app/cli/Experiments.h"
#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/analysis/design/CalibrationFigures.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/experiment/StaticTable.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output importTable(const Invocation& invocation, GridCalibrations calibrations)
{
    try {
        importStaticTable(calibrations, invocation.options);
    } catch (const SettingError& error) {
        if (error.key() != "table_fan")
            throw;
        throw UsageError(Text::tr("--table needs either --table-fan or --fan-column.") + u' ' +
                         error.message());
    }
    const std::shared_ptr<Campaign> campaign = openOrCreateCampaign(invocation.options.text("campaign"));
    const QStringList paths = calibrations.keepIn(*campaign);
    ExperimentReport report{calibrationSection(calibrations), paths.join(u'\n')};
    report.section.json["calibrations"] = QJsonArray::fromStringList(paths);
    return outputOf(report, invocation);
}

Output run(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    if (options.has("table"))
        invocation.refuseWith("--table", keysOf(CalibrationExperiment::schema() + experimentOptions())
                                             << "arm");
    else
        invocation.refuseWithout("--table", keysOf(staticTableSchema()));
    const QString part = options.text("part");
    if (part != "both")
        invocation.refuseWith("--part " + part,
                              keysOf(part == "static" ? CalibrationExperiment::multisineSchema()
                                                      : CalibrationExperiment::sweepSchema()));
    const Rig rig = rigOf(invocation);
    const std::optional<Recipe> recipe =
        options.has("recipe") ? std::optional(Recipe::load(options.text("recipe"))) : std::nullopt;
    const QJsonObject grid = recipe ? recipe->grid() : QJsonObject();
    if (options.has("table"))
        return importTable(invocation, {rig, grid});

    const RunOptions playing = playingOptionsOf(invocation, rig);
    const std::shared_ptr<Campaign> campaign = openOrCreateCampaign(options.text("campaign"));
    campaign->requireWritable();
    // What is about to be replaced need not be readable.
    const GridCalibrations before(rig, grid, part == "dynamic" ? campaign.get() : nullptr);
    return conduct(std::make_shared<CalibrationExperiment>(before, options, recipe ? &*recipe : nullptr),
                   *campaign, playing, invocation);
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "calibrate",
         .summary =
             Text::tr("Measure the grid's static transfer function and dynamic response, or import a table."),
         .example = "--campaign my-campaign --fan-speeds 0.25,0.4",
         .options =
             Schema{campaignOption().needed(), rigOption(), armOption(),
                    Parameter::of(Parameter::Type::File, "recipe", Text::tr("A recipe to calibrate for"))} +
             CalibrationExperiment::schema() + experimentOptions() + staticTableSchema() + plotOptions(),
         .run = run}};
});

} // namespace
} // namespace gustbench
