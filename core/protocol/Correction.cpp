#include "core/protocol/Correction.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/protocol/FanPlan.h"
#include "core/protocol/Prediction.h"
#include "core/protocol/WindDesign.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double comparedUpToK = 0.5;

std::vector<double> zeroWhereUndefined(std::vector<double> values)
{
    std::ranges::replace_if(
        values, [](double value) { return std::isnan(value); }, 0.0);
    return values;
}

double reducedFrequencyOf(const Design& design, double frequencyHz)
{
    return design.context.tunnel.grid.reducedFrequency(
        frequencyHz, meanOf(std::span(design.wantedMps).first(design.periodSteps)));
}

/// The power that turbulence alone leaves in each bin of the ensemble mean's spectrum.
std::vector<double> noisePower(const Design& design, const Ensemble& error)
{
    const std::size_t bins = design.periodSteps / 2 + 1;
    const double rateHz = design.protocol->rateHz;
    std::vector<double> power(bins);
    if (error.repetitions < 4) {
        const Prediction prediction = predictWind(design);
        for (std::size_t bin = 0; bin < bins && !prediction.frequencyHz.empty(); ++bin)
            power[bin] = interpolate(prediction.frequencyHz, prediction.smallScales.density,
                                     real(bin) * rateHz / real(design.periodSteps)) *
                         rateHz * real(design.periodSteps) / 2 / real(error.repetitions);
        return power;
    }
    constexpr std::size_t neighbours = 8;
    const std::vector<Complex> noise = spectrumOf(zeroWhereUndefined(error.noise));
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::size_t first = bin - std::min(bin, neighbours);
        const std::size_t end = std::min(bin + neighbours + 1, bins);
        for (std::size_t other = first; other < end; ++other)
            power[bin] += std::norm(noise[other]) / real(end - first);
    }
    return power;
}

/// What to add to the drive to cancel the part of the error that stands out from the turbulence.
std::vector<double> correctionFor(const Design& design, const Ensemble& error)
{
    constexpr double significance = 3;
    const DynamicResponse& dynamics = *design.context.dynamics;
    const double limitK = std::min(design.recipe.compensationLimitK(), dynamics.trustedK());
    const double kPerBin = reducedFrequencyOf(design, design.protocol->rateHz / real(design.periodSteps));
    const std::vector<double> noise = noisePower(design, error);
    std::vector<Complex> spectrum = spectrumOf(zeroWhereUndefined(error.mean));
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        const double k = kPerBin * real(bin);
        const double trust =
            std::max(1 - significance * noise[bin] / (std::norm(spectrum[bin]) + 1e-30), 0.0);
        spectrum[bin] *= -trust * taper(k, limitK) / dynamics.at(k);
    }
    return samplesOf(spectrum, design.periodSteps);
}

Recipe withDrive(const Design& design, std::span<const double> driveMps, double fan, double rmsErrorMps)
{
    QJsonObject learned{
        {"fingerprint", design.recipe.fingerprint()},
        {"calibration", fingerprintOf(*design.context.statics)},
        {"wanted_outline_mps", jsonNumbers(outlineOf(std::span(design.wantedMps).first(design.periodSteps)))},
        {"rate_hz", design.protocol->rateHz},
        {"drive_mps", jsonNumbers(driveMps)}};
    if (!design.recipe.fan().splitHz)
        learned["fan"] = fan;
    if (std::isfinite(rmsErrorMps))
        learned["rms_error"] = rmsErrorMps;
    return design.recipe.with("learned", learned);
}

} // namespace

WindComparison compareWithWanted(const Design& design, const Channel& measuredWind)
{
    constexpr double settlingS = 1;
    const double rateHz = design.protocol->rateHz;
    const Prediction prediction = predictWind(design);
    const double delayS = convectionDelayS(design.context.tunnel, meanOf(design.wantedMps));
    // The first second starts from rest, and the last half ends there.
    const double durationS = design.protocol->durationS();
    const Range usableS{delayS + std::min(settlingS, durationS / 8),
                        durationS + std::min(delayS - settlingS / 2, 0.0)};
    std::vector<double> errorMps =
        stepMeans(measuredWind.during(usableS), rateHz, delayS, design.wantedMps.size());
    for (std::size_t step = 0; step < errorMps.size(); ++step) {
        const double ownDelayS = sampleAt(prediction.delayS, real(step) + delayS * rateHz);
        errorMps[step] -= splineAt(design.wantedMps, real(step) + (delayS - ownDelayS) * rateHz);
    }

    WindComparison comparison{foldRepetitions(errorMps, design.periodSteps)};
    const auto known =
        std::ranges::count_if(comparison.error.mean, [](double value) { return std::isfinite(value); });
    if (known == 0)
        throw Error(
            Text::tr(
                "The run holds no wind to compare: the flow needs %1 to reach the probe, or the probe gave "
                "no valid sample.")
                .arg(formatQuantity(delayS, "s", 2)));
    const std::vector<double> slowMps =
        bandLimited(zeroWhereUndefined(comparison.error.mean), rateHz,
                    comparedUpToK / reducedFrequencyOf(design, 1), Ends::Periodic);
    comparison.rmsErrorMps =
        rmsAbout(slowMps, 0) * std::sqrt(real(design.periodSteps) / static_cast<double>(known));
    return comparison;
}

std::optional<Design> corrected(const Design& design, const WindComparison& comparison, double share)
{
    constexpr int halvings = 5;
    const std::vector<double> correctionMps = correctionFor(design, comparison.error);
    const std::span<const double> wantedMps = std::span(design.wantedMps).first(design.periodSteps);
    for (int halving = 0; halving <= halvings; ++halving, share /= 2) {
        std::vector<double> driveMps = design.driveMps;
        for (std::size_t step = 0; step < driveMps.size(); ++step)
            driveMps[step] += share * correctionMps[step];
        // Another fan speed would void what is known of the error, so it changes only when the drive needs
        // it.
        double fan = design.protocol->fan.front();
        if (!design.recipe.fan().splitHz) {
            const auto [least, most] = std::ranges::minmax(driveMps);
            const Range reach = design.context.statics->reachableMps(fan);
            if (!design.recipe.fan().speed && !design.recipe.learned() &&
                !(reach.contains(least) && reach.contains(most)))
                fan = steadyFanFor(driveMps, design.context);
            driveMps = withinReach(std::move(driveMps), wantedMps, fan, *design.context.statics);
        }
        if (Design next = designProtocol(withDrive(design, driveMps, fan, undefined), design.context);
            next.feasible())
            return next;
    }
    return {};
}

Recipe frozen(const Design& design, double rmsErrorMps)
{
    return withDrive(design, design.driveMps, design.protocol->fan.front(), rmsErrorMps);
}

} // namespace gustbench
