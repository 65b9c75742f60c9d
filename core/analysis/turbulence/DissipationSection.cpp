#include "core/analysis/turbulence/DissipationSection.h"

#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/EstimatorTable.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/Curves.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/Dissipation.h"

namespace gustbench {
namespace {

std::vector<EstimatorRow> rowsOf(const DissipationRates& rates)
{
    const Message noRange = Text::tr("The record shows no inertial range.");
    const Message unresolved = Text::tr("The record does not resolve the smallest eddies.");
    return {{"second_order", Text::tr("S₂ = 2.0 (ε r)^(2/3), its peak in the fit range"), rates.secondOrder,
             noRange},
            {"third_order", Text::tr("Four-fifths law over the fit range"), rates.thirdOrder,
             rates.hasInertialRange ? Text::tr("S₃ is not significantly above zero.") : noRange},
            {"spectrum", Text::tr("E = 0.50 ε^(2/3) k^(−5/3) over the fit range"), rates.spectrum, noRange},
            {"taylor", "15 ν σ² / λ²", rates.taylor, unresolved},
            {"dissipation_spectrum", Text::tr("15 ν ∫ k² E dk above the noise floor"),
             rates.dissipationSpectrum, unresolved}};
}

Figure plateauFigure(const AnalysedSignal& signal, double dissipation)
{
    const DissipationPlateaus plateaus = dissipationPlateausOf(signal.statistics(), signal.scaleOptions());
    const Curve secondCurve = curveOf(plateaus.secondOrder, {.name = "(S₂ / 2.0)³ᐟ² / r"});
    // Far from the inertial range S₃ is noise about zero, which a logarithmic axis would spread over decades.
    const double lowest = momentsOf(plateaus.secondOrder.y).extent.high / 300;
    const Curve thirdCurve{
        .name = "(5/4) S₃ / r",
        .x = plateaus.secondOrder.x,
        .y = mapped(plateaus.thirdOrder, [=](double value) { return value > lowest ? value : undefined; }),
        .shape = Curve::Shape::Points};
    Figure figure{.id = "dissipation",
                  .title = Text::tr("Dissipation from the structure functions"),
                  .x = {Text::tr("Lag τ"), "s", true},
                  .y = {"ε", "m²/s³", true},
                  .curves = {secondCurve, thirdCurve},
                  .shades = {lagRangeShade(signal)},
                  .caption =
                      Text::tr("Both are level at ε in an inertial range. Only positive S₃ is drawn.")};
    if (std::isfinite(dissipation))
        figure.markers.push_back({false, dissipation, Text::tr("Median")});
    return figure;
}

Figure dissipationSpectrumFigure(Section& section, const AnalysedSignal& signal)
{
    const BandedCurve spectrum = dissipationSpectrumOf(signal.statistics(), signal.scaleOptions());
    section.json["dissipation_spectrum"] =
        QJsonObject{{"wavenumber_rad_per_m", jsonNumbers(spectrum.x)}, {"density", jsonNumbers(spectrum.y)}};
    Figure figure{
        .id = "dissipation_spectrum",
        .title = Text::tr("Dissipation spectrum"),
        .x = {Text::tr("Wavenumber k"), "rad/m", true},
        .y = {"15 ν k² E(k)", "m³/s³", true},
        .curves = {curveOf(spectrum, {.name = Text::tr("Measured")})},
        .caption = Text::tr("It integrates to ε only if it has fallen again before the noise or the end.")};
    if (std::isfinite(signal.shape().noiseOnsetHz))
        figure.markers.push_back(
            {true, signal.shape().noiseOnsetHz * (2 * pi / signal.speedMps()), Text::tr("Noise")});
    return figure;
}

void reportReynoldsNumbers(Section& section, const AnalysedSignal& signal, const Dissipation& result)
{
    const Message noSpeed = signal.speedObjection();
    const auto add = [&](const char* key, const Message& label, const BandedValue& number,
                         const Message& note, const Message& whyUndefined) {
        report(section,
               {.key = key, .label = label, .value = number.value, .band = number.band, .note = note},
               noSpeed.isEmpty() ? whyUndefined : noSpeed);
    };
    add("reynolds_integral", "Re_L = σ L / ν", result.reynoldsIntegral, {}, {});
    add("reynolds_mean", "Re = U L / ν", result.reynoldsMean, Text::tr("The band is that of L."), {});

    const TaylorLength taylor = taylorLengthOf(signal.statistics(), signal.scaleOptions());
    const bool bound = taylor.verdict == TaylorLength::Verdict::UpperBound;
    const Message unresolved =
        taylor.fit.smoothedByFilter()
            ? Text::tr("A filter hides the smallest eddies, so the gradients give only an upper bound.")
            : Text::tr("The record does not resolve the smallest eddies, so the gradients give only an upper "
                       "bound.");
    add("reynolds_taylor", "Re_λ = σ λ / ν", result.reynoldsTaylor,
        Text::tr("The band carries the errors of σ and λ together."),
        bound ? unresolved : signal.objectionTo(taylor));
    section.json["reynolds_taylor_at_most"] = QJsonValue();
    if (bound)
        add("reynolds_taylor_at_most", Text::tr("Re_λ, at most"), {result.reynoldsTaylorBound}, unresolved,
            {});
    add("reynolds_taylor_inertial", Text::tr("Re_λ from the inertial range"), result.reynoldsTaylorInertial,
        Text::tr("σ² √(15 / ν ε), with ε from the level of the spectrum."),
        Text::tr("The record shows no inertial range."));
}

} // namespace

void addDissipation(Section& section, const AnalysedSignal& signal)
{
    const Dissipation result = dissipationOf(signal.statistics(), signal.scaleOptions());
    const ScaleSummary& rate = result.rates.summary;
    const Message noSpeed = signal.speedObjection();
    tabulate(section, "dissipation", Text::tr("Dissipation rate"), "m²/s³", rowsOf(result.rates), rate,
             noSpeed);
    Message noRate = noSpeed.isEmpty() ? Text::tr("No estimator of the dissipation applies.") : noSpeed;
    if (rate.disagree()) {
        noRate = Text::tr("The estimators of the dissipation differ by a factor of %1. Each "
                          "assumes isotropic turbulence with an inertial range.")
                     .arg(formatNumber(rate.spread.high / rate.spread.low, 2));
        section.warnings << noRate;
    }

    report(section,
           {.key = "dissipation_m2_per_s3",
            .label = Text::tr("Dissipation rate ε"),
            .value = rate.median,
            .unit = "m²/s³",
            .band = rate.band,
            .note = Text::tr("The median of the estimators, which range from %1.")
                        .arg(rangeText(rate.spread, "m²/s³"))},
           noRate);
    report(section,
           {.key = "kolmogorov_length_m",
            .label = Text::tr("Kolmogorov length η"),
            .value = result.kolmogorovLengthM.value,
            .unit = "m",
            .band = result.kolmogorovLengthM.band,
            .note = Text::tr("(ν³/ε)^¼; the estimators of ε give %1.")
                        .arg(rangeText(result.kolmogorovSpreadM, "m"))},
           noRate);
    reportReynoldsNumbers(section, signal, result);
    report(section,
           {.key = "dissipation_coefficient", .label = "C_ε = ε L / σ³", .value = result.coefficient},
           noRate);
    const Figure spectrum = dissipationSpectrumFigure(section, signal);
    if (noSpeed.isEmpty())
        section.figures.insert(section.figures.end(), {plateauFigure(signal, rate.median), spectrum});
}

} // namespace gustbench
