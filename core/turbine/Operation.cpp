#include "core/turbine/Operation.h"

#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

/// Hands `take` the record and the means of `channelsOf(record)` in each window that has them all.
template <typename Item, typename ChannelsOf, typename Take>
void forEachMean(std::span<const Item> records, ChannelsOf channelsOf, double averageS, Take take,
                 const Progress& progress)
{
    const double share = 1 / real(records.size());
    for (std::size_t index = 0; index < records.size(); ++index) {
        const auto whole = [&](std::span<const double> means) {
            if (std::ranges::all_of(means, [](double mean) { return std::isfinite(mean); }))
                take(records[index], means);
        };
        forEachWindow(channelsOf(records[index]), averageS, whole,
                      progress.part(share * real(index), share * real(index + 1)));
    }
}

} // namespace

PowerCoefficients powerCoefficientsOf(std::span<const RotorChannels> records,
                                      const CoefficientOptions& options, const Progress& progress)
{
    const auto channelsOf = [](const RotorChannels& record) {
        const Channel cubed = record.windMps.converted({}, [](std::span<double> block) {
            for (double& sample : block)
                sample *= sample * sample;
        });
        return std::vector{record.windMps, cubed, record.powerW, record.speedRpm};
    };
    Scatter points;
    const auto take = [&](const RotorChannels&, std::span<const double> means) {
        const double windMps = means[0], windCubed = means[1], powerW = means[2], speedRpm = means[3];
        if (windMps > 0 && windCubed > 0)
            points.add(speedRpm * radPerSPerRpm * options.radiusM / windMps,
                       powerW / (options.densityKgM3 / 2 * pi * square(options.radiusM) * windCubed));
    };
    forEachMean(records, channelsOf, options.averageS, take, progress);
    return {points, median(points.y), median(points.x)};
}

Scatter torqueBySpeedOf(std::span<const ShaftChannels> records, double averageS, const Progress& progress)
{
    const auto channelsOf = [](const ShaftChannels& record) {
        return std::vector{record.speedRpm, record.load};
    };
    Scatter points;
    const auto take = [&](const ShaftChannels& record, std::span<const double> means) {
        if (means[0] > 0)
            points.add(means[0], record.loadIsPower ? means[1] / (means[0] * radPerSPerRpm) : means[1]);
    };
    forEachMean(records, channelsOf, averageS, take, progress);
    return points;
}

RotorFrequency rotorFrequencyOf(std::span<const Channel> speedsRpm, double averageS, const Progress& progress)
{
    const auto channelsOf = [](const Channel& speedRpm) { return std::vector{speedRpm}; };
    Scatter turns;
    const auto take = [&](const Channel&, std::span<const double> means) { turns.add(means[0] / 60, 0); };
    forEachMean(speedsRpm, channelsOf, averageS, take, progress);
    return {median(turns.x), {quantile(turns.x, 0.05), quantile(turns.x, 0.95)}};
}

} // namespace gustbench
