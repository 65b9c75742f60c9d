#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Curves.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/IncrementPdf.h"
#include "core/turbulence/Similarity.h"

namespace gustbench {
namespace {

/// One of the two records, as it is drawn.
struct Drawn {
    const AnalysedSignal& signal;
    Message name;
    int colour = 0;
    double timeScale = 1;
    double speedScale = 1;

    Trace trace() const
    {
        return {.name = name,
                .channel = dividedByScales(signal.series().segments.front(), timeScale, speedScale),
                .colour = colour};
    }

    Curve curve(const BandedCurve& numbers) const
    {
        return curveOf(numbers, {.name = name, .colour = colour});
    }

    Curve incrementPdf(double lagS, const Progress& progress) const
    {
        const auto histogram = incrementPdfAt(signal.series(), lagS * timeScale, progress);
        if (!histogram)
            return {};
        return {.name = name,
                .x = ScaledHistogram::centres(),
                .y = histogram->density(),
                .shape = Curve::Shape::Points,
                .colour = colour};
    }
};

void addMeasures(Section& section, const Similarity& similarity)
{
    const Message apart = Text::tr("The scaled records share less than an octave.");
    report(section, {.key = "time_scale",
                     .label = Text::tr("Time scale"),
                     .value = similarity.timeScale,
                     .note = Text::tr("The second record’s times are divided by it.")});
    report(section, {.key = "speed_scale",
                     .label = Text::tr("Speed scale"),
                     .value = similarity.speedScale,
                     .note = Text::tr("The second record’s speeds are divided by it.")});
    report(section, {.key = "std_ratio",
                     .label = Text::tr("Standard deviation, second over first"),
                     .value = similarity.deviationRatio,
                     .note = Text::tr("After scaling; 1 where they are alike.")});
    report(section, {.key = "shared_decades",
                     .label = Text::tr("Shared range of frequencies"),
                     .value = similarity.sharedDecades,
                     .unit = Text::tr("decades")});
    report(
        section,
        {.key = "spectrum_factor",
         .label = Text::tr("The spectra typically differ by a factor of"),
         .value = similarity.spectrumFactor,
         .note = Text::tr(
             "The root mean square of the log ratio over the shared range; scatter alone keeps it above 1.")},
        apart);
    report(section,
           {.key = "shape_factor_difference",
            .label = Text::tr("The shape factors typically differ by"),
            .value = similarity.shapeFactorDifference,
            .note = Text::tr("The root mean square over the shared lags.")},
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

    const Similarity similarity = similarityOf(first.statistics(), second.statistics(),
                                               {.timeScale = settings.optionalNumber("time_scale"),
                                                .speedScale = settings.optionalNumber("speed_scale")});
    if (similarity.failure == Similarity::Failure::ZeroMean)
        throw Error(Text::tr("A record’s mean is no larger than its standard deviation, so it is no measure "
                             "of the speed. Give the speed scale."));
    if (similarity.failure)
        throw Error(
            Text::tr("“%1” has no integral time to scale by. Give the time scale.")
                .arg((similarity.failure == Similarity::Failure::FirstHasNoIntegralTime ? first : second)
                         .series()
                         .name));
    const Drawn tunnel{first, records[0].title};
    const Drawn field{second, Text::tr("%1, scaled").arg(records[1].title), 1, similarity.timeScale,
                      similarity.speedScale};

    Figure spectra = spectrumFigure({}, first.unit());
    spectra.curves = {tunnel.curve(similarity.first.spectrum), field.curve(similarity.second.spectrum)};
    Figure shapes = shapeFactorFigure({});
    shapes.curves = {tunnel.curve(similarity.first.shapeFactor), field.curve(similarity.second.shapeFactor)};
    shapes.pickXKey = "pdf_lag";
    const double lagS = settings.optionalNumber("pdf_lag").value_or(4 * similarity.sharedLagsS.low);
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
    addMeasures(section, similarity);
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
