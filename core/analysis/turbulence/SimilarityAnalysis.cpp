#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/figure/ChannelAxis.h"
#include "core/signal/Interpolation.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/IncrementPdf.h"

namespace gustbench {
namespace {

/// One record on the first one's scales: its times are divided by `timeScale`, and its speeds by
/// `speedScale`.
struct Scaled {
    const AnalysedSignal& signal;
    QString name;
    int colour = 0;
    double timeScale = 1;
    double speedScale = 1;

    Trace trace() const
    {
        Channel channel = signal.series().segments.front().converted(
            signal.unit(), [scale = speedScale](std::span<double> block) {
                for (double& sample : block)
                    sample /= scale;
            });
        channel.rateHz *= timeScale;
        channel.startS = 0;
        return {.name = name, .channel = channel, .colour = colour};
    }

    Curve spectrum() const
    {
        const Spectrum& binned = signal.wideSpectrum();
        Curve curve{
            .name = name, .x = times(binned.frequencyHz, timeScale), .y = binned.density, .colour = colour};
        setBand(curve, bandsOf(binned));
        scaleCurve(curve, [this](double) { return 1 / (timeScale * square(speedScale)); });
        return curve;
    }

    Curve shapeFactor() const
    {
        const Increments increments = signal.increments(signal.ladder());
        Curve curve{.name = name,
                    .x = times(increments.lagsS(), 1 / timeScale),
                    .y = increments.shapeFactor(),
                    .colour = colour};
        setBand(curve, signal.bootstrap()->bands(signal.ladder(), &Increments::shapeFactor));
        return curve;
    }

    Curve incrementPdf(double lagS, const Progress& progress) const
    {
        const std::size_t lag =
            std::max<std::size_t>(nearestCount(lagS * timeScale * signal.series().rateHz), 1);
        IncrementAccumulator moments(signal.series().rateHz, {lag});
        accumulate(signal.series(), progress, moments);
        const double rms = std::sqrt(moments.result().structureFunction(2)[0]);
        if (!(rms > 0))
            return {};

        return {.name = name,
                .x = ScaledHistogram::centres(),
                .y = incrementPdfsOf(signal.series(), {{lag}, {rms}}, progress).histograms[0].density(),
                .shape = Curve::Shape::Points,
                .colour = colour};
    }
};

Range overlapOf(const Curve& first, const Curve& second)
{
    return {std::max(first.x.front(), second.x.front()), std::min(first.x.back(), second.x.back())};
}

/// The root mean square of the difference of `valueOf(y)` where both curves reach, with every decade counting
/// alike.
double rmsDifference(const Curve& first, const Curve& second, double (*valueOf)(double))
{
    const Range overlap = overlapOf(first, second);
    if (!(overlap.high > 2 * overlap.low))
        return undefined;
    const auto sampled = [&](const Curve& curve) {
        const std::vector<double> x = mapped(curve.x, [](double value) { return std::log(value); }),
                                  y = mapped(curve.y, valueOf);
        return mapped(linearSpace(std::log(overlap.low), std::log(overlap.high), 100),
                      [&](double at) { return interpolate(x, y, at); });
    };
    std::vector<double> differences = sampled(first);
    std::ranges::transform(differences, sampled(second), differences.begin(), std::minus());
    const Moments moments = momentsOf(differences);
    return std::hypot(moments.mean, moments.deviation);
}

double integralTimeS(const AnalysedSignal& signal)
{
    const double timeS = signal.correlation()->integralS();
    if (!(timeS > 0))
        throw Error(Text::tr("“%1” has no integral time to scale by. Give the time scale.")
                        .arg(signal.series().name));
    return timeS;
}

void addMeasures(Section& section, const Scaled& other, const AnalysedSignal& first)
{
    const std::vector<Curve>&spectra = section.figures[1].curves, &shapes = section.figures[2].curves;
    const Range overlapHz = overlapOf(spectra[0], spectra[1]);
    const QString apart = Text::tr("The scaled records share less than an octave.");
    report(section, {"time_scale",
                     Text::tr("Time scale"),
                     other.timeScale,
                     {},
                     {},
                     Text::tr("The second record’s times are divided by it.")});
    report(section, {"speed_scale",
                     Text::tr("Speed scale"),
                     other.speedScale,
                     {},
                     {},
                     Text::tr("The second record’s speeds are divided by it.")});
    report(section,
           {"std_ratio",
            Text::tr("Standard deviation, second over first"),
            other.signal.moments().deviation / std::abs(other.speedScale) / first.moments().deviation,
            {},
            {},
            Text::tr("After scaling; 1 where they are alike.")});
    report(section,
           {"shared_decades", Text::tr("Shared range of frequencies"),
            overlapHz.width() > 0 ? std::log10(overlapHz.high / overlapHz.low) : 0, Text::tr("decades")});
    report(
        section,
        {"spectrum_factor",
         Text::tr("The spectra typically differ by a factor of"),
         std::exp(rmsDifference(spectra[0], spectra[1], [](double density) { return std::log(density); })),
         {},
         {},
         Text::tr(
             "The root mean square of the log ratio over the shared range; scatter alone keeps it above 1.")},
        apart);
    report(section,
           {"shape_factor_difference",
            Text::tr("The shape factors typically differ by"),
            rmsDifference(shapes[0], shapes[1], [](double value) { return value; }),
            {},
            {},
            Text::tr("The root mean square over the shared lags.")},
           apart);
}

Section similaritySection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const std::vector<Record>& records = input.records();
    if (records.size() != 2)
        throw Error(Text::tr("This compares two records: first the tunnel’s run, then the field record."));
    QJsonObject tunnelValues{{"column", settings.value("column")},
                             {"calibration", settings.value("calibration")}};
    QJsonObject fieldValues{{"column", settings.value("field_column")},
                            {"magnitude_with", settings.value("magnitude_with")}};
    const AnalysedSignal first(input.only(0), Settings(signalParameters(), tunnelValues),
                               progress.part(0, 0.4));
    const AnalysedSignal second(input.only(1), Settings(signalParameters(), fieldValues),
                                progress.part(0.4, 0.8));
    first.requireSpectrum();
    second.requireSpectrum();

    const double speedScale =
        settings.optionalNumber("speed_scale").value_or(second.moments().mean / first.moments().mean);
    if (!std::isnormal(speedScale))
        throw Error(Text::tr("A record’s mean is zero. Give the speed scale."));
    const double timeScale = settings.has("time_scale") ? settings.number("time_scale")
                                                        : integralTimeS(second) / integralTimeS(first);
    const Scaled tunnel{first, records[0].title};
    const Scaled field{second, Text::tr("%1, scaled").arg(records[1].title), 1, timeScale, speedScale};

    Figure spectra = spectrumFigure({}, first.unit());
    spectra.curves = {tunnel.spectrum(), field.spectrum()};
    Figure shapes = shapeFactorFigure({});
    shapes.curves = {tunnel.shapeFactor(), field.shapeFactor()};
    shapes.pickXKey = "pdf_lag";
    const Range sharedS = overlapOf(shapes.curves[0], shapes.curves[1]);
    const double lagS = settings.optionalNumber("pdf_lag").value_or(4 * sharedS.low);
    const Figure traces{
        .id = "trace",
        .title = Text::tr("Time trace"),
        .x = {Text::tr("Time"), "s", false,
              Range{0, std::min(tunnel.trace().channel.durationS(), field.trace().channel.durationS())}},
        .y = channelAxis(first.series().name, first.unit()),
        .traces = {tunnel.trace(), field.trace()},
        .caption = Text::tr("Only the statistics can be alike, not the moments in time.")};
    const Figure pdfs{.id = "increment_pdfs",
                      .title = Text::tr("Increment PDFs at τ = %1").arg(formatQuantity(lagS, "s", 3)),
                      .x = {"Δu / √S₂"},
                      .y = {Text::tr("PDF"), {}, true},
                      .curves = {tunnel.incrementPdf(lagS, progress.part(0.8, 0.9)),
                                 field.incrementPdf(lagS, progress.part(0.9, 1)),
                                 referenceCurve(Text::tr("Gaussian"), {-6, 6}, false,
                                                [](double x) { return gaussianDensity(x); })}};
    Section section{.figures = {traces, spectra, shapes, pdfs}};
    addMeasures(section, field, first);
    return section;
}

} // namespace

Analysis similarityAnalysis()
{
    const Schema signal = signalParameters();
    const auto named = [&](const char* key) {
        return *std::ranges::find(signal, QString(key), &Parameter::key);
    };
    return {
        .id = "similarity",
        .title = Text::tr("Field against tunnel"),
        .summary =
            Text::tr("Lays a field record, scaled, over a tunnel run, and measures how alike they are."),
        .example = "run.h5 sonic.dat --field-column Ux --magnitude-with Uy --time-scale 50",
        .records = Analysis::Records::Separate,
        .parameters =
            {named("column"),
             Parameter::of(Parameter::Type::Column, "field_column", Text::tr("Channel of the field record")),
             named("magnitude_with")
                 .explained(Text::tr(
                     "A second component of the field record; the signal becomes the length of both.")),
             Parameter::number("time_scale", Text::tr("Time scale"))
                 .within(1e-9, 1e9)
                 .explained(Text::tr("Field over tunnel. Default: the ratio of the integral times.")),
             Parameter::number("speed_scale", Text::tr("Speed scale"))
                 .positive()
                 .explained(Text::tr("Field over tunnel. Default: the ratio of the means.")),
             Parameter::number("pdf_lag", Text::tr("Lag of the PDFs"), "s").positive().folded(),
             named("calibration")},
        .methods = {{"similarity", Text::tr("Similarity"), similaritySection}}};
}

} // namespace gustbench
