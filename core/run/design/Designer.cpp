#include "core/run/design/Designer.h"

#include "core/base/Error.h"
#include "core/protocol/Prediction.h"
#include "core/protocol/Remedy.h"

namespace gustbench {

GridCalibrations calibrationsFor(const Recipe& recipe, const Rig& rig, Campaign* campaign,
                                 const Progress& progress)
{
    GridCalibrations calibrations(rig, recipe.grid(), campaign);
    // A target that makes no sense is refused before any time goes into measuring.
    if (!calibrations.statics())
        periodOf(recipe, calibrations.context());
    calibrations.complete(recipe, campaign, progress);
    if (campaign && campaign->writable())
        calibrations.keepIn(*campaign);
    return calibrations;
}

RunPlan planOf(const Design& design, const GridCalibrations& calibrations, const Progress& progress)
{
    if (!design.feasible())
        throw SettingError("target", refusalOf(design, findRemedies(design, progress)));
    RunPlan plan{.name = design.recipe.name(),
                 .protocol = design.protocol,
                 .recipe = design.recipe.toJson(),
                 .calibrations = calibrations.toJson(),
                 .seed = design.recipe.seed()};
    const Prediction prediction = predictWind(design);
    if (prediction.empty())
        return plan;
    const double rateHz = design.protocol->rateHz;
    if (!design.wantedMps.empty())
        plan.wantedWind = Channel::of("wanted", "m/s", rateHz, prediction.atProbe(design.wantedMps, rateHz));
    plan.predictedWind =
        Channel::of("predicted", "m/s", rateHz, prediction.atProbe(prediction.bestMps(), rateHz));
    plan.predictedStatistics = statisticsOf(prediction.bestMps(), rateHz, &prediction).toJson();
    return plan;
}

RunPlan planRecipe(const Recipe& recipe, const Rig& rig, Campaign& campaign, QStringList& warnings,
                   const Progress& progress)
{
    campaign.requireWritable();
    const GridCalibrations calibrations = recipe.kind().key == "hold"
                                              ? GridCalibrations(rig, recipe.grid(), &campaign)
                                              : calibrationsFor(recipe, rig, &campaign, progress);
    const Design design = designProtocol(recipe, calibrations.context());
    warnings << design.warnings;
    return planOf(design, calibrations, progress);
}

RunPlan planRepetition(const QString& runPath, const Rig& rig, QStringList& warnings)
{
    RunPlan plan = readRunDescription(runPath).plan;
    const QJsonValue setup = plan.calibrations.value("grid-static")["setup"];
    if (plan.predictedWind.size() > 0 && plan.protocol->shafts.size() == rig.tunnel().grid.shaftCount() &&
        setup != GridCalibrations::setupOf(rig, plan.recipe.value("grid").toObject())) {
        plan.wantedWind = plan.predictedWind = {};
        plan.predictedStatistics = {};
        warnings << Text::tr("The run was designed for another rig or probe position, so its angles are "
                             "repeated without a prediction.");
    }
    return plan;
}

Channel wantedWindOf(const QString& recipePath)
{
    const Recipe recipe = Recipe::load(recipePath);
    if (recipe.kind().family != TargetKind::Family::Wind)
        throw Error(
            Text::tr("%1: the target “%2” sets angles, not a wind.").arg(recipePath, recipe.kind().key));
    const DesignContext context{.tunnel = Rig().tunnel(), .openRecord = targetFileOpener()};
    return Channel::of(recipe.name(), "m/s", context.tunnel.grid.updateRateHz,
                       repeated(periodOf(recipe, context).values, recipe.repetitions()));
}

} // namespace gustbench
