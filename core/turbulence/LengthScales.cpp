#include "core/turbulence/LengthScales.h"

#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

} // namespace

ScaleSummary ScaleSummary::of(std::initializer_list<ScaleEstimate> estimates)
{
    std::vector<double> values;
    for (const ScaleEstimate& estimate : estimates)
        if (estimate.counts())
            values.push_back(estimate.result.value);
    return {values.size(), gustbench::median(values), momentsOf(values).extent};
}

BandedValue integralTimeOf(const SignalStatistics& signal, double level)
{
    // The correlation has no sums by block. Its integral varies like that of 1 - S₂ / 2σ², which has.
    const double endS = signal.correlation.crossingS(level);
    const BandedValue fromStructure = signal.bootstrap.estimate(
        [&](const Sums& sums) { return integralTimeFromStructure(sums, signal.standardLags, endS); },
        logarithmic, endS);
    const double timeS = signal.correlation.integralS(level);
    return {timeS, scaled(fromStructure.band, timeS / fromStructure.value)};
}

BandedValue integralLengthOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    return integralTimeOf(signal).times(convectionSpeedMps(signal.moments(), options));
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
    const auto lengthM = [&](const Sums& sums) { return speed * fit.timeS(sums); };
    // A band would hide that the bias is far larger than the scatter.
    if (!fit.resolved())
        return {UpperBound, {lengthM(signal.basics->total)}, fit};
    return {Resolved, signal.bootstrap.estimate(lengthM, logarithmic), fit};
}

TaylorLengths taylorLengthsOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const double speed = convectionSpeedMps(signal.moments(), options);
    const TaylorLength extrapolated = taylorLengthOf(signal, options);
    const TaylorFit& fit = extrapolated.fit;
    // First differences are right only where the very first lags are smooth and free of noise.
    const bool clean = fit.resolved() && fit.lags.front() == 1 &&
                       40 * fit.noiseVariance < signal.increments(fit.lags).structureFunction(2)[0];
    // Without any smooth range the others would only measure the sample rate.
    const double usableSpeed = fit.possible() ? speed : undefined;
    const BandedValue differencesS = signal.bootstrap.estimate(taylorTimeFromGradient, logarithmic);
    const double gradient = std::sqrt(gradientVarianceFromSpectrum(signal.basics->spectrum, signal.shape));
    TaylorLengths lengths{
        .extrapolation = {extrapolated.lengthM},
        .gradient = {{usableSpeed * differencesS.value, scaled(differencesS.band, speed)}, clean},
        .spectrum = {{usableSpeed * signal.moments().deviation / gradient}, fit.resolved()},
        .zeroCrossings = {{usableSpeed / (pi * signal.checks.meanCrossingsPerS)}, clean},
        .longitudinal = {.result = extrapolated.lengthM.times(std::numbers::sqrt2), .comparable = false}};
    lengths.summary =
        ScaleSummary::of({lengths.extrapolation, lengths.gradient, lengths.spectrum, lengths.zeroCrossings});
    return lengths;
}

} // namespace gustbench
