#include "core/turbine/BinnedPower.h"

namespace gustbench {
namespace {

std::size_t windowsIn(std::span<const PowerChannels> records, double averageS)
{
    std::size_t windows = 0;
    for (const PowerChannels& record : records)
        windows += windowCount({record.wind, record.power}, averageS);
    return windows;
}

} // namespace

BinnedPower binnedPowerOf(std::span<const PowerChannels> records, const BinningOptions& options,
                          const Progress& progress)
{
    const PowerChannels& first = records.front();
    const DensityCorrection& correction = options.correction;
    BinnedPower result{.x = {first.wind.name, first.wind.unit},
                       .y = {first.power.name, first.power.unit},
                       .binWidth = options.binWidth,
                       .averageS = options.averageS};
    BinAccumulator bins(options.binWidth, windowsIn(records, options.averageS));
    const bool corrects = first.densityKgM3 || correction.densityKgM3;
    double densities = 0;
    const auto take = [&](std::span<const double> means) {
        double wind = means[0];
        double power = means[1];
        const double density = means.size() > 2 ? means[2] : correction.densityKgM3.value_or(undefined);
        if (const double ratio = density > 0 ? density / correction.referenceKgM3 : undefined; corrects)
            correction.stallRegulated ? power /= ratio : wind *= std::cbrt(ratio);
        if (bins.add(wind, power)) {
            result.means.add(wind, power);
            densities += density;
            ++result.count;
        }
    };

    const double share = 1 / real(records.size());
    double done = 0;
    for (const PowerChannels& record : records) {
        std::vector channels{record.wind, record.power};
        if (record.densityKgM3)
            channels.push_back(*record.densityKgM3);
        forEachWindow(channels, options.averageS, take, progress.part(done, done + share));
        done += share;
    }
    result.meanDensityKgM3 = densities / real(result.count);
    result.bins = bins.result();
    return result;
}

double averagingInWholeSamplesS(const PowerChannels& record, double averageS)
{
    // A rate from a rounded time column must not turn 600 s into 599.99 s.
    const double lengthS = windowLengthS({record.wind, record.power}, averageS);
    return averageS > 0 && std::abs(lengthS / averageS - 1) > 1e-3 ? lengthS : averageS;
}

double suggestAveragingS(std::span<const PowerChannels> records)
{
    for (const double averageS : {600, 12})
        if (windowsIn(records, averageS) >= 10)
            return averagingInWholeSamplesS(records.front(), averageS);
    return 0;
}

} // namespace gustbench
