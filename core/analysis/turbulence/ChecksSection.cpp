#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Curves.h"
#include "core/signal/Mapping.h"
#include "core/signal/Units.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/RecordQuality.h"

namespace gustbench {
namespace {

void addStationarity(Section& section, const AnalysedSignal& signal)
{
    const Stationarity blocks = stationarityOf(signal.statistics());
    const Moments& whole = signal.moments();
    const auto relative = [&](const std::vector<double>& values, double overall) {
        return mapped(values, [&](double value) { return (value - overall) / whole.deviation; });
    };
    section.figures.push_back(
        {.id = "stationarity",
         .title = Text::tr("Stationarity"),
         .x = {Text::tr("Recorded time"), "s"},
         .y = {Text::tr("Departure / σ")},
         .curves = {{.name = Text::tr("Mean"),
                     .x = blocks.timesS,
                     .y = relative(blocks.means, whole.mean),
                     .shape = Curve::Shape::LineAndPoints},
                    {.name = Text::tr("Standard deviation"),
                     .x = blocks.timesS,
                     .y = relative(blocks.deviations, whole.deviation),
                     .shape = Curve::Shape::LineAndPoints}},
         .markers = {{.vertical = false}},
         .caption = Text::tr(
             "Each block’s value less that of the whole record, over the record’s standard deviation.")});
    section.json["blocks"] = QJsonObject{{"time_s", jsonNumbers(blocks.timesS)},
                                         {"mean", jsonNumbers(blocks.means)},
                                         {"std", jsonNumbers(blocks.deviations)}};

    const Message note =
        Text::tr("Reverse arrangements of %1 blocks; below 0.01 there is a trend.").arg(blocks.means.size());
    report(section, {.key = "mean_trend_p",
                     .label = Text::tr("Trend of the mean, p"),
                     .value = blocks.meanTrendProbability,
                     .note = note});
    report(section, {.key = "std_trend_p",
                     .label = Text::tr("Trend of the deviation, p"),
                     .value = blocks.deviationTrendProbability,
                     .note = note});
    if (blocks.meanHasTrend())
        section.warnings << Text::tr("The record is not stationary: its mean has a trend.");
    if (blocks.deviationHasTrend())
        section.warnings << Text::tr("The record is not stationary: its standard deviation has a trend.");
}

void addDistribution(Section& section, const AnalysedSignal& signal)
{
    const Moments& moments = signal.moments();
    const BinnedDensity pdf = sampleDensityOf(signal.statistics());
    const Curve measured{.name = Text::tr("Measured"),
                         .x = pdf.centres,
                         .y = pdf.density,
                         .shape = Curve::Shape::LineAndPoints};
    section.json["pdf"] =
        QJsonObject{{"value", jsonNumbers(pdf.centres)}, {"density", jsonNumbers(pdf.density)}};
    section.figures.push_back(
        {.id = "pdf",
         .title = Text::tr("Distribution"),
         .x = channelAxis(signal.series().name, signal.unit()),
         .y = {Text::tr("PDF"), unitToThe(signal.unit(), "⁻¹"), true},
         .curves = {measured, referenceCurve(Text::tr("Gaussian"), moments.extent, false,
                                             [&](double x) {
                                                 return gaussianDensity(x - moments.mean, moments.deviation);
                                             })},
         .caption = Text::tr("Clipping shows as an end that breaks off or turns up.")});
}

void addConvergence(Section& section, const AnalysedSignal& signal)
{
    const Convergence moments = convergenceOf(signal.statistics());
    const std::vector<Curve> curves{
        {.name = Text::tr("Mean / σ"), .x = moments.lengthsS, .y = moments.mean},
        {.name = Text::tr("Standard deviation / σ"), .x = moments.lengthsS, .y = moments.deviation},
        {.name = Text::tr("Skewness"), .x = moments.lengthsS, .y = moments.skewness},
        {.name = Text::tr("Flatness, relative"), .x = moments.lengthsS, .y = moments.flatness}};
    section.figures.push_back({.id = "convergence",
                               .title = Text::tr("Convergence of the moments"),
                               .x = {Text::tr("Length used"), "s", true},
                               .y = {Text::tr("Departure from the final value")},
                               .curves = curves,
                               .markers = {{.vertical = false}}});

    report(section,
           {.key = "integral_times",
            .label = Text::tr("Length in integral times"),
            .value = moments.integralTimes},
           Text::tr("The record has no integral time above zero."));

    for (const int order : {4, 6}) {
        const double error = structureUncertainty(signal.statistics(), order);
        report(section,
               {.key = QString("s%1_error_percent").arg(order),
                .label = Text::tr("Uncertainty of order %1 at the shortest lag").arg(order),
                .value = 100 * error,
                .unit = "%",
                .note = Text::tr("Half the 95 % band of that structure function.")},
               Text::tr("The record is too short for error bands."));
        if (error > 0.5)
            section.warnings
                << Text::tr("The record is too short for increments of order %1: they are uncertain by %2.")
                       .arg(order)
                       .arg(percentText(error, 2));
    }
}

void addNoise(Section& section, const AnalysedSignal& signal)
{
    const SpectralShape& shape = signal.shape();
    const Message noFloor = shape.white ? Text::tr("The spectrum is flat throughout.")
                                        : Text::tr("The spectrum reaches no floor.");
    report(section,
           {.key = "noise_rms",
            .label = Text::tr("Noise"),
            .value = shape.noiseRms(signal.series().rateHz),
            .unit = signal.unit(),
            .note = Text::tr("The root mean square of white noise at the level of the floor.")},
           noFloor);
    report(section,
           {.key = "noise_onset_hz",
            .label = Text::tr("Noise outweighs the signal above"),
            .value = shape.noiseOnsetHz,
            .unit = "Hz"},
           noFloor);
    section.json["noise_density"] = jsonNumber(shape.noiseDensity);

    Figure figure = spectrumFigure(signal.basics().spectrum, signal.unit());
    figure.id = "noise";
    figure.title = Text::tr("Noise floor and mains hum");
    if (std::isfinite(shape.noiseDensity))
        figure.markers.push_back({false, shape.noiseDensity, Text::tr("Noise floor")});
    QJsonArray tones;
    for (const Tone& tone : mainsHum(signal.basics().spectrum)) {
        tones.append(QJsonObject{{"frequency_hz", tone.frequencyHz}, {"rms", tone.rms}});
        figure.markers.push_back({true, tone.frequencyHz, formatQuantity(tone.frequencyHz, "Hz")});
        section.warnings << Text::tr("The spectrum has a line at %1, of %2 rms, which may be mains hum.")
                                .arg(formatQuantity(tone.frequencyHz, "Hz"),
                                     formatQuantity(tone.rms, signal.unit(), 2));
    }
    section.json["hum"] = tones;
    section.figures.push_back(figure);
}

} // namespace

Message filterWarning(const FilterEdge& edge)
{
    const Message cause = edge.stated
                              ? Text::tr("A filter cuts the signal off at %1.")
                              : Text::tr("The spectrum falls off at about %1, sooner than viscosity "
                                         "explains, as behind an anti-alias filter or a slow sensor.");
    return cause.arg(formatQuantity(edge.frequencyHz, "Hz", edge.stated ? 4 : 2)) + u' ' +
           Text::tr("The Taylor length and Re_λ from gradients are therefore upper bounds, and the "
                    "dissipation from gradients is a lower one.");
}

void reportFilterEdge(Section& section, const AnalysedSignal& signal)
{
    const auto edge = signal.filterEdge();
    report(
        section,
        {.key = "filter_edge_hz",
         .label = Text::tr("Edge of a filter"),
         .value = edge ? edge->frequencyHz : undefined,
         .unit = "Hz",
         .note = edge && edge->stated
                     ? Text::tr("As stated.")
                     : Text::tr("Above it the spectrum has less than half of what viscosity would leave.")},
        Text::tr("None is stated, and none shows above an inertial range."));
}

Messages recordWarnings(const AnalysedSignal& signal)
{
    const BasicStatistics& basics = signal.basics();
    const Moments& moments = basics.moments;
    Messages warnings;
    if (basics.missing > 0)
        warnings << Text::tr("Missing samples: %1 of %2. For the spectra alone, %3 of them are drawn from a "
                             "model of their neighbours.")
                        .arg(basics.missing)
                        .arg(signal.series().size())
                        .arg(basics.filled);
    if (signal.leavesCalibration())
        warnings << Text::tr("The speeds reach from %1 to %2, which is beyond the range of the calibration.")
                        .arg(formatNumber(moments.extent.low, 3),
                             formatQuantity(moments.extent.high, "m/s", 3));
    if (!(moments.deviation > 0) || holdsHugeValue(moments))
        return warnings;

    if (const auto edge = signal.filterEdge(); edge && !edge->stated && edge->hidesGradients())
        warnings << filterWarning(*edge);
    if (gapsSpoilLongLags(signal.statistics()))
        warnings << Text::tr("The gaps leave few pairs at long lags, so the integral scales are rough. Where "
                             "they are undefined, there are no error bands either.");
    const RecordChecks& checks = signal.statistics().checks;
    for (const auto& [count, level] :
         {std::pair(checks.clippedLow, moments.extent.low), {checks.clippedHigh, moments.extent.high}})
        if (count > 0)
            warnings
                << Text::tr(
                       "The signal clips near %1, where %2 samples pile up. High moments come out too small.")
                       .arg(formatQuantity(level, signal.unit()), QString::number(count));
    if (checks.spikes > 0)
        warnings
            << Text::tr(
                   "Single-sample spikes: %1. They raise the flatness and the shape factor at short lags.")
                   .arg(checks.spikes);
    if (const double intensity = moments.deviation / signal.speedMps();
        mayBeSpeed(signal.unit()) && intensity > 0.2)
        warnings << Text::tr("Taylor’s hypothesis is doubtful at an intensity of %1 (above 20 %), so lengths "
                             "and dissipation are rough.")
                        .arg(percentText(intensity));
    if (const Bootstrap& bootstrap = signal.statistics().bootstrap; bootstrap.blockCount() == 0)
        warnings << Text::tr(
            "The record is too short for error bands: they need 16 integral times and 64 samples.");
    else if (bootstrap.strained())
        warnings << Text::tr(
            "The record is short, under 80 integral times, so the error bands are too narrow.");
    return warnings;
}

Section checksSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireVariation();
    const RecordChecks& checks = signal.statistics().checks;
    Section section{.warnings = recordWarnings(signal)};
    report(section, {.key = "missing_samples",
                     .label = Text::tr("Missing samples"),
                     .value = real(signal.basics().missing)});
    report(section, {.key = "clipped_samples",
                     .label = Text::tr("Clipped samples"),
                     .value = real(checks.clippedLow + checks.clippedHigh),
                     .note = Text::tr("Samples piled up at the smallest or the largest value.")});
    report(section, {.key = "spikes",
                     .label = Text::tr("Spikes"),
                     .value = real(checks.spikes),
                     .note = Text::tr(
                         "Single samples that leap from both neighbours by more than σ and 12 mean steps.")});
    report(section, {.key = "longest_frozen_samples",
                     .label = Text::tr("Most equal samples in a row"),
                     .value = real(checks.longestFrozen)});
    if (seemsFrozen(signal.statistics()))
        section.warnings << Text::tr("The signal stands still for %1 samples; the sensor may have frozen.")
                                .arg(checks.longestFrozen);
    addStationarity(section, signal);
    addDistribution(section, signal);
    addConvergence(section, signal);
    addNoise(section, signal);
    reportFilterEdge(section, signal);
    return section;
}

} // namespace gustbench
