#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Dissipation.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/ScaleEstimates.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/signal/SpeedUnits.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

constexpr auto logarithmic = Bootstrap::Scale::Logarithmic;

std::vector<ScaleEstimate> integralLengths(const AnalysedSignal& signal)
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

std::vector<ScaleEstimate> taylorLengths(const AnalysedSignal& signal)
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
        addDissipation(section, signal, settings.number("viscosity"));
    else
        section.warnings << Text::tr("Dissipation and Reynolds numbers need a signal in m/s, not in %1.")
                                .arg(signal.unit());
    if (signal.taylorObjection().isEmpty() && !signal.taylorFit().resolved())
        section.warnings << Text::tr("The record does not resolve the smallest eddies, so the Taylor length "
                                     "and Re_λ are upper bounds.");
    return section;
}

} // namespace gustbench
