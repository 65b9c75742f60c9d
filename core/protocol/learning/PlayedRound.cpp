#include "core/protocol/learning/PlayedRound.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/protocol/Ensemble.h"
#include "core/protocol/FanPlan.h"
#include "core/protocol/Prediction.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

constexpr double comparedUpToK = 0.5;

/// `series`, which is on the grid's clock, as a probe sees it that lies `delayS` downstream on average.
std::vector<double> asConvected(std::span<const double> series, const Prediction& prediction, double delayS,
                                double rateHz)
{
    std::vector<double> seen(series.size());
    for (std::size_t step = 0; step < seen.size(); ++step) {
        const double ownDelayS = sampleAt(prediction.delayS, real(step) + delayS * rateHz);
        seen[step] = splineAt(series, real(step) + (delayS - ownDelayS) * rateHz);
    }
    return seen;
}

/// How much later than `expectedMps` the measured wind comes.
double latenessS(std::span<const double> measuredMps, std::span<const double> expectedMps, double rateHz,
                 double clockErrorS)
{
    const double meanMps = meanOf(expectedMps);
    const auto reach = static_cast<std::ptrdiff_t>(std::ceil(3 * clockErrorS * rateHz)) + 1;
    std::vector<double> scores;
    for (std::ptrdiff_t shift = -reach; shift <= reach; ++shift) {
        double sum = 0;
        for (std::ptrdiff_t step = reach; step + reach < std::ssize(measuredMps); ++step)
            if (std::isfinite(measuredMps[step]))
                sum += (measuredMps[step] - meanMps) * (expectedMps[step - shift] - meanMps);
        scores.push_back(sum);
    }
    // Climbing from no shift finds the nearest peak, where a periodic wind has many.
    std::ptrdiff_t peak = reach;
    const std::ptrdiff_t direction = scores[peak + 1] > scores[peak - 1] ? 1 : -1;
    while (std::abs(peak - reach) < reach - 1 && scores[peak + direction] > scores[peak])
        peak += direction;
    const double curvature = 2 * scores[peak] - scores[peak - 1] - scores[peak + 1];
    const double between = curvature > 0 ? (scores[peak + 1] - scores[peak - 1]) / (2 * curvature) : 0;
    return (static_cast<double>(peak - reach) + std::clamp(between, -0.5, 0.5)) / rateHz;
}

/// From how the repetitions differ, or with too few of them from the turbulence that the sweeps met.
std::vector<double> noisePowerOf(std::span<const double> errorMps, const Ensemble& ensemble,
                                 const Prediction& prediction, double rateHz)
{
    const std::size_t steps = ensemble.mean.size();
    const double repetitions = real(ensemble.repetitions);
    std::vector<double> power(steps / 2 + 1);
    if (ensemble.repetitions < 4) {
        for (std::size_t bin = 0; bin < power.size() && !prediction.frequencyHz.empty(); ++bin)
            power[bin] = interpolate(prediction.frequencyHz, prediction.smallScales.density,
                                     real(bin) * rateHz / real(steps)) *
                         rateHz * real(steps) / 2 / repetitions;
        return power;
    }
    Fft fft(steps);
    for (std::size_t first = 0; first + steps <= errorMps.size(); first += steps) {
        for (std::size_t step = 0; step < steps; ++step) {
            const double departureMps = errorMps[first + step] - ensemble.mean[step];
            fft.samples()[step] = std::isfinite(departureMps) ? departureMps : 0;
        }
        fft.forward();
        for (std::size_t bin = 0; bin < power.size(); ++bin)
            power[bin] += std::norm(fft.spectrum()[bin]) / (repetitions * (repetitions - 1));
    }
    // Few repetitions leave each bin uncertain, so it borrows from its neighbours.
    const std::size_t reach = nearestCount(30 / repetitions);
    std::vector<double> smooth(power.size());
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        const std::size_t first = bin - std::min(bin, reach);
        smooth[bin] =
            meanOf(std::span(power).subspan(first, std::min(bin + reach + 1, power.size()) - first));
    }
    return smooth;
}

} // namespace

void addRootMeanSquares(PlayedRound& round, double kPerBin)
{
    const auto known =
        std::ranges::count_if(round.errorMps, [](double value) { return std::isfinite(value); });
    const double knownShare = static_cast<double>(known) / real(round.errorMps.size());
    const std::vector<Complex> error = spectrumWithGaps(round.errorMps);
    double errorSum = 0;
    double noiseSum = 0;
    double variance = 0;
    for (std::size_t bin = 0; bin < error.size(); ++bin) {
        const double sides = bin == 0 || 2 * bin == round.errorMps.size() ? 1 : 2;
        const double weight = sides * square(taper(kPerBin * real(bin), comparedUpToK)) /
                              (square(real(round.errorMps.size())) * knownShare);
        const double noise = weight * round.noisePower[bin];
        const double measured = weight * std::norm(error[bin]);
        errorSum += measured;
        noiseSum += noise;
        variance += 2 / sides * noise * (noise + 2 * (measured - noise > noise ? measured - noise : 0));
    }
    round.rmsErrorMps = std::sqrt(errorSum);
    round.rmsNoiseMps = std::sqrt(noiseSum);
    round.squaredErrorScatter = std::sqrt(variance);
}

bool PlayedRound::withinNoise() const
{
    return square(rmsErrorMps) < square(rmsNoiseMps) + 1.5 * squaredErrorScatter;
}

PlayedRound PlayedRound::fromJson(const QJsonObject& json)
{
    PlayedRound round{.driveMps = numbersOf(json["drive_mps"]),
                      .fan = json["fan"].toDouble(),
                      .errorMps = numbersOf(json["error_mps"]),
                      .noisePower = numbersOf(json["noise_power"]),
                      .rmsErrorMps = json["rms_error"].toDouble(undefined),
                      .rmsNoiseMps = json["rms_noise"].toDouble(undefined),
                      .squaredErrorScatter = json["squared_error_scatter"].toDouble(undefined)};
    if (round.driveMps.empty() || round.errorMps.size() != round.driveMps.size() ||
        round.noisePower.size() != round.driveMps.size() / 2 + 1 || std::isnan(round.rmsErrorMps))
        throw Error(Text::tr("A stored round of learning is incomplete."));
    return round;
}

QJsonObject PlayedRound::toJson() const
{
    return {{"drive_mps", jsonNumbers(driveMps)},
            {"fan", fan},
            {"error_mps", jsonNumbers(errorMps)},
            {"noise_power", jsonNumbers(noisePower)},
            {"rms_error", jsonNumber(rmsErrorMps)},
            {"rms_noise", jsonNumber(rmsNoiseMps)},
            {"squared_error_scatter", jsonNumber(squaredErrorScatter)}};
}

PlayedRound compareWithWanted(const Design& design, const Channel& measuredWind, double clockErrorS)
{
    constexpr double settlingS = 1;
    const double rateHz = design.protocol->rateHz;
    const Prediction prediction = predictWind(design);
    const double delayS = convectionDelayS(design.context.tunnel, meanOf(design.wantedMps));
    // The first second starts from rest, and the last half ends there.
    const double durationS = design.protocol->durationS();
    const Channel usable = measuredWind.during(
        {delayS + std::min(settlingS, durationS / 8), durationS + std::min(delayS - settlingS / 2, 0.0)});
    std::vector<double> errorMps = stepMeans(usable, rateHz, delayS, design.wantedMps.size());
    if (clockErrorS > 0) {
        const double lateS = latenessS(
            errorMps, asConvected(prediction.bestMps(), prediction, delayS, rateHz), rateHz, clockErrorS);
        errorMps = stepMeans(usable, rateHz, delayS + lateS, errorMps.size());
    }
    std::ranges::transform(errorMps, asConvected(design.wantedMps, prediction, delayS, rateHz),
                           errorMps.begin(), std::minus());

    const Ensemble ensemble = foldRepetitions(errorMps, design.periodSteps);
    if (ensemble.repetitions == 0)
        throw Error(
            Text::tr(
                "The run holds no wind to compare: the flow needs %1 to reach the probe, or the probe gave "
                "no valid sample.")
                .arg(formatQuantity(delayS, "s", 2)));
    PlayedRound round{.driveMps = design.driveMps,
                      .fan = design.protocol->fan.front(),
                      .errorMps = ensemble.mean,
                      .noisePower = noisePowerOf(errorMps, ensemble, prediction, rateHz)};
    addRootMeanSquares(round, reducedFrequencyPerBin(design));
    return round;
}

std::span<const double> wantedPeriodOf(const Design& design)
{
    return std::span(design.wantedMps).first(design.periodSteps);
}

double reducedFrequencyPerBin(const Design& design)
{
    return design.context.tunnel.grid.reducedFrequency(design.protocol->rateHz / real(design.periodSteps),
                                                       meanOf(wantedPeriodOf(design)));
}

std::vector<Complex> spectrumWithGaps(std::vector<double> values)
{
    std::ranges::replace_if(
        values, [](double value) { return std::isnan(value); }, 0.0);
    return spectrumOf(values);
}

} // namespace gustbench
