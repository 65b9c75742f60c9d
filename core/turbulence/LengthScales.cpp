#include "core/turbulence/LengthScales.h"

#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

/// The integral time up to `level`, times `factorOf` the moments.
BandedValue integralTimeTimes(const SignalStatistics& signal, double level,
                              const std::function<double(const Moments&)>& factorOf)
{
    // The correlation has no sums by block. Its integral varies like that of 1 - S₂ / 2σ², which has. Each
    // drawn record ends its integral where its own correlation does, since that end is uncertain too.
    const double endS = signal.correlation.crossingS(level);
    const BandedValue fromStructure = signal.bootstrap.estimate(
        [&](const Sums& sums) {
            return integralTimeFromStructure(sums, signal.standardLags, level, 3 * endS) *
                   factorOf(sums.moments.result());
        },
        logarithmic, endS);
    const double value = signal.correlation.integralS(level) * factorOf(signal.moments());
    return {value, scaled(fromStructure.band, value / fromStructure.value)};
}

} // namespace

ScaleSummary ScaleSummary::of(std::initializer_list<ScaleEstimate> estimates)
{
    std::vector<double> values, ends;
    for (const ScaleEstimate& estimate : estimates) {
        if (!estimate.counts())
            continue;
        values.push_back(estimate.result.value);
        if (const auto& band = estimate.result.band)
            ends.insert(ends.end(), {band->low, band->high});
    }
    ScaleSummary summary{.count = values.size(), .spread = momentsOf(values).extent};
    if (summary.disagree())
        return summary;
    summary.median = gustbench::median(values);
    if (!ends.empty()) {
        ends.insert(ends.end(), values.begin(), values.end());
        summary.band = momentsOf(ends).extent;
    }
    return summary;
}

BandedValue widened(BandedValue estimate, Range factors)
{
    if (estimate.band)
        estimate.band = Range{estimate.band->low * factors.low, estimate.band->high * factors.high};
    return estimate;
}

BandedValue integralTimeOf(const SignalStatistics& signal, double level)
{
    return integralTimeTimes(signal, level, [](const Moments&) { return 1; });
}

BandedValue integralLengthOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    return integralLengthTimes(signal, options, [](const Moments&) { return 1; });
}

BandedValue integralLengthTimes(const SignalStatistics& signal, const ScaleOptions& options,
                                const std::function<double(const Moments&)>& factorOf)
{
    return integralTimeTimes(signal, 0, factorOf).times(convectionSpeedMps(signal.moments(), options));
}

IntegralLengths integralLengthsOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const double speed = convectionSpeedMps(signal.moments(), options);
    const double level = 1 / std::numbers::e;
    const Plateau plateau = integralTimeFromSpectrum(*signal.basics, signal.correlation.integralS());
    IntegralLengths lengths{
        .firstZero = {integralLengthOf(signal, options)},
        .spectrum = {BandedValue{1, chiSquaredFactors(plateau.freedom)}.times(speed * plateau.timeS)},
        .exponentialFit = {{speed * integralTimeFromExponential(signal.correlation)}},
        .oneOverE = {{speed * signal.correlation.crossingS(level)}},
        .integralToOneOverE = {.result = integralTimeOf(signal, level).times(speed), .comparable = false}};
    lengths.summary =
        ScaleSummary::of({lengths.firstZero, lengths.spectrum, lengths.exponentialFit, lengths.oneOverE});
    return lengths;
}

TaylorLength taylorLengthOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    using enum TaylorLength::Verdict;
    const TaylorFit fit = taylorFitOf(signal, options);
    const double speed = convectionSpeedMps(signal.moments(), options);
    if (fit.lags.size() < 2)
        return {TooFewLags, {}, fit};
    if (!fit.possible() || !(fit.timeS(signal.basics->total) > 0))
        return {Rough, {}, fit};
    if (!std::isfinite(speed))
        return {NoSpeed, {}, fit};
    if (!fit.resolved() && !fit.smoothedByFilter() && fit.shortfall < 0)
        return {Noisy, {}, fit};
    const auto lengthM = [&](const Sums& sums) { return speed * fit.timeS(sums); };
    // A band would hide that the bias is far larger than the scatter.
    if (!fit.resolved())
        return {UpperBound, {lengthM(signal.basics->total)}, fit};
    return {
        Resolved,
        widened(signal.bootstrap.estimate(lengthM, logarithmic), {1 / std::sqrt(fit.hiddenGradients()), 1}),
        fit};
}

TaylorLengths taylorLengthsOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const double speed = convectionSpeedMps(signal.moments(), options);
    const TaylorLength extrapolated = taylorLengthOf(signal, options);
    const TaylorFit& fit = extrapolated.fit;
    // First differences are right only where the very first lags are smooth and free of noise.
    const bool clean = fit.resolved() && fit.steepestSlope > 1.8 && fit.lags.front() == 1 &&
                       40 * fit.noiseVariance < signal.increments(fit.lags).structureFunction(2)[0];
    // Without any smooth range the others would only measure the sample rate.
    const double usableSpeed = fit.possible() ? speed : undefined;
    // Differences miss a share of the gradients' variance that is below half of what the slope of S₂ lacks.
    const double missed = fit.hiddenGradients() + std::abs(2 - fit.steepestSlope) / 2;
    const BandedValue differencesS =
        widened(signal.bootstrap.estimate(taylorTimeFromGradient, logarithmic), {1 / std::sqrt(missed), 1});
    const double gradient = std::sqrt(gradientVarianceFromSpectrum(signal.basics->spectrum, signal.shape));
    TaylorLengths lengths{
        .extrapolation = {extrapolated.lengthM},
        .gradient = {{usableSpeed * differencesS.value,
                      clean ? scaled(differencesS.band, speed) : std::nullopt},
                     clean},
        .spectrum = {{usableSpeed * signal.moments().deviation / gradient}, fit.resolved()},
        .zeroCrossings = {{usableSpeed / (pi * signal.checks.meanCrossingsPerS)}, clean},
        .longitudinal = {.result = extrapolated.lengthM.times(std::numbers::sqrt2), .comparable = false}};
    lengths.summary =
        ScaleSummary::of({lengths.extrapolation, lengths.gradient, lengths.spectrum, lengths.zeroCrossings});
    return lengths;
}

} // namespace gustbench
