#include "core/turbine/ControlRegions.h"

#include "core/turbulence/Distributions.h"

#include <algorithm>
#include <span>

namespace gustbench {
namespace {

struct SpeedBin {
    double speed = 0;
    double constant = 0; ///< the median of torque / speed²
};

std::vector<SpeedBin> speedBins(const std::vector<double>& speed, const std::vector<double>& torque,
                                Range speeds)
{
    constexpr std::size_t binCount = 80;
    std::vector<std::vector<double>> constants(binCount + 1);
    for (std::size_t index = 0; index < speed.size(); ++index)
        if (speed[index] > 0 && torque[index] > 0)
            constants[nearestCount((speed[index] - speeds.low) / speeds.width() * binCount)].push_back(
                torque[index] / square(speed[index]));
    std::vector<SpeedBin> bins;
    for (std::size_t bin = 0; bin <= binCount; ++bin)
        if (constants[bin].size() >= 3)
            bins.push_back(
                {speeds.low + speeds.width() * real(bin) / binCount, quantile(constants[bin], 0.5)});
    return bins;
}

/// The widest stretch whose constants lie within 3 % of each other.
std::span<const SpeedBin> flattestStretch(std::span<const SpeedBin> bins)
{
    std::span<const SpeedBin> widest = bins.first(1);
    for (std::size_t first = 0; first < bins.size(); ++first) {
        Range constants{infinity, 0};
        for (std::size_t last = first; last < bins.size(); ++last) {
            constants = {std::min(constants.low, bins[last].constant),
                         std::max(constants.high, bins[last].constant)};
            if (constants.high > 1.03 * constants.low)
                break;
            if (bins[last].speed / bins[first].speed > widest.back().speed / widest.front().speed)
                widest = bins.subspan(first, last + 1 - first);
        }
    }
    return widest;
}

} // namespace

ControlRegions ControlRegions::of(const std::vector<double>& speed, const std::vector<double>& torque)
{
    ControlRegions regions{{quantile(speed, 0), quantile(speed, 1)}};
    if (!(regions.speeds.width() > 0))
        return regions;
    if (const std::vector<SpeedBin> bins = speedBins(speed, torque, regions.speeds); !bins.empty()) {
        // Over less than 6 % of the speed, almost any law would pass for a parabola.
        const std::span<const SpeedBin> stretch = flattestStretch(bins);
        if (stretch.size() >= 5 && stretch.back().speed > 1.06 * stretch.front().speed) {
            std::vector<double> constants;
            std::ranges::transform(stretch, std::back_inserter(constants), &SpeedBin::constant);
            regions.partialLoad = {stretch.front().speed, stretch.back().speed};
            regions.constant = quantile(constants, 0.5);
        }
    }

    // A ceiling gathers many more points than the like stretch of torque below it.
    const double top = quantile(torque, 0.995);
    std::vector<double> ceilingTorques;
    std::vector<double> ceilingSpeeds;
    std::size_t below = 0;
    for (std::size_t index = 0; index < speed.size(); ++index) {
        if (torque[index] > 0.97 * top) {
            ceilingTorques.push_back(torque[index]);
            ceilingSpeeds.push_back(speed[index]);
        } else if (torque[index] > 0.94 * top) {
            ++below;
        }
    }
    const double ceilingSpeed = quantile(ceilingSpeeds, 0.5);
    if (ceilingTorques.size() > 2 * below + 10 &&
        (!regions.partialLoad || ceilingSpeed > regions.partialLoad->high)) {
        regions.ratedTorque = quantile(ceilingTorques, 0.5);
        regions.ratedSpeed = ceilingSpeed;
        regions.fullLoadFrom = quantile(ceilingSpeeds, 0.1);
    }
    return regions;
}

} // namespace gustbench
