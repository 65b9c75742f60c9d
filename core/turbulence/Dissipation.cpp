#include "core/turbulence/Dissipation.h"

#include "core/turbulence/SpectrumForms.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

/// What the uncertain constants of the inertial range do to a rate.
const Range constantsFactors{std::pow(1 + constantsUncertainty, -1.5),
                             std::pow(1 - constantsUncertainty, -1.5)};

/// The level of the spectrum in the inertial range.
BandedValue rateFromSpectrum(const SignalStatistics& signal, double speedMps, Range rangeHz)
{
    const Spectrum& binned = signal.wideSpectrum;
    const double rate =
        momentsWithin(binned.frequencyHz, compensatedSpectrum(binned, speedMps), rangeHz).mean;
    // The spectrum has no sums by block. Its level varies like S₂ in the middle of the range, which has.
    const double middleLag = signal.basics->rateHz / (2 * std::sqrt(rangeHz.low * rangeHz.high));
    const std::array lag{std::ranges::min(
        signal.standardLags, {}, [&](std::size_t each) { return std::abs(real(each) - middleLag); })};
    const BandedValue like = signal.bootstrap.estimate(
        [&](const Sums& sums) { return std::pow(sums.increments.at(lag).structureFunction(2)[0], 1.5); },
        logarithmic, real(lag[0]) / signal.basics->rateHz);
    return widened({rate, scaled(like.band, rate / like.value)}, constantsFactors);
}

BandedValue rateFromSecondOrder(const SignalStatistics& signal, double speedMps, Range rangeS,
                                const std::optional<FilterEdge>& filter)
{
    const std::vector<double> lagsS = signal.standardIncrements().lagsS();
    const auto peak = [&](const Sums& sums) {
        const Increments increments = sums.increments.at(signal.standardLags);
        return momentsWithin(lagsS, compensatedSecondOrder(increments, speedMps), rangeS).extent.high;
    };
    // S₂ lacks twice the variance that the inertial range would have above a filter's edge.
    const double lacking = filter ? 0.75 * std::pow(2 * pi * filter->frequencyHz * rangeS.high, -2.0 / 3) : 0;
    return widened(signal.bootstrap.estimate(peak, logarithmic, rangeS.high),
                   {constantsFactors.low, constantsFactors.high * std::pow(1 + lacking, 1.5)});
}

BandedValue rateFromThirdOrder(const SignalStatistics& signal, double velocityMps, Range rangeS)
{
    const std::vector<double> lagsS = signal.standardIncrements().lagsS();
    const auto level = [&](const Sums& sums) {
        const Increments increments = sums.increments.at(signal.standardLags);
        return momentsWithin(lagsS, compensatedThirdOrder(increments, velocityMps), rangeS).mean;
    };
    return signal.bootstrap.estimate(level, Bootstrap::Scale::Linear, rangeS.high);
}

/// An estimate that the record cannot support keeps no band, which would hide that its bias is the larger
/// error.
ScaleEstimate supportedIf(bool supported, const BandedValue& estimate)
{
    return {{estimate.value, supported ? estimate.band : std::nullopt}, supported};
}

DissipationRates ratesOf(const SignalStatistics& signal, const ScaleOptions& options, const TaylorFit& fit)
{
    const double speed = convectionSpeedMps(signal.moments(), options);
    const double viscosity = options.viscosityM2PerS;
    const auto rangeHz = slopeRangeOf(*signal.basics, signal.shape, options);
    DissipationRates rates;
    if (rangeHz)
        rates.spectrum = {rateFromSpectrum(signal, speed, *rangeHz)};
    if (const auto rangeS = scalingRangeOf(signal, options)) {
        rates.hasInertialRange = rangeHz.has_value();
        rates.secondOrder =
            supportedIf(rates.hasInertialRange, rateFromSecondOrder(signal, speed, *rangeS, fit.filter));
        const BandedValue third =
            rateFromThirdOrder(signal, convectionVelocityMps(signal.moments(), options), *rangeS);
        rates.thirdOrder = supportedIf(rangeHz && third.band && third.band->low > 0, third);
    }
    if (fit.possible()) {
        const auto taylor = [&](const Sums& sums) {
            const double variance = square(sums.moments.result().deviation) - fit.noiseVariance;
            return 15 * viscosity * variance /
                   square(convectionSpeedMps(sums.moments.result(), options) * fit.timeS(sums));
        };
        rates.taylor = supportedIf(fit.resolved(), widened(signal.bootstrap.estimate(taylor, logarithmic),
                                                           {1, fit.hiddenGradients()}));
        const double gradientVariance = gradientVarianceFromSpectrum(signal.basics->spectrum, signal.shape);
        rates.dissipationSpectrum = {{15 * viscosity * gradientVariance / square(speed)}, fit.resolved()};
    }
    rates.summary = ScaleSummary::of(
        {rates.secondOrder, rates.thirdOrder, rates.spectrum, rates.taylor, rates.dissipationSpectrum});
    return rates;
}

BandedValue toThePower(const BandedValue& estimate, double exponent)
{
    BandedValue result{std::pow(estimate.value, exponent)};
    if (estimate.band) {
        const double first = std::pow(estimate.band->low, exponent),
                     second = std::pow(estimate.band->high, exponent);
        result.band = Range{std::min(first, second), std::max(first, second)};
    }
    return result;
}

/// The errors of the two factors are taken as independent.
BandedValue productOf(const BandedValue& first, const BandedValue& second)
{
    const double value = first.value * second.value;
    if (!first.band || !second.band)
        return {value};
    const auto factorTo = [&](double Range::*end) {
        return std::exp(
            std::hypot(std::log(*first.band.*end / first.value), std::log(*second.band.*end / second.value)));
    };
    return {value, Range{value / factorTo(&Range::low), value * factorTo(&Range::high)}};
}

} // namespace

Dissipation dissipationOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const TaylorLength taylor = taylorLengthOf(signal, options);
    const DissipationRates rates = ratesOf(signal, options, taylor.fit);
    const ScaleSummary& rate = rates.summary;
    const double viscosity = options.viscosityM2PerS;
    const double speed = convectionSpeedMps(signal.moments(), options);
    const double sigma = signal.moments().deviation;
    const auto kolmogorovM = [=](const BandedValue& each) {
        return toThePower(each, -0.25).times(std::pow(viscosity, 0.75));
    };
    const BandedValue integralM = integralLengthOf(signal, options);
    const BandedValue variance = toThePower(signal.moment(&Moments::deviation, logarithmic), 2);
    Dissipation result{
        .rates = rates,
        .kolmogorovLengthM = kolmogorovM({rate.median, rate.band}),
        .kolmogorovSpreadM = {kolmogorovM({rate.spread.high}).value, kolmogorovM({rate.spread.low}).value},
        .reynoldsIntegral = integralLengthTimes(signal, options, &Moments::deviation).times(1 / viscosity),
        .reynoldsMean = integralM.times(speed / viscosity),
        .reynoldsTaylorInertial =
            productOf(variance, toThePower(rates.spectrum.result, -0.5)).times(std::sqrt(15 / viscosity)),
        .coefficient = rate.median * integralM.value / std::pow(sigma, 3)};

    // λ grows with σ, so that Re_λ goes as the variance; only their joint band carries that.
    const auto reynolds = [&](const Sums& sums) {
        return sums.moments.result().deviation * speed * taylor.fit.timeS(sums) / viscosity;
    };
    if (taylor.verdict == TaylorLength::Verdict::Resolved)
        result.reynoldsTaylor = widened(signal.bootstrap.estimate(reynolds, logarithmic),
                                        {1 / std::sqrt(taylor.fit.hiddenGradients()), 1});
    else if (taylor.verdict == TaylorLength::Verdict::UpperBound)
        result.reynoldsTaylorBound = reynolds(signal.basics->total);
    // The gradients bound it from above. Where the inertial range gives more, its band must reach down to
    // them.
    if (auto& band = result.reynoldsTaylorInertial.band)
        band->low = std::fmin(band->low, std::fmin(result.reynoldsTaylor.value, result.reynoldsTaylorBound));
    return result;
}

BandedCurve dissipationSpectrumOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    return wavenumberSpectrum(bandedSpectrum(signal.wideSpectrum),
                              convectionSpeedMps(signal.moments(), options))
        .times([&](double wavenumber) { return 15 * options.viscosityM2PerS * square(wavenumber); });
}

DissipationPlateaus dissipationPlateausOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const double speed = convectionSpeedMps(signal.moments(), options);
    const auto second = [=](const Increments& increments) {
        return compensatedSecondOrder(increments, speed);
    };
    return {
        signal.bootstrap.curve(signal.standardLags, second, logarithmic),
        compensatedThirdOrder(signal.standardIncrements(), convectionVelocityMps(signal.moments(), options))};
}

} // namespace gustbench
