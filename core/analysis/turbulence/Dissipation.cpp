#include "core/analysis/turbulence/Dissipation.h"

#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/ScaleEstimates.h"
#include "core/base/Json.h"
#include "core/base/Text.h"

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

std::vector<ScaleEstimate> dissipationRates(const AnalysedSignal& signal, double viscosity)
{
    const double speed = signal.speedMps();
    const Range rangeS = signal.scalingRangeS();
    const auto rangeHz = signal.slopeRangeHz();
    const std::vector<double> lagsS = signal.increments(signal.ladder()).lagsS();
    const TaylorFit fit = signal.taylorFit();
    const auto estimate = [&](const QString& key, const QString& name,
                              const std::function<double(const Sums&)>& rate, double lagS,
                              const QString& objection, bool comparable) {
        return ScaleEstimate{key,
                             name,
                             rate(signal.survey().total),
                             signal.bootstrap()->band(rate, logarithmic, lagS),
                             objection,
                             comparable};
    };
    const auto second = [&](const Sums& sums) {
        return momentsWithin(lagsS, compensatedSecondOrder(sums.increments.at(signal.ladder()), speed),
                             rangeS)
            .extent.high;
    };
    const auto third = [&](const Sums& sums) {
        return momentsWithin(lagsS,
                             compensatedThirdOrder(sums.increments.at(signal.ladder()), signal.velocityMps()),
                             rangeS)
            .mean;
    };
    const auto taylor = [&](const Sums& sums) {
        return fit.possible()
                   ? 15 * viscosity * (square(sums.moments.result().deviation) - fit.noiseVariance) /
                         square(speed * fit.timeS(sums))
                   : undefined;
    };
    const auto thirdBand = signal.bootstrap()->band(third, Bootstrap::Scale::Linear, rangeS.high);
    const QString noRange = Text::tr("The record shows no inertial range.");
    const QString unresolved = Text::tr("The record does not resolve the smallest eddies.");
    const Spectrum& binned = signal.wideSpectrum();
    return {estimate("second_order", Text::tr("S₂ = 2.0 (ε r)^(2/3), its peak in the fit range"), second,
                     rangeS.high, noRange, rangeHz.has_value()),
            {"third_order", Text::tr("Four-fifths law over the fit range"), third(signal.survey().total),
             thirdBand, rangeHz ? Text::tr("S₃ is not significantly above zero.") : noRange,
             rangeHz && thirdBand && thirdBand->low > 0},
            {"spectrum",
             Text::tr("E = 0.50 ε^(2/3) k^(−5/3) over the fit range"),
             rangeHz ? momentsWithin(binned.frequencyHz, compensatedSpectrum(binned, speed), *rangeHz).mean
                     : undefined,
             {},
             noRange},
            estimate("taylor", "15 ν σ² / λ²", taylor, 0, unresolved, fit.resolved()),
            {"dissipation_spectrum",
             Text::tr("15 ν ∫ k² E dk above the noise floor"),
             15 * viscosity * gradientVarianceFromSpectrum(signal.survey().spectrum, signal.shape()) /
                 square(fit.possible() ? speed : undefined),
             {},
             unresolved,
             fit.resolved()}};
}

Figure plateauFigure(const AnalysedSignal& signal, double dissipation)
{
    const double speed = signal.speedMps();
    const Increments increments = signal.increments(signal.ladder());
    const auto second = [=](const Increments& sums) { return compensatedSecondOrder(sums, speed); };
    Curve secondCurve{.name = "(S₂ / 2.0)³ᐟ² / r", .x = increments.lagsS(), .y = second(increments)};
    setBand(secondCurve, signal.bootstrap()->bands(signal.ladder(), second, logarithmic));
    // Far from the inertial range S₃ is noise about zero, which a logarithmic axis would spread over decades.
    const double lowest = momentsOf(secondCurve.y).extent.high / 300;
    const Curve thirdCurve{.name = "(5/4) S₃ / r",
                           .x = increments.lagsS(),
                           .y = mapped(compensatedThirdOrder(increments, signal.velocityMps()),
                                       [=](double value) { return value > lowest ? value : undefined; }),
                           .shape = Curve::Shape::Points};
    Figure figure{.id = "dissipation",
                  .title = Text::tr("Dissipation from the structure functions"),
                  .x = {Text::tr("Lag τ"), "s", true},
                  .y = {"ε", "m²/s³", true},
                  .curves = {secondCurve, thirdCurve},
                  .shades = {{signal.scalingRangeS(), Text::tr("Fit range"), "mu_range"}},
                  .caption =
                      Text::tr("Both are level at ε in an inertial range. Only positive S₃ is drawn.")};
    if (std::isfinite(dissipation))
        figure.markers.push_back({false, dissipation, Text::tr("Median")});
    return figure;
}

Figure dissipationSpectrumFigure(Section& section, const AnalysedSignal& signal, double viscosity)
{
    const Spectrum& binned = signal.wideSpectrum();
    const double perHz = 2 * pi / signal.speedMps();
    Curve curve{.name = Text::tr("Measured"), .x = times(binned.frequencyHz, perHz), .y = binned.density};
    setBand(curve, bandsOf(binned));
    scaleCurve(curve, [=](double wavenumber) { return 15 * viscosity * square(wavenumber) / perHz; });
    section.json["dissipation_spectrum"] =
        QJsonObject{{"wavenumber_rad_per_m", jsonNumbers(curve.x)}, {"density", jsonNumbers(curve.y)}};
    Figure figure{
        .id = "dissipation_spectrum",
        .title = Text::tr("Dissipation spectrum"),
        .x = {Text::tr("Wavenumber k"), "rad/m", true},
        .y = {"15 ν k² E(k)", "m³/s³", true},
        .curves = {curve},
        .caption = Text::tr("It integrates to ε only if it has fallen again before the noise or the end.")};
    if (std::isfinite(signal.shape().noiseOnsetHz))
        figure.markers.push_back({true, signal.shape().noiseOnsetHz * perHz, Text::tr("Noise")});
    return figure;
}

} // namespace

void addDissipation(Section& section, const AnalysedSignal& signal, double viscosity)
{
    const auto [dissipation, spread] = tabulate(section, "dissipation", Text::tr("Dissipation rate"), "m²/s³",
                                                dissipationRates(signal, viscosity));
    const double sigma = signal.moments().deviation;
    const Finding integral = integralLengthFinding(signal), taylor = taylorLengthFinding(signal);
    const QString noRate = Text::tr("No estimator of the dissipation applies.");
    const auto kolmogorov = [=](double rate) { return std::pow(viscosity * square(viscosity) / rate, 0.25); };
    report(section,
           {"dissipation_m2_per_s3",
            Text::tr("Dissipation rate ε"),
            dissipation,
            "m²/s³",
            {},
            Text::tr("The median of the estimators, which range from %1.").arg(rangeText(spread, "m²/s³"))},
           noRate);
    report(section,
           {"kolmogorov_length_m",
            Text::tr("Kolmogorov length η"),
            kolmogorov(dissipation),
            "m",
            {},
            Text::tr("(ν³/ε)^¼; the estimators of ε give %1.")
                .arg(rangeText({kolmogorov(spread.high), kolmogorov(spread.low)}, "m"))},
           noRate);
    report(section, {"reynolds_integral",
                     "Re_L = σ L / ν",
                     sigma * integral.value / viscosity,
                     {},
                     scaled(integral.band, sigma / viscosity),
                     Text::tr("The band is that of L.")});
    report(section, {"reynolds_mean",
                     "Re = U L / ν",
                     signal.speedMps() * integral.value / viscosity,
                     {},
                     scaled(integral.band, signal.speedMps() / viscosity),
                     Text::tr("The band is that of L.")});
    report(section,
           {"reynolds_taylor",
            "Re_λ = σ λ / ν",
            sigma * taylor.value / viscosity,
            {},
            scaled(taylor.band, sigma / viscosity),
            Text::tr("The band is that of λ.")},
           signal.taylorObjection());
    report(section,
           {"dissipation_coefficient", "C_ε = ε L / σ³", dissipation * integral.value / std::pow(sigma, 3)},
           noRate);
    if (spread.high > 3 * spread.low)
        section.warnings << Text::tr("The estimators of the dissipation differ by a factor of %1. Each "
                                     "assumes isotropic turbulence with an inertial range.")
                                .arg(formatNumber(spread.high / spread.low, 2));
    section.figures.push_back(plateauFigure(signal, dissipation));
    section.figures.push_back(dissipationSpectrumFigure(section, signal, viscosity));
}

} // namespace gustbench
