#include "app/cli/Plots.h"
#include "app/cli/RigOptions.h"
#include "core/analysis/design/CalibrationFigures.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output run(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    const QStringList sweeps = keysOf(GridCalibrations::sweepSchema());
    const QStringList multisine = keysOf(GridCalibrations::multisineSchema());
    if (options.has("table"))
        invocation.refuseWith("--table", sweeps + multisine + QStringList{"part", "arm"});
    else
        invocation.refuseWithout("--table", keysOf(GridCalibrations::tableSchema()));
    if (const QString only = options.text("part"); only != "both")
        invocation.refuseWith("--part " + only, only == "static" ? multisine : sweeps);
    if (options.has("table") && options.has("fan_column") == options.has("table_fan"))
        throw UsageError(Text::tr("--table needs either --table-fan or --fan-column."));
    const Rig rig = rigOf(invocation);
    const QJsonObject grid =
        options.has("recipe") ? Recipe::load(options.text("recipe")).grid() : QJsonObject();
    const QString part = options.has("table") ? "table" : options.text("part");
    const RunOptions measuring{.lease = part == "table" ? nullptr : leaseOf(invocation, rig)};
    const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(options.text("campaign"));
    campaign->requireWritable();

    // What is about to be replaced need not be readable.
    GridCalibrations calibrations(rig, grid, part == "dynamic" ? campaign.get() : nullptr);
    if (part == "table")
        calibrations.importStatics(options);
    else if (part != "dynamic")
        calibrations.measureStatics(options, campaign.get(), measuring,
                                    invocation.progress.part(0, part == "both" ? 0.5 : 1));
    QStringList paths = calibrations.keepIn(*campaign);
    if (part == "dynamic" || part == "both")
        calibrations.measureDynamics(options, campaign.get(), measuring,
                                     invocation.progress.part(part == "both" ? 0.5 : 0, 1));
    paths << calibrations.keepIn(*campaign);

    const Section section = calibrationSection(calibrations);
    const bool simulated = rig.anySimulated() && part != "table";
    Output output{section.json, plainText(section) + paths.join(u'\n') + u'\n', section.warnings};
    output.json["calibrations"] = QJsonArray::fromStringList(paths);
    output.json["simulated"] = simulated;
    savePlots(section.figures, simulated, invocation, output);
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "calibrate",
         .summary =
             Text::tr("Measure the grid's static transfer function and dynamic response, or import a table."),
         .example = "--campaign my-campaign --fan-speeds 0.25,0.4",
         .options = Schema{campaignOption().needed(), rigOption(), armOption(),
                           Parameter::of(Parameter::Type::File, "recipe",
                                         Text::tr("A recipe whose pattern of shafts to calibrate")),
                           Parameter::choice("part", Text::tr("What to measure"),
                                             {{"both", Text::tr("Both")},
                                              {"static", Text::tr("Static")},
                                              {"dynamic", Text::tr("Dynamic")}})} +
                    GridCalibrations::sweepSchema() + GridCalibrations::multisineSchema() +
                    GridCalibrations::tableSchema() + plotOptions(),
         .run = run}};
});

} // namespace
} // namespace gustbench
