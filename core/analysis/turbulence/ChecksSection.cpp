#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/signal/SpeedUnits.h"
#include "core/turbulence/Distributions.h"

#include <numeric>

namespace gustbench {
namespace {

void addStationarity(Section& section, const AnalysedSignal& signal)
{
    const std::size_t independent = signal.bootstrap()->blockCount();
    std::vector<double> timesS, means, deviations;
    double samples = 0;
    for (const Sums& block :
         signal.survey().blocks(independent > 0 ? std::min<std::size_t>(independent, 20) : 20)) {
        const Moments moments = block.moments.result();
        timesS.push_back((samples + real(moments.count) / 2) / signal.series().rateHz);
        samples += real(moments.count);
        means.push_back(moments.mean);
        deviations.push_back(moments.deviation);
    }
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
                     .x = timesS,
                     .y = relative(means, whole.mean),
                     .shape = Curve::Shape::LineAndPoints},
                    {.name = Text::tr("Standard deviation"),
                     .x = timesS,
                     .y = relative(deviations, whole.deviation),
                     .shape = Curve::Shape::LineAndPoints}},
         .markers = {{.vertical = false}},
         .caption = Text::tr(
             "Each block’s value less that of the whole record, over the record’s standard deviation.")});
    section.json["blocks"] = QJsonObject{
        {"time_s", jsonNumbers(timesS)}, {"mean", jsonNumbers(means)}, {"std", jsonNumbers(deviations)}};

    const QString note =
        Text::tr("Reverse arrangements of %1 blocks; below 0.01 there is a trend.").arg(means.size());
    report(section,
           {"mean_trend_p", Text::tr("Trend of the mean, p"), trendProbability(means), {}, {}, note});
    report(
        section,
        {"std_trend_p", Text::tr("Trend of the deviation, p"), trendProbability(deviations), {}, {}, note});
    if (trendProbability(means) < 0.01)
        section.warnings << Text::tr("The record is not stationary: its mean has a trend.");
    if (trendProbability(deviations) < 0.01)
        section.warnings << Text::tr("The record is not stationary: its standard deviation has a trend.");
}

void addDistribution(Section& section, const AnalysedSignal& signal)
{
    const Moments& moments = signal.moments();
    const auto checks = signal.checks();
    const std::vector<double>& counts = checks->counts;
    // A bin spans several quantisation steps, or they would show as a comb.
    std::size_t joined = 20;
    for (const std::size_t wider : {40, 80, 100, 200})
        if (moments.extent.width() * real(joined) / real(counts.size()) < 2 * checks->smallestStep ||
            moments.count * joined < 50 * counts.size())
            joined = wider;
    const double width = moments.extent.width() * real(joined) / real(counts.size());
    Curve measured{.name = Text::tr("Measured"), .shape = Curve::Shape::LineAndPoints};
    for (std::size_t first = 0; first < counts.size(); first += joined) {
        const double count = std::accumulate(&counts[first], &counts[first] + joined, 0.0);
        measured.x.push_back(moments.extent.low + width * (real(measured.x.size()) + 0.5));
        measured.y.push_back(count > 0 ? count / (real(moments.count) * width) : undefined);
    }
    section.json["pdf"] =
        QJsonObject{{"value", jsonNumbers(measured.x)}, {"density", jsonNumbers(measured.y)}};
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
    const Moments& whole = signal.moments();
    std::array<Curve, 4> curves{
        Curve{.name = Text::tr("Mean / σ")}, Curve{.name = Text::tr("Standard deviation / σ")},
        Curve{.name = Text::tr("Skewness")}, Curve{.name = Text::tr("Flatness, relative")}};
    MomentAccumulator running;
    for (const Sums& batch : signal.survey().batches) {
        running.merge(batch.moments);
        const Moments now = running.result();
        if (50 * now.count < whole.count)
            continue;
        const std::array departures{(now.mean - whole.mean) / whole.deviation,
                                    now.deviation / whole.deviation - 1, now.skewness - whole.skewness,
                                    now.flatness / whole.flatness - 1};
        for (std::size_t i = 0; i < curves.size(); ++i) {
            curves[i].x.push_back(real(now.count) / signal.series().rateHz);
            curves[i].y.push_back(departures[i]);
        }
    }
    section.figures.push_back({.id = "convergence",
                               .title = Text::tr("Convergence of the moments"),
                               .x = {Text::tr("Length used"), "s", true},
                               .y = {Text::tr("Departure from the final value")},
                               .curves = {curves.begin(), curves.end()},
                               .markers = {{.vertical = false}}});

    const double integralTimes =
        real(whole.count) / signal.series().rateHz / signal.correlation()->integralS();
    report(section, {"integral_times", Text::tr("Length in integral times"), integralTimes},
           Text::tr("The record has no integral time above zero."));
    const std::array<std::size_t, 1> shortest{1};
    for (const int order : {4, 6}) {
        const auto band = signal.bootstrap()->band(
            [&](const Sums& sums) { return sums.increments.at(shortest).structureFunction(order)[0]; },
            Bootstrap::Scale::Logarithmic);
        const double error = band ? std::sqrt(band->high / band->low) - 1 : undefined;
        report(section,
               {QString("s%1_error_percent").arg(order),
                Text::tr("Uncertainty of order %1 at the shortest lag").arg(order),
                100 * error,
                "%",
                {},
                Text::tr("Half the 95 % band of that structure function.")},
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
    const QString noFloor = shape.white ? Text::tr("The spectrum is flat throughout.")
                                        : Text::tr("The spectrum reaches no floor.");
    report(section,
           {"noise_rms",
            Text::tr("Noise"),
            std::sqrt(shape.noiseDensity * signal.series().rateHz / 2),
            signal.unit(),
            {},
            Text::tr("The root mean square of white noise at the level of the floor.")},
           noFloor);
    report(section,
           {"noise_onset_hz", Text::tr("Noise outweighs the signal above"), shape.noiseOnsetHz, "Hz"},
           noFloor);
    section.json["noise_density"] = jsonNumber(shape.noiseDensity);

    Figure figure = spectrumFigure(signal.survey().spectrum, signal.unit());
    figure.id = "noise";
    figure.title = Text::tr("Noise floor and mains hum");
    if (std::isfinite(shape.noiseDensity))
        figure.markers.push_back({false, shape.noiseDensity, Text::tr("Noise floor")});
    QJsonArray tones;
    for (const Tone& tone : mainsHum(signal.survey().spectrum)) {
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

QStringList recordWarnings(const AnalysedSignal& signal)
{
    const Survey& survey = signal.survey();
    const Moments& moments = survey.moments;
    QStringList warnings;
    if (survey.missing > 0)
        warnings << Text::tr("Missing samples: %1 of %2. No window and no pair crosses a gap.")
                        .arg(survey.missing)
                        .arg(signal.series().size());
    if (signal.leavesCalibration())
        warnings << Text::tr("The speeds reach from %1 to %2, which is beyond the range of the calibration.")
                        .arg(formatNumber(moments.extent.low, 3),
                             formatQuantity(moments.extent.high, "m/s", 3));
    if (!(moments.deviation > 0))
        return warnings;

    // The pairs that gaps take at the lag of the integral time.
    const double lostShare =
        real(survey.stretches) * signal.correlation()->integralS() * survey.rateHz / real(moments.count);
    if (survey.missing > 0 && !(lostShare < 0.25))
        warnings << Text::tr("The gaps leave few pairs at long lags, so the integral scales are rough. Where "
                             "they are undefined, there are no error bands either.");
    const auto checks = signal.checks();
    for (const auto& [count, level] :
         {std::pair(checks->clippedLow, moments.extent.low), {checks->clippedHigh, moments.extent.high}})
        if (count > 0)
            warnings
                << Text::tr(
                       "The signal clips near %1, where %2 samples pile up. High moments come out too small.")
                       .arg(formatQuantity(level, signal.unit()), QString::number(count));
    if (checks->spikes > 0)
        warnings
            << Text::tr(
                   "Single-sample spikes: %1. They raise the flatness and the shape factor at short lags.")
                   .arg(checks->spikes);
    if (const double intensity = moments.deviation / signal.speedMps();
        mayBeSpeed(signal.unit()) && intensity > 0.2)
        warnings << Text::tr("Taylor’s hypothesis is doubtful at an intensity of %1 (above 20 %), so lengths "
                             "and dissipation are rough.")
                        .arg(percentText(intensity));
    if (const auto bootstrap = signal.bootstrap(); bootstrap->blockCount() == 0)
        warnings << Text::tr(
            "The record is too short for error bands: they need 16 integral times and 64 samples.");
    else if (bootstrap->strained())
        warnings << Text::tr(
            "The record is short, under 80 integral times, so the error bands are too narrow.");
    return warnings;
}

Section checksSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireVariation();
    const auto checks = signal.checks();
    Section section{.warnings = recordWarnings(signal)};
    report(section, {"missing_samples", Text::tr("Missing samples"), real(signal.survey().missing)});
    report(section, {"clipped_samples",
                     Text::tr("Clipped samples"),
                     real(checks->clippedLow + checks->clippedHigh),
                     {},
                     {},
                     Text::tr("Samples piled up at the smallest or the largest value.")});
    report(section,
           {"spikes",
            Text::tr("Spikes"),
            real(checks->spikes),
            {},
            {},
            Text::tr("Single samples that leap from both neighbours by more than σ and 12 mean steps.")});
    report(section,
           {"longest_frozen_samples", Text::tr("Most equal samples in a row"), real(checks->longestFrozen)});
    if (checks->longestFrozen >= 50 &&
        real(checks->longestFrozen) > signal.correlation()->integralS() * signal.series().rateHz)
        section.warnings << Text::tr("The signal stands still for %1 samples; the sensor may have frozen.")
                                .arg(checks->longestFrozen);
    addStationarity(section, signal);
    addDistribution(section, signal);
    addConvergence(section, signal);
    addNoise(section, signal);
    return section;
}

} // namespace gustbench
