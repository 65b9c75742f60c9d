#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Figures.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/SectionTools.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

struct Estimate {
    QString key;
    QString name;
    double value = undefined;
    std::optional<Range> band;
    QString objection;      ///< why it has no value, or why it does not count towards the spread
    bool comparable = true; ///< false for another definition, or where the record cannot support it
};

/// Lists the estimates, and returns the median and the extremes of the comparable ones.
std::pair<double, Range> tabulate(Section& section, const QString& key, const QString& title,
                                  const QString& unit, const std::vector<Estimate>& estimates)
{
    Table table{.title = title,
                .header = {Text::tr("Estimator"), Text::tr("Value (%1) and 95 % band").arg(unit),
                           Text::tr("Remark")}};
    QJsonObject json;
    std::vector<double> values;
    for (const Estimate& estimate : estimates) {
        const double value = estimate.value > 0 ? estimate.value : undefined;
        const bool counts = estimate.comparable && std::isfinite(value);
        if (counts)
            values.push_back(value);
        table.rows.push_back(
            {estimate.name, bandText(value, estimate.band), counts ? QString() : estimate.objection});
        json[estimate.key] =
            QJsonObject{{"value", jsonNumber(value)},
                        {"band", std::isfinite(value) ? jsonRange(estimate.band) : QJsonValue()},
                        {"in_spread", counts}};
    }
    const Range spread = momentsOf(values).extent;
    if (values.size() > 1)
        table.rows.push_back({Text::tr("Median and spread"), bandText(median(values), spread),
                              Text::tr("The smallest to the largest; no error band.")});
    section.tables.push_back(table);
    section.json[key + "_estimators"] = json;
    section.json[key + "_spread"] = jsonRange(values.empty() ? std::nullopt : std::optional(spread));
    return {median(values), spread};
}

std::vector<Estimate> integralLengths(const AnalysedSignal& signal)
{
    const auto correlation = signal.correlation();
    const double speed = signal.speedMps();
    const double oneOverE = 1 / std::numbers::e;
    const Plateau plateau = integralTimeFromSpectrum(signal.survey(), correlation->integralS());
    const QString unresolved = Text::tr("The correlation falls too fast or too little.");
    const Finding first = integralLengthFinding(signal);
    return {{"first_zero", Text::tr("Correlation up to its first zero"), first.value, first.band, unresolved},
            {"spectrum", Text::tr("Spectrum towards 0 Hz"), speed * plateau.timeS,
             scaled(chiSquaredFactors(plateau.freedom), speed * plateau.timeS),
             Text::tr("The spectrum does not reach low enough.")},
            {"exponential_fit",
             Text::tr("Exponential fit of the correlation"),
             speed * integralTimeFromExponential(*correlation),
             {},
             unresolved},
            {"one_over_e",
             Text::tr("Lag at which the correlation is 1/e"),
             speed * correlation->crossingS(oneOverE),
             {},
             unresolved},
            {"integral_to_one_over_e", Text::tr("Correlation up to 1/e"),
             speed * correlation->integralS(oneOverE), scaled(integralTimeBand(signal, oneOverE), speed),
             Text::tr("Another definition: 63 % of the others for an exponential."), false}};
}

std::vector<Estimate> taylorLengths(const AnalysedSignal& signal)
{
    const double speed = signal.speedMps();
    const TaylorFit fit = signal.taylorFit();
    const Finding extrapolated = taylorLengthFinding(signal);
    // First differences are right only where the very first lags are smooth and free of noise.
    const bool clean = fit.resolved() && fit.lags.front() == 1 &&
                       40 * fit.noiseVariance < signal.increments(fit.lags).structureFunction(2)[0];
    // Without any smooth range the others would only measure the sample rate.
    const double usableSpeed = fit.possible() ? speed : undefined;
    const QString rough = Text::tr("Noise or too low a sample rate spoils it.");
    const double gradient = std::sqrt(gradientVarianceFromSpectrum(signal.survey().spectrum, signal.shape()));
    return {{"extrapolation", Text::tr("√(σ² r² / S₂) extrapolated to r = 0"), extrapolated.value,
             extrapolated.band, signal.taylorObjection()},
            {"gradient", Text::tr("First differences"),
             usableSpeed * taylorTimeFromGradient(signal.survey().total),
             scaled(signal.bootstrap()->band(taylorTimeFromGradient, logarithmic), speed), rough, clean},
            {"spectrum",
             Text::tr("Second moment of the spectrum above its floor"),
             usableSpeed * signal.moments().deviation / gradient,
             {},
             rough,
             fit.resolved()},
            {"zero_crossings",
             Text::tr("Mean distance of the zero crossings / π"),
             usableSpeed / (pi * signal.checks()->meanCrossingsPerS),
             {},
             rough,
             clean},
            {"longitudinal", Text::tr("Parabola 1 − r²/λ² at the top of the correlation"),
             std::numbers::sqrt2 * extrapolated.value, scaled(extrapolated.band, std::numbers::sqrt2),
             Text::tr("Another definition: √2 times the first."), false}};
}

std::vector<Estimate> dissipationRates(const AnalysedSignal& signal, double viscosity)
{
    const double speed = signal.speedMps();
    const Range rangeS = signal.scalingRangeS();
    const auto rangeHz = signal.slopeRangeHz();
    const std::vector<double> lagsS = signal.increments(signal.ladder()).lagsS();
    const TaylorFit fit = signal.taylorFit();
    const auto estimate = [&](const QString& key, const QString& name,
                              const std::function<double(const Sums&)>& rate, double lagS,
                              const QString& objection, bool comparable) {
        return Estimate{key,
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
        return momentsWithin(lagsS, compensatedThirdOrder(sums.increments.at(signal.ladder()), speed), rangeS)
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

Figure taylorFigure(const AnalysedSignal& signal)
{
    const TaylorFit fit = signal.taylorFit();
    const Sums& total = signal.survey().total;
    const std::size_t last = fit.lags.empty() ? 4 : fit.lags.back();
    const std::vector<std::size_t> lags = spreadLags(signal.ladder(), 4 * last, signal.ladder().size());
    const double speed = signal.speedMps(), rateHz = signal.series().rateHz;
    Figure figure{.id = "taylor_length",
                  .title = Text::tr("Taylor length"),
                  .x = {Text::tr("Lag τ"), "s", false, Range{0, 4.2 * real(last) / rateHz}},
                  .y = {"√(σ² r² / S₂)", "m"},
                  .curves = {{.name = Text::tr("Measured"),
                              .x = signal.increments(lags).lagsS(),
                              .y = times(fit.apparentTimesS(total, lags), speed),
                              .shape = Curve::Shape::Points}},
                  .shades = {{{(fit.lags.empty() ? 1 : real(fit.lags.front())) / rateHz, real(last) / rateHz},
                              Text::tr("Fit range"),
                              "taylor_range"}},
                  .caption = Text::tr(
                      "r = Uτ. The square is fitted against r², after the noise has been taken off S₂.")};
    figure.y.range = Range{0, 1.1 * momentsOf(figure.curves[0].y).extent.high};
    if (signal.taylorObjection().isEmpty())
        figure.curves.push_back(referenceCurve(
            "λ = " + formatQuantity(speed * fit.timeS(total), "m", 3), {0, 1.5 * real(last) / rateHz}, false,
            [&, line = fit.line(total)](double lagS) { return speed * std::sqrt(line(square(lagS))); }));
    return figure;
}

Figure plateauFigure(const AnalysedSignal& signal, double dissipation)
{
    const double speed = signal.speedMps();
    const Increments increments = signal.increments(signal.ladder());
    const auto second = [=](const Increments& sums) { return compensatedSecondOrder(sums, speed); };
    Curve secondCurve{.name = "(S₂ / 2.0)^(3/2) / r", .x = increments.lagsS(), .y = second(increments)};
    setBand(secondCurve, signal.bootstrap()->bands(signal.ladder(), second, logarithmic));
    // Far from the inertial range S₃ is noise about zero, which a logarithmic axis would spread over decades.
    const double lowest = momentsOf(secondCurve.y).extent.high / 300;
    const Curve thirdCurve{.name = "(5/4) S₃ / r",
                           .x = increments.lagsS(),
                           .y = mapped(compensatedThirdOrder(increments, speed),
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

void addDerived(Section& section, const AnalysedSignal& signal, double viscosity)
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

} // namespace

// The correlation has no sums by block. Its integral varies like that of 1 - S₂ / 2σ², which has.
std::optional<Range> integralTimeBand(const AnalysedSignal& signal, double level)
{
    const auto correlation = signal.correlation();
    const double endS = correlation->crossingS(level);
    const auto time = [&](const Sums& sums) {
        return integralTimeFromStructure(sums, signal.ladder(), endS);
    };
    return scaled(signal.bootstrap()->band(time, logarithmic, endS),
                  correlation->integralS(level) / time(signal.survey().total));
}

Finding integralLengthFinding(const AnalysedSignal& signal)
{
    return {"integral_length_m",
            Text::tr("Integral length L"),
            signal.speedMps() * signal.correlation()->integralS(),
            "m",
            scaled(integralTimeBand(signal, 0), signal.speedMps()),
            Text::tr("The convection speed times the integral time.")};
}

Finding taylorLengthFinding(const AnalysedSignal& signal)
{
    Finding finding{"taylor_length_m", Text::tr("Taylor length λ"), undefined, "m"};
    if (!signal.taylorObjection().isEmpty())
        return finding;
    const TaylorFit fit = signal.taylorFit();
    const auto length = [&](const Sums& sums) { return signal.speedMps() * fit.timeS(sums); };
    finding.value = length(signal.survey().total);
    // A band would hide that the bias is far larger than the scatter.
    if (fit.resolved())
        finding.band = signal.bootstrap()->band(length, logarithmic);
    else
        finding.label = Text::tr("Taylor length λ, at most");
    finding.note = fit.resolved()
                       ? Text::tr("√(σ² r² / S₂) extrapolated to r = 0, which is σ over the rms gradient.")
                       : Text::tr("An upper bound: the record does not resolve the smallest eddies.");
    return finding;
}

Figure correlationFigure(const AnalysedSignal& signal)
{
    const auto correlation = signal.correlation();
    const std::size_t zero = correlation->lagsAbove(0);
    const std::size_t shown =
        std::min(zero > 0 ? std::max<std::size_t>(2 * zero, 20) : correlation->values.size(),
                 correlation->values.size());
    Curve curve{.name = Text::tr("Measured")};
    for (std::size_t lag = 0; lag < shown; lag += 1 + lag / 100) {
        curve.x.push_back(real(lag) * correlation->stepS);
        curve.y.push_back(correlation->values[lag]);
    }
    Figure figure{.id = "autocorrelation",
                  .title = Text::tr("Autocorrelation"),
                  .x = {Text::tr("Lag τ"), "s"},
                  .y = {"R(τ)"},
                  .curves = {curve},
                  .markers = {{.vertical = false}},
                  .caption = Text::tr("Biased estimate, about the mean of the whole record.")};
    if (zero > 1)
        figure.shades.push_back({{0, real(zero - 1) * correlation->stepS}, Text::tr("Integrated")});
    return figure;
}

Section scalesSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireSpectrum();
    signal.requireSpeed();
    Section section{.figures = {correlationFigure(signal), taylorFigure(signal)}};
    const Curve& correlation = section.figures[0].curves[0];
    section.json["autocorrelation"] =
        QJsonObject{{"lag_s", jsonNumbers(correlation.x)}, {"value", jsonNumbers(correlation.y)}};
    report(section, {"convection_speed_mps",
                     Text::tr("Convection speed U"),
                     signal.speedMps(),
                     "m/s",
                     {},
                     signal.unit().isEmpty() ? Text::tr("The channel has no unit, and is taken to be in m/s.")
                                             : QString()});
    tabulate(section, "integral_length", Text::tr("Integral length"), "m", integralLengths(signal));
    tabulate(section, "taylor_length", Text::tr("Taylor length"), "m", taylorLengths(signal));
    if (mayBeSpeed(signal.unit()))
        addDerived(section, signal, settings.number("viscosity"));
    else
        section.warnings << Text::tr("Dissipation and Reynolds numbers need a signal in m/s, not in %1.")
                                .arg(signal.unit());
    if (signal.taylorObjection().isEmpty() && !signal.taylorFit().resolved())
        section.warnings << Text::tr("The record does not resolve the smallest eddies, so the Taylor length "
                                     "and Re_λ are upper bounds.");
    return section;
}

} // namespace gustbench
