#include "core/run/design/Designer.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/base/Text.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/experiment/SimulatedWind.h"
#include "core/run/ExperimentPlayer.h"

namespace gustbench {

bool wouldMeasureFor(const GridCalibrations& calibrations, const Recipe& recipe)
{
    const Rig& rig = calibrations.rig();
    // A real fan at a stated speed leaves only the simulated grid to the calibrations.
    const bool statedFan = recipe.fan().speed && movesWithoutMeasuring(rig) && !rig.isReal(DeviceRole::Grid);
    return (!rig.anyReal() || statedFan) && !rig.offline() &&
           !(calibrations.statics() && calibrations.dynamics()) &&
           recipe.kind().family != TargetKind::Family::Shafts;
}

void completeFor(GridCalibrations& calibrations, const Recipe& recipe, const Campaign* campaign,
                 const Progress& progress)
{
    if (!wouldMeasureFor(calibrations, recipe)) {
        calibrations.requireFor(recipe);
        return;
    }
    // A fault that is set up for rehearsal is meant for the run, and a replayed file does not follow the
    // grid.
    QJsonObject healthy = calibrations.rig().toJson();
    if (!calibrations.rig().isSimulated(DeviceRole::Acquisition))
        healthy.remove("acquisition");
    healthy.remove("sources");
    healthy.remove("trigger");
    if (calibrations.rig().anyReal()) {
        const FanSpec& fan = calibrations.rig().tunnel().fan;
        healthy["fan"] = QJsonObject{{"max_speed", fan.maxSpeed}, {"max_rate_per_s", fan.maxRatePerS}};
        healthy.remove("traverse");
    }
    for (const char* device : {"grid", "fan", "acquisition"})
        healthy = withValueAt(healthy, QString(device) + ".fault", {});
    GridCalibrations known(Rig(healthy), calibrations.pattern());
    known.set(calibrations.statics(), calibrations.staticOrigin());
    const QString part = calibrations.statics() ? "dynamic" : calibrations.dynamics() ? "static" : "both";
    CalibrationExperiment experiment(known, Settings(CalibrationExperiment::schema(), {{"part", part}}));
    playInMemory(experiment, campaign, progress);

    const GridCalibrations& measured = experiment.calibrations();
    if (!calibrations.statics())
        calibrations.set(measured.statics(), measured.staticOrigin());
    if (!calibrations.dynamics())
        calibrations.set(measured.dynamics(), measured.dynamicOrigin());
}

GridCalibrations calibrationsFor(const Recipe& recipe, const Rig& rig, Campaign* campaign,
                                 const Progress& progress)
{
    GridCalibrations calibrations(rig, recipe.grid(), campaign);
    // A target that makes no sense is refused before any time goes into measuring.
    if (!calibrations.statics())
        periodOf(recipe, calibrations.context());
    completeFor(calibrations, recipe, campaign, progress);
    if (campaign && campaign->writable())
        calibrations.keepIn(*campaign);
    return calibrations;
}

RunPlan planRecipe(const Recipe& recipe, const Rig& rig, Campaign& campaign, Messages& warnings,
                   const Progress& progress)
{
    campaign.requireWritable();
    const GridCalibrations calibrations = recipe.kind().runsUncalibrated
                                              ? GridCalibrations(rig, recipe.grid(), &campaign)
                                              : calibrationsFor(recipe, rig, &campaign, progress);
    const Design design = designProtocol(recipe, calibrations.context());
    warnings << design.warnings;
    return planOf(design, calibrations, progress);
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
