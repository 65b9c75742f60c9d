#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Curves.h"
#include "core/signal/Banded.h"
#include "core/storage/RunProvenance.h"
#include "core/turbulence/ScalingExponents.h"
#include "core/turbulence/SpectrumForms.h"

namespace gustbench {
namespace {

/// A run's prediction is of its wind, so it belongs under no other channel.
const Record* predictingRecord(const AnalysisInput& input, const Settings& settings, const Series& series)
{
    const Record& record = input.records().front();
    const bool isWind = series.name == record.channel().name || settings.has("calibration");
    return record.isRun && isWind && input.records().size() == 1 ? &record : nullptr;
}

Figure traceFigure(const Series& series, const Record* run)
{
    Figure figure{.id = "trace",
                  .title = Text::tr("Time trace"),
                  .x = {Text::tr("Time"), "s"},
                  .y = channelAxis(series.name, series.unit)};
    double startS = series.segments.front().startS;
    for (Channel segment : series.segments) {
        segment.startS = startS;
        startS += segment.durationS();
        figure.traces.push_back({.name = figure.traces.empty() ? Text::tr("Measured") : QString(),
                                 .channel = segment,
                                 .colour = 0});
    }
    if (series.segments.size() > 1)
        figure.caption = Text::tr("The %1 files are drawn one after the other; no statistic crosses a join.")
                             .arg(series.segments.size());
    if (run) {
        for (const Channel& prediction : run->predictions) {
            const bool wanted = prediction.name == u"wanted";
            figure.traces.push_back({.name = wanted ? Text::tr("Wanted") : Text::tr("Predicted"),
                                     .channel = prediction,
                                     .role = wanted ? Curve::Role::Reference : Curve::Role::Prediction});
        }
    }
    return figure;
}

void reportMoments(Section& section, const AnalysedSignal& signal, const Message& whyUndefined)
{
    const Moments& moments = signal.moments();
    const auto band = [&](auto member, Bootstrap::Scale scale) {
        return signal.statistics().moment(member, scale).band;
    };
    using enum Bootstrap::Scale;
    report(section, {.key = "samples", .label = Text::tr("Valid samples"), .value = real(moments.count)});
    report(
        section,
        {.key = "rate_hz", .label = Text::tr("Sample rate"), .value = signal.series().rateHz, .unit = "Hz"});
    report(section, {.key = "mean",
                     .label = Text::tr("Mean"),
                     .value = moments.mean,
                     .unit = signal.unit(),
                     .band = band(&Moments::mean, Linear)});
    report(section, {.key = "std",
                     .label = Text::tr("Standard deviation"),
                     .value = moments.deviation,
                     .unit = signal.unit(),
                     .band = band(&Moments::deviation, Logarithmic),
                     .note = Text::tr("Moments divide by the number of samples.")});
    report(section,
           {.key = "turbulence_intensity_percent",
            .label = Text::tr("Turbulence intensity"),
            .value = 100 * moments.intensity(),
            .unit = "%",
            .band = scaled(band(&Moments::intensity, Logarithmic), 100),
            .note = Text::tr("The standard deviation over the size of the mean.")},
           Text::tr("The mean is zero."));
    section.json["turbulence_intensity"] = jsonNumber(moments.intensity());
    report(section,
           {.key = "skewness",
            .label = Text::tr("Skewness"),
            .value = moments.skewness,
            .band = band(&Moments::skewness, Linear)},
           whyUndefined);
    report(section,
           {.key = "flatness",
            .label = Text::tr("Flatness"),
            .value = moments.flatness,
            .band = band(&Moments::flatness, Logarithmic),
            .note = Text::tr("3 for a Gaussian.")},
           whyUndefined);
}

void addSpectrum(Section& section, const AnalysedSignal& signal, const QJsonObject& prediction,
                 const Message& whyUndefined)
{
    const BasicStatistics& basics = signal.basics();
    Figure figure = spectrumFigure(basics.spectrum, signal.unit(), prediction);
    if (!basics.spectrum.empty() && !figure.curves.empty() &&
        figure.curves.front().role == Curve::Role::Data) {
        setBand(figure.curves.front(), bandedSpectrum(logBinned(basics.spectrum)).band);
        figure.caption += u' ' + Text::tr("Windows: %1 of %2 samples. 95 % band.")
                                     .arg(basics.spectrum.windows)
                                     .arg(basics.welchLength);
        drawSlope(figure, signal);
    }
    section.figures.push_back(figure);
    section.json["psd"] = QJsonObject{{"frequency_hz", jsonNumbers(basics.spectrum.frequencyHz)},
                                      {"density", jsonNumbers(basics.spectrum.density)},
                                      {"segment", real(basics.welchLength)},
                                      {"windows", real(basics.spectrum.windows)}};

    Finding slope{.key = "spectral_slope", .label = Text::tr("Spectral slope")};
    const auto rangeHz = signal.slopeRangeHz();
    if (rangeHz) {
        slope.value = fitSpectralSlope(signal.wideSpectrum(), *rangeHz).slope;
        slope.band = spectralSlopeBand(signal.wideSpectrum(), *rangeHz);
        slope.note = Text::tr("Least squares over logarithmic bins from %1.").arg(rangeText(*rangeHz, "Hz"));
    }
    section.json["slope_range_hz"] = jsonRange(rangeHz);
    report(section, slope,
           !whyUndefined.isEmpty() ? whyUndefined
           : rangeHz               ? Text::tr("The fit range holds fewer than two bins.")
                     : Text::tr("No scaling range spans a factor of %1 in frequency; choose a fit range.")
                           .arg(formatNumber(narrowestFit)));
    warnIfNarrow(section, rangeHz, "Hz");
}

void addIncrements(Section& section, const AnalysedSignal& signal, const Settings& settings,
                   const QJsonObject& prediction, const Message& whyUndefined)
{
    const Increments increments = signal.increments(signal.lags());
    const Bands bands = signal.statistics().bootstrap.bands(signal.lags(), &Increments::shapeFactor);
    QJsonObject json{{"lag_s", jsonNumbers(increments.lagsS())},
                     {"pairs", jsonNumbers(increments.pairs())},
                     {"shape_factor", jsonNumbers(increments.shapeFactor())},
                     {"shape_factor_low", jsonNumbers(bands.low)},
                     {"shape_factor_high", jsonNumbers(bands.high)}};
    for (int order = 2; order <= 7; ++order)
        json[QString("s%1").arg(order)] = jsonNumbers(increments.structureFunction(order));
    section.json["increments"] = json;

    const Range rangeS = signal.scalingRangeS().value_or(Range{0, 0});
    const std::vector<std::size_t>& fitted = settings.has("mu_range") ? signal.lags() : signal.standardLags();
    const IntermittencyFit fit = intermittencyFitOf(signal.statistics(), fitted, rangeS);
    const bool meaningful = (whyUndefined.isEmpty() && signal.scalingRangeS()) || settings.has("mu_range");
    const double mu = meaningful ? fit.mu.value : undefined;
    const Finding finding{
        .key = "mu",
        .label = Text::tr("Intermittency factor μ"),
        .value = mu,
        .band = fit.mu.band,
        .note = Text::tr("−9 times the slope of λ² against ln τ from %1.").arg(rangeText(rangeS, "s"))};
    report(section, finding,
           !whyUndefined.isEmpty() ? whyUndefined
           : meaningful            ? Text::tr("The fit range holds fewer than two lags.")
                                   : signal.scalingObjection());
    section.json["mu_range_s"] = jsonRange(meaningful ? std::optional(rangeS) : std::nullopt);
    warnIfNarrow(section, signal.scalingRangeS(), "s");

    Figure figure = shapeFactorFigure(increments, prediction);
    if (!figure.curves.empty() && figure.curves.front().role == Curve::Role::Data) {
        setBand(figure.curves.front(), bands);
        figure.caption += u' ' + Text::tr("95 % band from a block bootstrap.");
        figure.shades.push_back(lagRangeShade(signal));
    }
    if (std::isfinite(mu))
        figure.curves.push_back(
            referenceCurve(QString("μ = %1").arg(formatNumber(mu, 3)),
                           {std::max(rangeS.low, 1 / increments.rateHz), rangeS.high}, true,
                           [&](double lagS) { return fit.shapeFactorByLogLag(std::log(lagS)); }));
    section.figures.push_back(figure);
}

void reportScales(Section& section, const AnalysedSignal& signal, const Message& flaw)
{
    const SignalStatistics& statistics = signal.statistics();
    const bool usable = flaw.isEmpty();
    const BandedValue timeS = usable ? integralTimeOf(statistics) : BandedValue();
    const BandedValue lengthM = usable ? integralLengthOf(statistics, signal.scaleOptions()) : BandedValue();
    const Message noZero = usable ? Text::tr("The autocorrelation never reaches zero.") : flaw;
    report(section,
           {.key = "integral_time_s",
            .label = Text::tr("Integral time"),
            .value = timeS.value,
            .unit = "s",
            .band = timeS.band,
            .note = Text::tr("The autocorrelation, integrated up to its first zero.")},
           noZero);
    report(section,
           {.key = "integral_length_m",
            .label = Text::tr("Integral length L"),
            .value = lengthM.value,
            .unit = "m",
            .band = lengthM.band,
            .note = Text::tr("The convection speed times the integral time.")},
           std::isfinite(timeS.value) ? signal.speedObjection() : noZero);

    const TaylorLength taylor = taylorLengthOf(statistics, signal.scaleOptions());
    const bool bound = taylor.verdict == TaylorLength::Verdict::UpperBound;
    report(section,
           {.key = "taylor_length_m",
            .label = bound ? Text::tr("Taylor length λ, at most") : Text::tr("Taylor length λ"),
            .value = usable ? taylor.lengthM.value : undefined,
            .unit = "m",
            .band = taylor.lengthM.band,
            .note = bound
                        ? Text::tr("An upper bound: the record does not resolve the smallest eddies.")
                        : Text::tr("√(σ² r² / S₂) extrapolated to r = 0, which is σ over the rms gradient.")},
           usable ? signal.objectionTo(taylor) : flaw);
    section.json["taylor_length_is_bound"] = usable && bound;
}

} // namespace

Section overviewSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    const Record* run = predictingRecord(input, settings, signal.series());
    const QJsonObject prediction = run ? RunProvenance::of(*run).predictedStatistics : QJsonObject();
    const Message flaw = signal.variationObjection();
    const Message spectrumFlaw = signal.spectrumObjection();

    Section section{.figures = {traceFigure(signal.series(), run)}, .warnings = recordWarnings(signal)};
    if (!spectrumFlaw.isEmpty())
        section.warnings.prepend(spectrumFlaw);
    section.json = {{"column", signal.series().name}, {"unit", signal.unit()}};
    reportMoments(section, signal, flaw);
    addSpectrum(section, signal, prediction, spectrumFlaw);
    addIncrements(section, signal, settings, prediction, flaw);

    reportScales(section, signal, flaw);
    if (flaw.isEmpty())
        section.figures.push_back(correlationFigure(signal));
    return section;
}

} // namespace gustbench
