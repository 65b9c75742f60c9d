#include "core/protocol/EventQuality.h"

#include "core/base/Error.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {

Ensemble ensembleOf(const Channel& channel, double firstS, double periodS, std::size_t steps)
{
    const std::size_t periods =
        nearestCount(std::floor((channel.startS + channel.durationS() - firstS) / periodS + 1e-6));
    if (periods < 2)
        throw Error(Text::tr("The record holds fewer than two whole periods of %1 after the first %2.")
                        .arg(formatQuantity(periodS, "s"), formatQuantity(firstS - channel.startS, "s")));
    Ensemble ensemble =
        foldRepetitions(stepMeans(channel, real(steps) / periodS, firstS, periods * steps), steps);
    if (std::isnan(meanOf(ensemble.mean)))
        throw Error(
            Text::tr("Part of the period has no valid sample of “%1” in any repetition.").arg(channel.name));
    return ensemble;
}

SineQuality sineQuality(std::span<const double> mean)
{
    const std::vector<Complex> spectrum = spectrumOf(mean);
    SineQuality quality{.amplitude = 2 * std::abs(spectrum[1]) / real(mean.size()),
                        .fit = samplesOf(std::span(spectrum).first(2), mean.size())};
    std::vector<double> residuals(mean.size());
    std::ranges::transform(mean, quality.fit, residuals.begin(), std::minus());
    quality.relativeRmse = quality.amplitude > 0 ? rmsAbout(residuals, 0) / quality.amplitude : undefined;
    return quality;
}

double timeToChangeS(std::span<const double> mean, double stepS, double change)
{
    double previous = 0;
    for (std::size_t lag = 1; lag <= mean.size() / 2; ++lag) {
        double most = 0;
        for (std::size_t step = 0; step < mean.size(); ++step)
            most = std::max(most, (mean[(step + lag) % mean.size()] - mean[step]) / change);
        if (most >= 1)
            return stepS * (real(lag) - (most - 1) / (most - previous));
        previous = most;
    }
    return undefined;
}

GustQuality gustQuality(std::span<const double> mean, double stepS, double reachS)
{
    const std::size_t peak = std::ranges::max_element(mean) - mean.begin();
    const std::size_t reach = std::min(nearestCount(reachS / stepS), mean.size() / 2);
    std::vector<double> before, after;
    for (std::size_t distance = 0; distance <= reach; ++distance) {
        before.push_back(mean[(peak + mean.size() - distance) % mean.size()]);
        after.push_back(mean[(peak + distance) % mean.size()]);
    }
    const auto firstDip = std::ranges::min_element(before);
    const auto secondDip = std::ranges::min_element(after);
    return {mean[peak] - (*firstDip + *secondDip) / 2,
            stepS * static_cast<double>((firstDip - before.begin()) + (secondDip - after.begin())),
            correlationOf(before, after)};
}

double correlationOf(std::span<const double> first, std::span<const double> second)
{
    const double firstMean = meanOf(first);
    const double secondMean = meanOf(second);
    double sum = 0;
    for (std::size_t i = 0; i < first.size(); ++i)
        sum += (first[i] - firstMean) * (second[i] - secondMean);
    const double scale = real(first.size()) * rmsAbout(first, firstMean) * rmsAbout(second, secondMean);
    return scale > 0 ? sum / scale : undefined;
}

double stepHeightOf(std::span<const double> mean)
{
    std::vector<double> values(mean.begin(), mean.end());
    std::erase_if(values, [](double value) { return std::isnan(value); });
    std::ranges::sort(values);
    return values.empty() ? undefined : values[values.size() * 9 / 10] - values[values.size() / 10];
}

double rmsErrorOf(std::span<const double> mean, std::span<const double> wanted)
{
    std::vector<double> errors(mean.size(), undefined);
    std::ranges::transform(mean, wanted, errors.begin(), std::minus());
    return rmsAbout(errors, 0);
}

double relativeStrengthOf(std::span<const double> mean, std::span<const double> reference)
{
    return rmsAbout(mean, meanOf(mean)) / rmsAbout(reference, meanOf(reference));
}

} // namespace gustbench
