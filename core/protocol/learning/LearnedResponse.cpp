#include "core/protocol/learning/LearnedResponse.h"

#include "core/protocol/learning/Timing.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double smoothingOctaves = 0.3;

/// The calibration's smooth curve irons out a resonance, and a correction would then overshoot there. So this
/// follows the measured points as closely as their errors allow.
Complex calibratedAt(const DynamicResponse& dynamics, double k)
{
    constexpr double widthInLogK = 0.12;
    double weights = 1 / square(0.2);
    Complex factors = weights;
    for (const ResponsePoint& point : dynamics.points()) {
        const double distance = std::log(k / point.k) / widthInLogK;
        if (!(std::abs(distance) < 4 && point.relativeError < 0.5 &&
              std::isfinite(point.phaseRad + point.gain)))
            continue;
        const double weight = std::exp(-square(distance) / 2) / (square(point.relativeError) + square(0.03));
        factors += weight * std::polar(std::abs(point.gain), point.phaseRad) / dynamics.at(point.k);
        weights += weight;
    }
    return dynamics.at(k) * factors / weights;
}

/// The spectra of a change of the drive and of the change of the wind that followed it.
struct Change {
    std::vector<Complex> drive;
    std::vector<Complex> wind;
    std::vector<double> noisePower;
};

Change changeBetween(const PlayedRound& before, const PlayedRound& after)
{
    const auto difference = [&](std::vector<double> PlayedRound::*member) {
        std::vector<double> values = after.*member;
        std::ranges::transform(values, before.*member, values.begin(), std::minus());
        return spectrumWithGaps(std::move(values));
    };
    Change change{difference(&PlayedRound::driveMps), difference(&PlayedRound::errorMps), after.noisePower};
    std::ranges::transform(change.noisePower, before.noisePower, change.noisePower.begin(), std::plus());
    // The mean wind follows drift and the fan, and says nothing about the response.
    change.drive[0] = 0;
    return change;
}

/// The change from a steady wind to the round's.
Change changeFromRest(const PlayedRound& round, std::span<const double> wantedMps)
{
    const double meanMps = meanOf(wantedMps);
    PlayedRound rest{.driveMps = std::vector(wantedMps.size(), meanMps),
                     .noisePower = std::vector<double>(round.noisePower.size())};
    for (const double windMps : wantedMps)
        rest.errorMps.push_back(meanMps - windMps);
    return changeBetween(rest, round);
}

/// The sums of a weighted least-squares fit of the factor by which the response is off, for each bin.
struct FactorFit {
    explicit FactorFit(std::size_t bins) : products(bins), weights(bins) {}

    void add(const Change& change, std::span<const Complex> response, double importance)
    {
        // A flow that is not linear is off by this much, and spills a strong bin into the weak ones.
        constexpr double misfit = 0.15;
        constexpr double spill = 0.1;
        double strongest = 0;
        for (std::size_t bin = 0; bin < response.size(); ++bin)
            strongest = std::max(strongest, std::norm(response[bin] * change.drive[bin]));
        for (std::size_t bin = 0; bin < response.size(); ++bin) {
            const Complex expected = response[bin] * change.drive[bin];
            // A correction that answered noise would seem to have worked twice as well as it did.
            if (!(std::norm(expected) > 2 * change.noisePower[bin]))
                continue;
            const double variance =
                change.noisePower[bin] + square(misfit) * std::norm(expected) + square(spill) * strongest;
            products[bin] += importance * change.wind[bin] * std::conj(expected) / variance;
            weights[bin] += importance * std::norm(expected) / variance;
        }
    }

    std::vector<Complex> products;
    std::vector<double> weights;
};

void lowerWhereTheErrorGrew(std::vector<double>& share, const PlayedRound& before, const PlayedRound& after)
{
    const auto powerOf = [](const PlayedRound& round) {
        std::vector<double> power;
        for (const Complex value : spectrumWithGaps(round.errorMps))
            power.push_back(std::norm(value));
        power[0] = 0;
        return smoothedOverBins(power, smoothingOctaves);
    };
    const std::vector<double> then = powerOf(before);
    const std::vector<double> now = powerOf(after);
    std::vector<double> factors(share.size(), 1.0);
    for (std::size_t bin = 1; bin < share.size(); ++bin)
        if (now[bin] > 1.5 * then[bin] + 4 * after.noisePower[bin])
            factors[bin] = 0.8;
    std::ranges::transform(share, smoothedOverBins(factors, smoothingOctaves), share.begin(),
                           std::multiplies());
}

} // namespace

LearnedResponse learnedResponse(const Design& design, std::span<const PlayedRound> rounds)
{
    constexpr double longestExtraDelayS = 0.4;
    constexpr double priorWeight = 1 / square(0.5); // this wind may meet a response that is off by half
    const std::size_t bins = design.periodSteps / 2 + 1;
    const double kPerBin = reducedFrequencyPerBin(design);
    LearnedResponse learned{std::vector<Complex>(bins), std::vector(bins, 1.0)};
    for (std::size_t bin = 0; bin < bins; ++bin)
        learned.response[bin] = calibratedAt(*design.context.dynamics, kPerBin * real(bin));

    const Change whole = changeFromRest(rounds.back(), wantedPeriodOf(design));
    // Calibration and round may have been put on the grid's clock in different ways.
    std::vector<Complex> expected = whole.drive;
    std::ranges::transform(expected, learned.response, expected.begin(), std::multiplies());
    const double lateSteps =
        stepsLater(whole.wind, expected, design.periodSteps, longestExtraDelayS * design.protocol->rateHz);
    for (std::size_t bin = 0; bin < bins; ++bin)
        learned.response[bin] *= std::polar(1.0, -2 * pi * real(bin) * lateSteps / real(design.periodSteps));

    FactorFit fit(bins);
    fit.add(whole, learned.response, 0.3);
    for (std::size_t round = 1; round < rounds.size(); ++round) {
        fit.add(changeBetween(rounds[round - 1], rounds[round]), learned.response, 1);
        lowerWhereTheErrorGrew(learned.share, rounds[round - 1], rounds[round]);
    }
    const std::vector<Complex> products = smoothedOverBins(fit.products, smoothingOctaves);
    const std::vector<double> weights = smoothedOverBins(fit.weights, smoothingOctaves);
    for (std::size_t bin = 1; bin < bins; ++bin) {
        const double weight = weights[bin] + priorWeight;
        const Complex factor = (products[bin] + priorWeight) / weight;
        // A response that is taken for too weak makes the correction overshoot.
        learned.response[bin] *= std::polar(std::clamp(std::abs(factor), 0.6, 3.0), std::arg(factor));
        learned.share[bin] *= weight / (weight + 1);
    }
    return learned;
}

} // namespace gustbench
