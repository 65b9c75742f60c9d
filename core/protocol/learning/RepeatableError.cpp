#include "core/protocol/learning/RepeatableError.h"

#include "core/protocol/learning/LearnedResponse.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

/// The share of a predicted change by which a flow that is not linear may miss it.
constexpr double misfit = 0.7;

/// An octave of a periodic series. The octaves around the bins 1, 2, 4... and the mean add up to the series.
class Octave {
public:
    Octave(std::size_t centreBin, std::size_t steps) : m_centreBin(real(centreBin)), m_fft(steps)
    {
        for (std::size_t bin = 0; bin < m_fft.spectrum().size(); ++bin)
            m_weights.push_back(bin == 0 ? 0 : ease(1 - std::abs(std::log2(real(bin) / m_centreBin))));
    }

    std::vector<double> partOf(std::span<const Complex> spectrum, Complex turn = 1)
    {
        for (std::size_t bin = 0; bin < spectrum.size(); ++bin)
            m_fft.spectrum()[bin] = turn * m_weights[bin] * spectrum[bin];
        m_fft.inverse();
        return {m_fft.samples().begin(), m_fft.samples().end()};
    }

    /// The mean square of its part of a series, around each step.
    std::vector<double> localPowerOf(std::span<const Complex> spectrum)
    {
        const std::vector<double> inPhase = partOf(spectrum);
        const std::vector<double> quadrature = partOf(spectrum, {0, 1});
        for (std::size_t step = 0; step < inPhase.size(); ++step)
            m_fft.samples()[step] = (square(inPhase[step]) + square(quadrature[step])) / 2;
        m_fft.forward();
        for (std::size_t bin = 0; bin < m_weights.size(); ++bin)
            m_fft.spectrum()[bin] *= std::exp(-square(std::min(3 * real(bin) / m_centreBin, 10.0)));
        m_fft.inverse();
        std::vector<double> power(m_fft.samples().begin(), m_fft.samples().end());
        for (double& value : power)
            value = std::max(value, 0.0);
        return power;
    }

    double varianceOf(std::span<const double> noisePower)
    {
        double sum = 0;
        for (std::size_t bin = 0; bin < noisePower.size(); ++bin)
            sum += 2 * square(m_weights[bin]) * noisePower[bin];
        return sum / square(real(m_fft.samples().size()));
    }

private:
    double m_centreBin;
    Fft m_fft;
    std::vector<double> m_weights;
};

/// What one round says about the error of another round's drive.
struct Forecast {
    std::vector<Complex> error;
    std::vector<Complex> change; ///< the part of `error` that is predicted, and not measured
    std::span<const double> noisePower;
    double staleness = 1;    ///< a factor on the noise, since the response is never quite right
    double meanDoubtMps = 0; ///< how far the mean wind may have moved between the two for other reasons
};

Forecast forecastFrom(const PlayedRound& round, const PlayedRound& base, double roundsBetween,
                      std::span<const Complex> response)
{
    constexpr double stalenessPerRound = 1.5;
    constexpr double driftPerRound = 0.002; // of the mean wind
    std::vector<double> changeMps = base.driveMps;
    std::ranges::transform(changeMps, round.driveMps, changeMps.begin(), std::minus());
    Forecast forecast{spectrumWithGaps(round.errorMps), spectrumOf(changeMps), round.noisePower,
                      std::pow(stalenessPerRound, roundsBetween)};
    for (std::size_t bin = 0; bin < response.size(); ++bin)
        forecast.error[bin] += forecast.change[bin] *= response[bin];
    // A change of any frequency moves the mean of a flow that is not linear.
    forecast.meanDoubtMps =
        std::hypot(meanOf(base.driveMps) * (driftPerRound * std::sqrt(roundsBetween) +
                                            0.2 * std::abs(std::log(base.fan / round.fan))),
                   0.1 * rmsAbout(changeMps, 0));
    return forecast;
}

/// The Wiener gain for a value whose surroundings have the mean square `power`, noise included. `expected` is
/// the power of the error that is likely there in any case.
double believedShare(double power, double noiseVariance, double expected = 0)
{
    constexpr double caution = 1.4;
    const double signal = std::max(power - caution * noiseVariance, 0.0) + expected;
    return signal > 0 ? signal / (signal + noiseVariance) : 0;
}

double meanError(std::span<const Forecast> forecasts, double steps)
{
    double sum = 0;
    double weights = 0;
    for (const Forecast& forecast : forecasts) {
        const double weight =
            1 / ((forecast.noisePower[0] + square(misfit) * std::norm(forecast.change[0])) / square(steps) +
                 square(forecast.meanDoubtMps) + 1e-12);
        sum += weight * forecast.error[0].real() / steps;
        weights += weight;
    }
    const double meanMps = sum / weights;
    return meanMps * square(meanMps) / (square(meanMps) + 1 / weights);
}

/// A flow departs from its response where an event drives it hard, so that is where errors are to be
/// expected. This is 0 where the wind changes no more than on average, and else how many times the noise to
/// expect.
std::vector<double> activityOf(std::span<const double> driveMps, std::span<const Complex> response)
{
    std::vector<Complex> wind = spectrumOf(driveMps);
    std::ranges::transform(wind, response, wind.begin(), std::multiplies());
    wind[0] = 0;
    std::vector<double> power = samplesOf(wind, driveMps.size());
    for (double& value : power)
        value *= value;
    const double mean = meanOf(power) + 1e-12;
    std::vector<double> activity = bandLimited(power, real(power.size()), 4, Ends::Periodic);
    constexpr double most = 2;
    for (double& value : activity)
        value = most * std::clamp(value / mean - 1.2, 0.0, 1.0);
    return activity;
}

void addOctave(std::vector<double>& errorMps, Octave& octave, std::span<const Forecast> forecasts,
               std::span<const double> activity)
{
    std::vector<double> pooledMps(errorMps.size());
    std::vector<double> weights(errorMps.size());
    for (const Forecast& forecast : forecasts) {
        const std::vector<double> partMps = octave.partOf(forecast.error);
        const std::vector<double> changePower = octave.localPowerOf(forecast.change);
        const double noiseVariance = forecast.staleness * octave.varianceOf(forecast.noisePower) + 1e-12;
        for (std::size_t step = 0; step < errorMps.size(); ++step) {
            const double weight = 1 / (noiseVariance + square(misfit) * changePower[step]);
            pooledMps[step] += weight * partMps[step];
            weights[step] += weight;
        }
    }
    std::ranges::transform(pooledMps, weights, pooledMps.begin(), std::divides());
    // The part has been through the octave's filter already, and going through it again costs a quarter.
    const std::vector<double> power = octave.localPowerOf(spectrumOf(pooledMps));
    for (std::size_t step = 0; step < errorMps.size(); ++step)
        errorMps[step] += pooledMps[step] * believedShare(power[step] / 0.73, 1 / weights[step],
                                                          activity[step] / weights[step]);
}

} // namespace

std::vector<Complex> repeatableError(std::span<const PlayedRound> rounds, std::size_t base,
                                     std::span<const Complex> response)
{
    const std::size_t steps = rounds[base].driveMps.size();
    std::vector<Forecast> forecasts;
    for (std::size_t round = 0; round < rounds.size(); ++round)
        forecasts.push_back(
            forecastFrom(rounds[round], rounds[base], std::abs(real(round) - real(base)), response));
    std::vector<double> errorMps(steps, meanError(forecasts, real(steps)));
    const std::vector<double> activity = activityOf(rounds[base].driveMps, response);
    for (std::size_t centreBin = 1; centreBin < steps; centreBin *= 2) {
        Octave octave(centreBin, steps);
        addOctave(errorMps, octave, forecasts, activity);
    }

    // An octave that holds one strong line, as a sine's does, has let all its noise through beside it.
    std::vector<Complex> error = spectrumOf(errorMps);
    std::vector<double> power;
    for (const Complex value : error)
        power.push_back(std::norm(value));
    constexpr std::size_t fewestBinsInAnOctave = 24;
    power = smoothedOverBins(power, 0);
    for (std::size_t bin = fewestBinsInAnOctave; bin < error.size(); ++bin)
        error[bin] *= believedShare(power[bin], rounds[base].noisePower[bin]);
    return error;
}

} // namespace gustbench
