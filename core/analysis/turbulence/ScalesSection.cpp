#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/DissipationSection.h"
#include "core/analysis/turbulence/EstimatorTable.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/Curves.h"
#include "core/signal/Mapping.h"
#include "core/signal/Units.h"

namespace gustbench {
namespace {

void addIntegralLengths(Section& section, const IntegralLengths& lengths, const Message& noSpeed)
{
    const Message unresolved = Text::tr("The correlation falls too fast or too little.");
    tabulate(section, "integral_length", Text::tr("Integral length"), "m",
             {{"first_zero", Text::tr("Correlation up to its first zero"), lengths.firstZero, unresolved},
              {"spectrum", Text::tr("Spectrum towards 0 Hz"), lengths.spectrum,
               Text::tr("The spectrum does not reach low enough.")},
              {"exponential_fit", Text::tr("Exponential fit of the correlation"), lengths.exponentialFit,
               unresolved},
              {"one_over_e", Text::tr("Lag at which the correlation is 1/e"), lengths.oneOverE, unresolved},
              {"integral_to_one_over_e", Text::tr("Correlation up to 1/e"), lengths.integralToOneOverE,
               Text::tr("Another definition: 63 % of the others for an exponential.")}},
             lengths.summary, noSpeed);
}

void addTaylorLengths(Section& section, const TaylorLengths& lengths, const Message& objection,
                      const Message& noSpeed)
{
    const Message rough = Text::tr("Noise, a filter or too low a sample rate spoils it.");
    tabulate(
        section, "taylor_length", Text::tr("Taylor length"), "m",
        {{"extrapolation", Text::tr("√(σ² r² / S₂) extrapolated to r = 0"), lengths.extrapolation, objection},
         {"gradient", Text::tr("First differences"), lengths.gradient, rough},
         {"spectrum", Text::tr("Second moment of the spectrum above its floor"), lengths.spectrum, rough},
         {"zero_crossings", Text::tr("Mean distance of the zero crossings / π"), lengths.zeroCrossings,
          rough},
         {"longitudinal", Text::tr("Parabola 1 − r²/λ² at the top of the correlation"), lengths.longitudinal,
          Text::tr("Another definition: √2 times the first.")}},
        lengths.summary, noSpeed);
}

Figure taylorFigure(const AnalysedSignal& signal, const TaylorLength& taylor)
{
    const TaylorFit& fit = taylor.fit;
    const Sums& total = signal.basics().total;
    const std::size_t last = fit.lags.empty() ? 4 : fit.lags.back();
    const std::vector<std::size_t> lags =
        spreadLags(signal.standardLags(), 4 * last, signal.standardLags().size());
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
    if (taylor.found())
        figure.curves.push_back(referenceCurve(
            "λ = " + formatQuantity(taylor.lengthM.value, "m", 3), {0, 1.5 * real(last) / rateHz}, false,
            [&, line = fit.line(total)](double lagS) { return speed * std::sqrt(line(square(lagS))); }));
    return figure;
}

/// Up to twice the first zero, in steps of about 1 % of the lag.
BandedCurve shownCorrelation(const Autocorrelation& correlation)
{
    const std::size_t zero = correlation.lagsAbove(0);
    const std::size_t shown =
        std::min(zero > 0 ? std::max<std::size_t>(2 * zero, 20) : correlation.values.size(),
                 correlation.values.size());
    BandedCurve curve;
    for (std::size_t lag = 0; lag < shown; lag += 1 + lag / 100) {
        curve.x.push_back(real(lag) * correlation.stepS);
        curve.y.push_back(correlation.values[lag]);
    }
    return curve;
}

} // namespace

Figure correlationFigure(const AnalysedSignal& signal)
{
    const Autocorrelation& correlation = signal.statistics().correlation;
    const std::size_t zero = correlation.lagsAbove(0);
    Figure figure{.id = "autocorrelation",
                  .title = Text::tr("Autocorrelation"),
                  .x = {Text::tr("Lag τ"), "s"},
                  .y = {"R(τ)"},
                  .curves = {curveOf(shownCorrelation(correlation), {.name = Text::tr("Measured")})},
                  .markers = {{.vertical = false}},
                  .caption = Text::tr("Biased estimate, about the mean of the whole record.")};
    if (zero > 1)
        figure.shades.push_back({{0, real(zero - 1) * correlation.stepS}, Text::tr("Integrated")});
    return figure;
}

Section scalesSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireSpectrum();
    if (!mayBeSpeed(signal.unit()))
        signal.requireSpeed();
    const Message noSpeed = signal.speedObjection();
    const SignalStatistics& statistics = signal.statistics();
    const TaylorLength taylor = taylorLengthOf(statistics, signal.scaleOptions());
    Section section{.figures = {correlationFigure(signal)}};
    if (noSpeed.isEmpty())
        section.figures.push_back(taylorFigure(signal, taylor));
    else
        section.warnings << noSpeed;
    const BandedCurve correlation = shownCorrelation(statistics.correlation);
    section.json["autocorrelation"] =
        QJsonObject{{"lag_s", jsonNumbers(correlation.x)}, {"value", jsonNumbers(correlation.y)}};
    report(section,
           {.key = "convection_speed_mps",
            .label = Text::tr("Convection speed U"),
            .value = signal.speedMps(),
            .unit = "m/s",
            .note = signal.unit().isEmpty() ? Text::tr("The channel has no unit, and is taken to be in m/s.")
                                            : Message()},
           noSpeed);
    reportFilterEdge(section, signal);
    addIntegralLengths(section, integralLengthsOf(statistics, signal.scaleOptions()), noSpeed);
    addTaylorLengths(section, taylorLengthsOf(statistics, signal.scaleOptions()), signal.objectionTo(taylor),
                     noSpeed);
    if (mayBeSpeed(signal.unit()))
        addDissipation(section, signal);
    else
        section.warnings << Text::tr("Dissipation and Reynolds numbers need a signal in m/s, not in %1.")
                                .arg(signal.unit());
    if (const auto& edge = taylor.fit.filter; edge && edge->hidesGradients())
        section.warnings << filterWarning(*edge);
    else if (taylor.verdict == TaylorLength::Verdict::UpperBound)
        section.warnings << Text::tr("The record does not resolve the smallest eddies, so the Taylor length "
                                     "and Re_λ are upper bounds.");
    return section;
}

} // namespace gustbench
