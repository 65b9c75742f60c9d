#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/ChannelAxis.h"
#include "core/storage/RunProvenance.h"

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

void reportMoments(Section& section, const AnalysedSignal& signal, const QString& whyUndefined)
{
    const Moments& moments = signal.moments();
    const auto band = [bootstrap = signal.bootstrap()](auto member, Bootstrap::Scale scale) {
        return bootstrap->band([=](const Sums& sums) { return std::invoke(member, sums.moments.result()); },
                               scale);
    };
    using enum Bootstrap::Scale;
    report(section, {"samples", Text::tr("Valid samples"), real(moments.count)});
    report(section, {"rate_hz", Text::tr("Sample rate"), signal.series().rateHz, "Hz"});
    report(section, {"mean", Text::tr("Mean"), moments.mean, signal.unit(), band(&Moments::mean, Linear)});
    report(section,
           {"std", Text::tr("Standard deviation"), moments.deviation, signal.unit(),
            band(&Moments::deviation, Logarithmic), Text::tr("Moments divide by the number of samples.")});
    report(section,
           {"turbulence_intensity_percent", Text::tr("Turbulence intensity"), 100 * moments.intensity(), "%",
            scaled(band(&Moments::intensity, Logarithmic), 100),
            Text::tr("The standard deviation over the size of the mean.")},
           Text::tr("The mean is zero."));
    section.json["turbulence_intensity"] = jsonNumber(moments.intensity());
    report(section,
           {"skewness", Text::tr("Skewness"), moments.skewness, {}, band(&Moments::skewness, Linear)},
           whyUndefined);
    report(section,
           {"flatness",
            Text::tr("Flatness"),
            moments.flatness,
            {},
            band(&Moments::flatness, Logarithmic),
            Text::tr("3 for a Gaussian.")},
           whyUndefined);
}

void addSpectrum(Section& section, const AnalysedSignal& signal, const QJsonObject& prediction,
                 const QString& whyUndefined)
{
    const Survey& survey = signal.survey();
    Figure figure = spectrumFigure(survey.spectrum, signal.unit(), prediction);
    if (!survey.spectrum.empty() && !figure.curves.empty() &&
        figure.curves.front().role == Curve::Role::Data) {
        setBand(figure.curves.front(), bandsOf(logBinned(survey.spectrum)));
        figure.caption += u' ' + Text::tr("Windows: %1 of %2 samples. 95 % band.")
                                     .arg(survey.spectrum.windows)
                                     .arg(survey.welchLength);
        drawSlope(figure, signal);
    }
    section.figures.push_back(figure);
    section.json["psd"] = QJsonObject{{"frequency_hz", jsonNumbers(survey.spectrum.frequencyHz)},
                                      {"density", jsonNumbers(survey.spectrum.density)},
                                      {"segment", real(survey.welchLength)},
                                      {"windows", real(survey.spectrum.windows)}};

    Finding slope{"spectral_slope", Text::tr("Spectral slope")};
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
                                   : Text::tr("No half decade falls like turbulence; choose a fit range."));
}

void addIncrements(Section& section, const AnalysedSignal& signal, const Settings& settings,
                   const QJsonObject& prediction, const QString& whyUndefined)
{
    const Increments increments = signal.increments(signal.lags());
    const Bands bands = signal.bootstrap()->bands(signal.lags(), &Increments::shapeFactor);
    QJsonObject json{{"lag_s", jsonNumbers(increments.lagsS())},
                     {"pairs", jsonNumbers(increments.pairs())},
                     {"shape_factor", jsonNumbers(increments.shapeFactor())},
                     {"shape_factor_low", jsonNumbers(bands.low)},
                     {"shape_factor_high", jsonNumbers(bands.high)}};
    for (int order = 2; order <= 7; ++order)
        json[QString("s%1").arg(order)] = jsonNumbers(increments.structureFunction(order));
    section.json["increments"] = json;

    const Range rangeS = signal.scalingRangeS();
    const std::vector<std::size_t>& fitted = settings.has("mu_range") ? signal.lags() : signal.ladder();
    const auto mu = [&](const Sums& sums) { return intermittencyFactor(sums.increments.at(fitted), rangeS); };
    const bool meaningful = whyUndefined.isEmpty() || settings.has("mu_range");
    const Finding finding{
        "mu",
        Text::tr("Intermittency factor μ"),
        meaningful ? mu(signal.survey().total) : undefined,
        {},
        signal.bootstrap()->band(mu, Bootstrap::Scale::Linear, rangeS.high),
        Text::tr("−9 times the slope of λ² against ln τ from %1.").arg(rangeText(rangeS, "s"))};
    report(section, finding,
           whyUndefined.isEmpty() ? Text::tr("The fit range holds fewer than two lags.") : whyUndefined);
    section.json["mu_range_s"] = jsonRange(meaningful ? std::optional(rangeS) : std::nullopt);
    if (whyUndefined.isEmpty() && !settings.has("mu_range") && !signal.shape().fitHz)
        section.warnings << Text::tr(
            "The spectrum shows no scaling range, so μ is merely the trend over the short lags.");

    Figure figure = shapeFactorFigure(increments, prediction);
    if (!figure.curves.empty() && figure.curves.front().role == Curve::Role::Data) {
        setBand(figure.curves.front(), bands);
        figure.caption += u' ' + Text::tr("95 % band from a block bootstrap.");
        figure.shades.push_back({rangeS, Text::tr("Fit range"), "mu_range"});
    }
    if (std::isfinite(finding.value)) {
        const Increments used = signal.increments(fitted);
        const std::vector<double> lagsS = used.lagsS();
        const double centre =
            momentsWithin(lagsS, mapped(lagsS, [](double lagS) { return std::log(lagS); }), rangeS).mean;
        const double level = momentsWithin(lagsS, used.shapeFactor(), rangeS).mean;
        figure.curves.push_back(referenceCurve(
            QString("μ = %1").arg(formatNumber(finding.value, 3)),
            {std::max(rangeS.low, 1 / used.rateHz), rangeS.high}, true,
            [&](double lagS) { return level - finding.value / 9 * (std::log(lagS) - centre); }));
    }
    section.figures.push_back(figure);
}

QString objectionTo(const std::function<void()>& requirement)
{
    try {
        requirement();
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

} // namespace

Section overviewSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    const Record* run = predictingRecord(input, settings, signal.series());
    const QJsonObject prediction = run ? RunProvenance::of(*run).predictedStatistics : QJsonObject();
    const QString flaw = objectionTo([&] { signal.requireVariation(); });
    const QString spectrumFlaw = objectionTo([&] { signal.requireSpectrum(); });

    Section section{.figures = {traceFigure(signal.series(), run)}, .warnings = recordWarnings(signal)};
    if (!spectrumFlaw.isEmpty())
        section.warnings.prepend(spectrumFlaw);
    section.json = {{"column", signal.series().name}, {"unit", signal.unit()}};
    reportMoments(section, signal, flaw);
    addSpectrum(section, signal, prediction, spectrumFlaw);
    addIncrements(section, signal, settings, prediction, flaw);

    Finding length = integralLengthFinding(signal);
    Finding taylor = taylorLengthFinding(signal);
    Finding time{"integral_time_s",
                 Text::tr("Integral time"),
                 signal.correlation()->integralS(),
                 "s",
                 integralTimeBand(signal, 0),
                 Text::tr("The autocorrelation, integrated up to its first zero.")};
    if (!flaw.isEmpty())
        time.value = length.value = taylor.value = undefined;
    const QString noZero = flaw.isEmpty() ? Text::tr("The autocorrelation never reaches zero.") : flaw;
    report(section, time, noZero);
    report(section, length, std::isfinite(time.value) ? signal.speedObjection() : noZero);
    report(section, taylor, flaw.isEmpty() ? signal.taylorObjection() : flaw);
    if (flaw.isEmpty())
        section.figures.push_back(correlationFigure(signal));
    return section;
}

} // namespace gustbench
