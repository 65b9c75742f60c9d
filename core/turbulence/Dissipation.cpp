#include "core/turbulence/Dissipation.h"

#include "core/turbulence/SpectrumForms.h"

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

DissipationRates ratesOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const double speed = convectionSpeedMps(signal.moments(), options);
    const double velocity = convectionVelocityMps(signal.moments(), options);
    const double viscosity = options.viscosityM2PerS;
    const Range rangeS = scalingRangeOf(signal, options);
    const auto rangeHz = slopeRangeOf(signal.shape, options);
    const std::vector<double> lagsS = signal.standardIncrements().lagsS();
    const TaylorFit fit = taylorFitOf(signal, options);

    const auto second = [&](const Sums& sums) {
        const Increments increments = sums.increments.at(signal.standardLags);
        return momentsWithin(lagsS, compensatedSecondOrder(increments, speed), rangeS).extent.high;
    };
    const auto third = [&](const Sums& sums) {
        const Increments increments = sums.increments.at(signal.standardLags);
        return momentsWithin(lagsS, compensatedThirdOrder(increments, velocity), rangeS).mean;
    };
    const auto taylor = [&](const Sums& sums) {
        const double variance = square(sums.moments.result().deviation) - fit.noiseVariance;
        return fit.possible() ? 15 * viscosity * variance / square(speed * fit.timeS(sums)) : undefined;
    };
    const BandedValue fourFifths = signal.bootstrap.estimate(third, Bootstrap::Scale::Linear, rangeS.high);
    const Spectrum& binned = signal.wideSpectrum;
    const double inertial =
        rangeHz ? momentsWithin(binned.frequencyHz, compensatedSpectrum(binned, speed), *rangeHz).mean
                : undefined;
    const double gradientVariance =
        fit.possible() ? gradientVarianceFromSpectrum(signal.basics->spectrum, signal.shape) : undefined;

    DissipationRates rates{
        .secondOrder = {signal.bootstrap.estimate(second, logarithmic, rangeS.high), rangeHz.has_value()},
        .thirdOrder = {fourFifths, rangeHz && fourFifths.band && fourFifths.band->low > 0},
        .spectrum = {{inertial}},
        .taylor = {signal.bootstrap.estimate(taylor, logarithmic), fit.resolved()},
        .dissipationSpectrum = {{15 * viscosity * gradientVariance / square(speed)}, fit.resolved()},
        .hasInertialRange = rangeHz.has_value()};
    rates.summary = ScaleSummary::of(
        {rates.secondOrder, rates.thirdOrder, rates.spectrum, rates.taylor, rates.dissipationSpectrum});
    return rates;
}

} // namespace

Dissipation dissipationOf(const SignalStatistics& signal, const ScaleOptions& options)
{
    const DissipationRates rates = ratesOf(signal, options);
    const ScaleSummary& rate = rates.summary;
    const double viscosity = options.viscosityM2PerS;
    const double sigma = signal.moments().deviation;
    const BandedValue integralM = integralLengthOf(signal, options);
    const auto kolmogorovM = [=](double each) {
        return std::pow(viscosity * square(viscosity) / each, 0.25);
    };
    return {.rates = rates,
            .kolmogorovLengthM = kolmogorovM(rate.median),
            .kolmogorovSpreadM = {kolmogorovM(rate.spread.high), kolmogorovM(rate.spread.low)},
            .reynoldsIntegral = integralM.times(sigma / viscosity),
            .reynoldsMean = integralM.times(convectionSpeedMps(signal.moments(), options) / viscosity),
            .reynoldsTaylor = taylorLengthOf(signal, options).lengthM.times(sigma / viscosity),
            .coefficient = rate.median * integralM.value / std::pow(sigma, 3)};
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
