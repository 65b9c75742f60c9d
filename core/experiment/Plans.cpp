#include "core/experiment/Plans.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/protocol/Prediction.h"
#include "core/protocol/Remedy.h"
#include "core/storage/Checksum.h"

namespace gustbench {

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

RunPlan planRepetition(const QString& runPath, const Rig& rig, Messages& warnings)
{
    RunPlan plan = readRunDescription(runPath).plan;
    if (plan.protocol->steps() == 0)
        throw Error(
            Text::tr("%1: this run was added from a data file, and has no protocol to repeat.").arg(runPath));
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

std::uint32_t checksumOf(const Protocol& protocol)
{
    std::uint32_t checksum = checksumOf(std::as_bytes(std::span(protocol.fan)));
    for (const std::vector<double>& track : protocol.tracksDeg)
        checksum = checksumOf(std::as_bytes(std::span(track)), checksum);
    return checksum;
}

} // namespace gustbench
