#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/Curves.h"
#include "core/storage/RunProvenance.h"
#include "core/turbulence/SpectrumForms.h"

namespace gustbench {
namespace {

Curve measuredCurve(const BandedCurve& spectrum)
{
    return curveOf(spectrum, {.name = Text::tr("Measured")});
}

double flapLengthM(const AnalysisInput& input, const Settings& settings)
{
    const RunProvenance provenance = RunProvenance::of(input.records().front());
    return settings.optionalNumber("flap_length").value_or(provenance.flapM.value_or(undefined));
}

Figure frequencyFigure(const AnalysedSignal& signal, const BandedCurve& measured)
{
    Figure figure = spectrumFigure({}, signal.unit());
    figure.id = "wide_psd";
    figure.curves = {measuredCurve(measured)};
    if (!signal.basics().slowSpectrum.empty())
        figure.caption += u' ' + Text::tr("The lowest frequencies come from longer windows of block means.");
    drawSlope(figure, signal);
    return figure;
}

Figure compensatedFigure(const AnalysedSignal& signal, const BandedCurve& measured)
{
    Figure figure{.id = "compensated_psd",
                  .title = Text::tr("Compensated spectrum"),
                  .x = {Text::tr("Frequency"), "Hz", true},
                  .y = {"f⁵ᐟ³ PSD", unitToThe(signal.unit(), "²") + " Hz²ᐟ³", true},
                  .curves = {measuredCurve(timesFiveThirds(measured))},
                  .caption = Text::tr("Level where the slope is −5/3. 95 % band.")};
    if (const auto& scalingHz = signal.shape().scalingHz)
        figure.shades.push_back(
            {*scalingHz, QString("D = %1").arg(formatNumber(signal.shape().scalingDecades(), 2))});
    return figure;
}

Figure wavenumberFigure(const AnalysedSignal& signal, const BandedCurve& measured)
{
    Figure figure{.id = "wavenumber_spectrum",
                  .title = Text::tr("Wavenumber spectrum"),
                  .x = {Text::tr("Wavenumber k"), "rad/m", true},
                  .y = {"E(k)", unitToThe(signal.unit(), "²") + " m", true},
                  .caption = Text::tr("k = 2πf/U by Taylor’s hypothesis; E(k) integrates to the variance."),
                  .emptyReason = signal.speedObjection()};
    if (figure.emptyReason.isEmpty())
        figure.curves = {measuredCurve(wavenumberSpectrum(measured, signal.speedMps()))};
    return figure;
}

Figure reducedFigure(const AnalysedSignal& signal, const BandedCurve& measured, double lengthM)
{
    return {
        .id = "reduced_spectrum",
        .title = Text::tr("Spectrum in reduced frequency"),
        .x = {Text::tr("Reduced frequency"), {}, true},
        .y = {Text::tr("Density"), unitToThe(signal.unit(), "²"), true},
        .curves = {measuredCurve(reducedSpectrum(measured, lengthM, signal.speedMps()))},
        .markers = {{true, 0.075, Text::tr("Designable")}, {true, 0.7, Text::tr("Flap wakes")}},
        .caption =
            Text::tr("The reduced frequency is π l f / U, with l = %1.").arg(formatQuantity(lengthM, "m"))};
}

} // namespace

void drawSlope(Figure& figure, const AnalysedSignal& signal)
{
    const Spectrum& binned = signal.wideSpectrum();
    // Without a range there must still be edges to drag.
    const Range rangeHz =
        signal.slopeRangeHz().value_or(Range{binned.frequencyHz.back() / 10, binned.frequencyHz.back() / 3});
    figure.shades.push_back(
        {rangeHz, signal.slopeRangeHz() ? Text::tr("Fit range") : Text::tr("Drag to fit"), "slope_range"});
    const Line line = fitSpectralSlope(binned, rangeHz);
    if (!signal.slopeRangeHz() || !std::isfinite(line.slope))
        return;
    const Range drawnHz{std::max(rangeHz.low / 2, binned.frequencyHz.front()),
                        std::min(rangeHz.high * 2, binned.frequencyHz.back())};
    figure.curves.push_back(
        referenceCurve(Text::tr("Slope %1").arg(formatNumber(line.slope, 3).replace(u'-', u'−')), drawnHz,
                       true, [&](double frequencyHz) { return std::exp(line(std::log(frequencyHz))); }));
}

Section spectraSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireSpectrum();
    const BandedCurve measured = bandedSpectrum(signal.wideSpectrum());
    const double lengthM = flapLengthM(input, settings);

    Section section{.figures = {frequencyFigure(signal, measured), compensatedFigure(signal, measured),
                                wavenumberFigure(signal, measured)}};
    if (std::isfinite(lengthM * signal.speedMps()))
        section.figures.push_back(reducedFigure(signal, measured, lengthM));
    else {
        section.figures.push_back(
            {.id = "premultiplied_psd",
             .title = Text::tr("Premultiplied spectrum"),
             .x = {Text::tr("Frequency"), "Hz", true},
             .y = {"f PSD / σ²"},
             .curves = {measuredCurve(premultiplied(measured, signal.moments().deviation))},
             .caption = Text::tr(
                 "Equal areas hold equal variance. Give a length to see the reduced frequency instead.")});
    }

    const SpectralShape& shape = signal.shape();
    report(section,
           {.key = "scaling_decades",
            .label = Text::tr("Scaling range D"),
            .value = shape.scalingDecades(),
            .unit = Text::tr("decades"),
            .note = Text::tr("From %1 a polynomial through the log spectrum is nearly straight.")
                        .arg(rangeText(shape.scalingHz.value_or(Range()), "Hz"))},
           Text::tr("No part of the spectrum is straight and falls like turbulence."));
    report(section,
           {.key = "resolved_variance_percent",
            .label = Text::tr("Variance within the Welch spectrum"),
            .value = 100 * resolvedVarianceShare(signal.basics().spectrum, signal.moments().deviation),
            .unit = "%",
            .note = Text::tr("The rest is slower than one window.")});
    const BandedCurve wavenumber = wavenumberSpectrum(measured, signal.speedMps());
    section.json["scaling_range_hz"] = jsonRange(shape.scalingHz);
    section.json["binned_psd"] = QJsonObject{
        {"frequency_hz", jsonNumbers(measured.x)},
        {"density", jsonNumbers(measured.y)},
        {"low", jsonNumbers(measured.band.low)},
        {"high", jsonNumbers(measured.band.high)},
        {"wavenumber_rad_per_m", jsonNumbers(wavenumber.x)},
        {"wavenumber_density", jsonNumbers(wavenumber.y)},
        {"reduced_frequency", jsonNumbers(reducedSpectrum(measured, lengthM, signal.speedMps()).x)},
        {"compensated", jsonNumbers(timesFiveThirds(measured).y)}};
    return section;
}

} // namespace gustbench
