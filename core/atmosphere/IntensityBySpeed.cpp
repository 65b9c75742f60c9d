#include "core/atmosphere/IntensityBySpeed.h"

#include "core/atmosphere/WindBlocks.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

IntensityClass classOf(double centreMps, const IntensityBySpeed& members)
{
    const std::vector<double>& percent = members.intensitiesPercent;
    const double mean = momentsOf(percent).mean;
    IntensityClass result{.centreMps = centreMps,
                          .count = percent.size(),
                          .speedMps = momentsOf(members.speedsMps).mean,
                          .meanPercent = {mean, bandFromParts(mean, percent)},
                          .quantile90Percent = percent.size() >= 10 ? quantile(percent, 0.9) : undefined};
    for (const IecClass& iec : iecClasses)
        if (100 * iec.intensityAt(result.speedMps) >= result.quantile90Percent)
            result.lowestIecClass = iec;
    return result;
}

} // namespace

IntensityBySpeed intensityBySpeedOf(std::span<const double> speedsMps, std::span<const double> intensities,
                                    double classWidthMps)
{
    IntensityBySpeed all;
    std::map<double, IntensityBySpeed> byClass;
    for (std::size_t i = 0; i < speedsMps.size(); ++i) {
        // Loggers mark a dead sensor by an impossible number.
        if (!(speedsMps[i] > 0 && speedsMps[i] <= 120 && Range{0, 5}.contains(intensities[i])))
            continue;
        for (IntensityBySpeed* periods : {&all, &byClass[classCentre(speedsMps[i], classWidthMps)]}) {
            periods->speedsMps.push_back(speedsMps[i]);
            periods->intensitiesPercent.push_back(100 * intensities[i]);
        }
    }
    for (const auto& [centreMps, members] : byClass)
        all.classes.push_back(classOf(centreMps, members));
    return all;
}

} // namespace gustbench
