#include "core/experiment/SimulatedWind.h"

#include "core/base/Error.h"

namespace gustbench {
namespace {

bool hasRealFanOrGrid(const Rig& rig)
{
    return rig.isReal(DeviceRole::Fan) || rig.isReal(DeviceRole::Grid);
}

/// One that was measured by real probes beside a simulated fan is marked as simulated too, but is real wind.
bool isOfSimulatedWind(const QJsonValue& calibration)
{
    return calibration["simulated"].toBool() && !calibration["setup"]["measured_wind"].toBool();
}

} // namespace

bool movesWithoutMeasuring(const Rig& rig)
{
    return hasRealFanOrGrid(rig) && !rig.measuresWind();
}

bool calibrationsMoveRealDevices(const Rig& rig, const Recipe& recipe)
{
    return recipe.kind().family == TargetKind::Family::Wind &&
           (rig.isReal(DeviceRole::Grid) || (rig.isReal(DeviceRole::Fan) && !recipe.fan().speed));
}

Message simulatedWindRefusal()
{
    return Text::tr("A real fan or grid may not take its set points from a simulated or replayed wind. Use a "
                    "real acquisition, or a recipe that states the angles and the fan's speed.");
}

void requireRealSetPoints(const Rig& rig, const RunPlan& plan)
{
    if (!hasRealFanOrGrid(rig))
        return;
    if (plan.recipe["learned"]["simulated"].toBool() && calibrationsMoveRealDevices(rig, Recipe(plan.recipe)))
        throw Error(
            Text::tr("This recipe was learned on the simulated tunnel, so a real fan or grid may not play "
                     "it. Remove “learned”, and learn it on this rig."));
    const bool statics = isOfSimulatedWind(plan.calibrations["grid-static"]);
    if (!statics && !isOfSimulatedWind(plan.calibrations["grid-dynamic"]))
        return;
    if (const Recipe recipe(plan.recipe);
        calibrationsMoveRealDevices(rig, recipe) && (statics || recipe.compensated()))
        throw Error(rig.measuresWind()
                        ? Text::tr("This protocol was designed from simulated calibrations, so a real fan or "
                                   "grid may not play it. Run its recipe with this rig's own calibrations.")
                        : simulatedWindRefusal());
}

} // namespace gustbench
