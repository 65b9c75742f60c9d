#include "core/turbulence/Scales.h"

#include <algorithm>

namespace gustbench {

Plateau integralTimeFromSpectrum(const BasicStatistics& basics, double integralTimeS)
{
    const Spectrum& spectrum =
        basics.slowSpectrum.empty() || 0.05 / integralTimeS > basics.slowSpectrum.frequencyHz.back() / 8
            ? basics.spectrum
            : basics.slowSpectrum;
    double sum = 0;
    double bins = 0;
    // Removing each window's mean lowers the first two bins.
    for (std::size_t bin = 2;
         bin < spectrum.density.size() && spectrum.frequencyHz[bin] * integralTimeS <= 0.05; ++bin) {
        sum += spectrum.density[bin];
        ++bins;
    }
    if (bins == 0 || !(integralTimeS > 0))
        return {};
    return {sum / bins / (4 * square(basics.moments.deviation)),
            spectrum.freedom[2] * std::max(bins / 1.94, 1.0)};
}

double integralTimeFromExponential(const Autocorrelation& correlation)
{
    std::vector<double> lagsS, logarithms;
    for (std::size_t lag = correlation.lagsAbove(0.8), end = correlation.lagsAbove(1 / std::numbers::e);
         lag < end; ++lag) {
        lagsS.push_back(real(lag) * correlation.stepS);
        logarithms.push_back(std::log(correlation.values[lag]));
    }
    const Line line = fitLine(lagsS, logarithms);
    return line.slope < 0 ? -std::exp(line.intercept) / line.slope : undefined;
}

double integralTimeFromStructure(const Sums& sums, std::span<const std::size_t> lags, double level,
                                 double longestS)
{
    const Increments increments = sums.increments.at(lags);
    const std::vector<double> s2 = increments.structureFunction(2);
    const std::vector<double> lagsS = increments.lagsS();
    const double variance = square(sums.moments.result().deviation);
    double integral = 0, lastS = 0, last = 1;
    for (std::size_t i = 0; i < lags.size(); ++i) {
        const double correlation = 1 - s2[i] / (2 * variance);
        const double stepS = lagsS[i] - lastS;
        const double share = std::min({1.0, (longestS - lastS) / stepS,
                                       correlation < level ? (last - level) / (last - correlation) : 1});
        integral += share * stepS * (last + share * (correlation - last) / 2);
        if (share < 1)
            break;
        lastS = lagsS[i];
        last = correlation;
    }
    return integral > 0 && longestS > 0 ? integral : undefined;
}

std::vector<double> TaylorFit::apparentTimesS(const Sums& sums, std::span<const std::size_t> atLags) const
{
    const Increments increments = sums.increments.at(atLags);
    const std::vector<double> s2 = increments.structureFunction(2);
    const double variance = square(sums.moments.result().deviation) - noiseVariance;
    std::vector<double> timesS = increments.lagsS();
    for (std::size_t i = 0; i < timesS.size(); ++i)
        timesS[i] *= std::sqrt(variance / (s2[i] - 2 * noiseVariance));
    return timesS;
}

Line TaylorFit::line(const Sums& sums) const
{
    std::vector<double> x = sums.increments.at(lags).lagsS();
    std::vector<double> y = apparentTimesS(sums, lags);
    std::ranges::transform(x, x.begin(), square);
    std::ranges::transform(y, y.begin(), square);
    return fitLine(x, y);
}

TaylorFit planTaylorFit(const BasicStatistics& basics, std::span<const std::size_t> lags,
                        const SpectralShape& shape, std::optional<Range> lagS)
{
    TaylorFit fit{.noiseVariance = std::fmax(shape.noiseDensity * basics.rateHz / 2, 0.0)};
    const Increments increments = basics.total.increments.at(lags);
    const std::vector<double> s2 = increments.structureFunction(2);
    const std::vector<double> lagsS = increments.lagsS();
    const double noise = 2 * fit.noiseVariance;

    std::size_t first = 0;
    while (first < lags.size() && !(lagS ? withinRounding(*lagS, lagsS[first]) : s2[first] > 4 * noise))
        ++first;
    for (std::size_t i = first; i < lags.size() && (lagS ? withinRounding(*lagS, lagsS[i]) : i < first + 3);
         ++i)
        fit.lags.push_back(lags[i]);
    if (fit.lags.size() >= 2)
        fit.steepestSlope = std::log((s2[first + 1] - noise) / (s2[first] - noise)) /
                            std::log(lagsS[first + 1] / lagsS[first]);
    return fit;
}

double taylorTimeFromGradient(const Sums& sums)
{
    return TaylorFit().apparentTimesS(sums, std::array<std::size_t, 1>{1})[0];
}

double gradientVarianceFromSpectrum(const Spectrum& spectrum, const SpectralShape& shape)
{
    const Range frequencyHz{0, std::fmin(1.5 * shape.noiseOnsetHz, infinity)};
    return square(2 * pi) * spectralMoment(spectrum, 2, frequencyHz, std::fmax(shape.noiseDensity, 0.0));
}

std::vector<double> compensatedSecondOrder(const Increments& increments, double speedMps)
{
    std::vector<double> values = increments.structureFunction(2);
    std::ranges::transform(values, increments.lagsS(), values.begin(), [=](double s2, double lagS) {
        return std::pow(s2 / structureConstant, 1.5) / (speedMps * lagS);
    });
    return values;
}

std::vector<double> compensatedThirdOrder(const Increments& increments, double speedMps)
{
    // Increments in time have the opposite sign to those in space, for which S₃ = -(4/5) ε r.
    std::vector<double> values = increments.structureFunction(3);
    std::ranges::transform(values, increments.lagsS(), values.begin(),
                           [=](double s3, double lagS) { return 1.25 * s3 / (speedMps * lagS); });
    return values;
}

std::vector<double> compensatedSpectrum(const Spectrum& binned, double speedMps)
{
    const double wavenumberPerHz = 2 * pi / speedMps;
    std::vector<double> values(binned.density.size());
    std::ranges::transform(
        binned.density, binned.frequencyHz, values.begin(), [=](double density, double frequencyHz) {
            return std::pow(density / wavenumberPerHz * std::pow(wavenumberPerHz * frequencyHz, 5.0 / 3) /
                                spectrumConstant,
                            1.5);
        });
    return values;
}

Moments momentsWithin(std::span<const double> positions, std::span<const double> values, Range range)
{
    std::vector<double> chosen;
    for (std::size_t i = 0; i < values.size(); ++i)
        if (withinRounding(range, positions[i]))
            chosen.push_back(values[i]);
    return momentsOf(chosen);
}

double relativeExponent(const Increments& increments, int order, Range lagS)
{
    std::vector<double> x = increments.absoluteStructureFunction(3);
    std::vector<double> y = increments.absoluteStructureFunction(order);
    const std::vector<double> lagsS = increments.lagsS();
    for (std::size_t i = 0; i < x.size(); ++i) {
        x[i] = withinRounding(lagS, lagsS[i]) ? std::log(x[i]) : undefined;
        y[i] = std::log(y[i]);
    }
    return fitLine(x, y).slope;
}

} // namespace gustbench
