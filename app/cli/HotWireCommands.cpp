#include "app/cli/Campaigns.h"
#include "app/cli/Experiments.h"
#include "app/cli/RigOptions.h"
#include "core/analysis/run/HotWireSection.h"
#include "core/experiment/HotWireExperiment.h"
#include "core/experiment/HotWires.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output hotWire(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    if (invocation.operands.isEmpty())
        invocation.refuseWithout("TABLE", keysOf(hotWireTableSchema()));
    else
        invocation.refuseWith("TABLE", keysOf(HotWireExperiment::schema()) << "arm"
                                                                           << "estimate");
    invocation.refuseWith("--law " + options.text("law"),
                          {options.text("law") == "king" ? "order" : "exponent"});
    const Rig rig = rigOf(invocation);
    const QStringList known = hotWiresOf(rig);
    if (options.has("wire") && !known.contains(options.text("wire")))
        throw Error(Text::tr("The rig has no hot-wire “%1”. Its wires are: %2.")
                        .arg(options.text("wire"), known.join(", ")));
    const RunOptions playing =
        invocation.operands.isEmpty() ? playingOptionsOf(invocation, rig) : RunOptions();
    const std::shared_ptr<Campaign> campaign = openOrCreateCampaign(options.text("campaign"));
    campaign->requireWritable();

    if (invocation.operands.isEmpty())
        return conduct(std::make_shared<HotWireExperiment>(rig, options, options, options.text("wire")),
                       *campaign, playing, invocation);

    const std::map<QString, HotWirePoints> points{
        {options.has("wire") ? options.text("wire") : known.value(0, "hw1"),
         readHotWireTable(invocation.operands.front(), options)}};
    keepHotWires(*campaign, rig, points, options);
    Output output = outputOf(keptHotWiresReport(points, options, rig, *campaign), invocation);
    if (!options.has("rig"))
        output.warnings << Text::tr(
            "Without --rig, the calibration is kept for the simulated tunnel's wire.");
    return output;
}

Output xWire(const Invocation& invocation)
{
    const Rig rig = rigOf(invocation);
    const std::shared_ptr<Campaign> campaign = openCampaign(invocation.options.text("campaign"));
    const XWireCalibration calibration = fitXWireTable(invocation.operands.front(), invocation.options,
                                                       invocation.options.texts("wires"), *campaign, rig);
    Section section = xWireSection(calibration);
    const QString path = keepXWire(*campaign, rig, calibration);
    section.json["path"] = path;
    return {.json = section.json, .text = plainText(section) + Text::tr("Kept as %1").arg(path) + u'\n'};
}

const CommandRegistration registration([] {
    const Parameter wire =
        Parameter::of(Parameter::Type::Text, "wire", Text::tr("The hot-wire's channel"))
            .explained(Text::tr("Without it, all are measured, and a table is for the first."));
    const Parameter wires =
        Parameter::of(Parameter::Type::Columns, "wires", Text::tr("The two wires' channels"))
            .byDefault(QJsonArray{"hw1", "hw2"});
    return std::vector<Command>{
        {.name = "hotwire",
         .operands = "[TABLE]",
         .summary = Text::tr("Calibrate hot-wires by steps of the fan, or from a table of speeds and volts."),
         .example = "--campaign my-campaign --overheat 200",
         .options = Schema{campaignOption().needed(), rigOption(), armOption(), wire} + hotWireFitSchema() +
                    HotWireExperiment::schema() + Schema{experimentOptions().front()} + hotWireTableSchema(),
         .run = hotWire},
        {.name = "xwire",
         .operands = "TABLE",
         .summary = Text::tr("Calibrate an X-wire from a table of yaw angles and both wires' volts."),
         .example = "yaw.csv --campaign my-campaign --rig rig.json --wires hw1,hw2",
         .options = Schema{campaignOption().needed().explained({}), rigOption(), wires} + xWireTableSchema(),
         .run = xWire}};
});

} // namespace
} // namespace gustbench
