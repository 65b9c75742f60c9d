#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/IntensitySection.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/Periods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/atmosphere/Decomposition.h"
#include "core/atmosphere/Stability.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Curves.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Mapping.h"
#include "core/signal/Units.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/SpectrumForms.h"

namespace gustbench {
namespace {

BandedCurve shapeFactorsOf(const PooledIncrements& pooled)
{
    return {pooled.increments.lagsS(), pooled.increments.shapeFactor(), pooled.shapeFactorBand};
}

Figure rebuiltFigure(Section& section, const RebuiltPdf& pdf)
{
    Figure figure{
        .id = "rebuilt_pdf",
        .title = Text::tr("Increment PDF of the class at τ = %1").arg(formatQuantity(pdf.lagS, "s", 3)),
        .x = {"Δu / √S₂"},
        .y = {Text::tr("PDF"), {}, true},
        .caption = Text::tr("Castaing’s curve of the normalised increments, mixed over the log-normal of σ."),
        .emptyReason = Text::tr("The signal does not change over this lag.")};
    if (!pdf.measured)
        return figure;

    const ScaledHistogram& histogram = *pdf.measured;
    const auto rebuilt = [&](double x) { return pdf.densityAt(x); };
    const Range shown{-histogram.reach(), histogram.reach()};
    figure.curves = {
        {.name = Text::tr("Measured"),
         .x = ScaledHistogram::centres(),
         .y = histogram.density(),
         .shape = Curve::Shape::Points},
        referenceCurve(Text::tr("Rebuilt"), shown, false, rebuilt, Curve::Shape::Line, 1),
        referenceCurve(Text::tr("Gaussian"), shown, false, [](double x) { return gaussianDensity(x); })};
    section.json["rebuilt_pdf"] =
        QJsonObject{{"lag_s", pdf.lagS},
                    {"rms", histogram.rms()},
                    {"value", jsonNumbers(ScaledHistogram::centres())},
                    {"density", jsonNumbers(histogram.density())},
                    {"rebuilt", jsonNumbers(mapped(ScaledHistogram::centres(), rebuilt))}};
    return figure;
}

Section decompositionSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const Periods periods(input, settings, progress);
    const double widthMps = settings.number("class_width");
    const SpeedClasses classes = periods.classes(widthMps);
    const auto chosen =
        settings.has("class_speed")
            ? classes.find(classCentre(settings.number("class_speed"), widthMps))
            : std::ranges::max_element(classes, {}, [](const auto& entry) { return entry.second.size(); });
    if (chosen == classes.end() || chosen->second.size() < 2)
        throw Error(Text::tr("The wind-speed class has fewer than two periods. Choose another class, a wider "
                             "one, or shorter periods."));
    const std::vector<WindBlock>& members = chosen->second;
    const Decomposition result = decompositionOf(*periods.blocks, members);
    const std::array ways{shapeFactorsOf(result.raw), shapeFactorsOf(result.conditioned),
                          shapeFactorsOf(result.normalised)};

    Figure shapes = shapeFactorFigure({});
    shapes.id = "decomposition";
    shapes.title = Text::tr("Shape factor, three ways");
    shapes.caption = Text::tr("Pairs within periods of %1; 95 % bands by a jackknife over the periods.")
                         .arg(formatQuantity(periods.lengthS(), "s", 3));
    shapes.pickXKey = "pdf_lag";
    shapes.curves = {
        curveOf(ways[0], {.name = Text::tr("Raw")}),
        curveOf(ways[1], {.name = Text::tr("Mean near %1").arg(formatQuantity(chosen->first, "m/s"))}),
        curveOf(ways[2], {.name = Text::tr("Also divided by σ")})};
    QJsonObject json{{"lag_s", jsonNumbers(ways[0].x)}};
    const std::array<QString, 3> keys{"raw", "conditioned", "normalised"};
    for (std::size_t i = 0; i < keys.size(); ++i) {
        json[keys[i]] = jsonNumbers(ways[i].y);
        json[keys[i] + "_low"] = jsonNumbers(ways[i].band.low);
        json[keys[i] + "_high"] = jsonNumbers(ways[i].band.high);
    }

    Curve sigmas{
        .name = Text::tr("Periods", "of averaging"), .x = result.deviations, .shape = Curve::Shape::Points};
    for (std::size_t rank = 0; rank < members.size(); ++rank)
        sigmas.y.push_back((real(rank) + 0.5) / real(members.size()));
    const Figure distribution{
        .id = "sigma_distribution",
        .title = Text::tr("Standard deviations of the class"),
        .x = {"σ", statedUnit(periods.signal.unit())},
        .y = {Text::tr("Cumulative share"), {}, false, Range{0, 1}},
        .curves = {sigmas,
                   referenceCurve(Text::tr("Log-normal"), {0.8 * sigmas.x.front(), 1.2 * sigmas.x.back()},
                                  false, [&](double sigma) { return result.shareBelow(sigma); })}};

    Section section{
        .figures = {shapes, distribution}, .warnings = periods.warnings, .json = {{"decomposition", json}}};
    section.figures.push_back(
        rebuiltFigure(section, rebuiltPdfOf(members, result, settings.optionalNumber("pdf_lag"))));

    const double count = real(members.size());
    report(section, {.key = "block_s",
                     .label = Text::tr("Period", "of averaging"),
                     .value = periods.lengthS(),
                     .unit = "s"});
    report(section, {.key = "class_speed_mps",
                     .label = Text::tr("Wind-speed class"),
                     .value = chosen->first,
                     .unit = "m/s",
                     .note = Text::tr("Its centre; it is %1 wide.").arg(formatQuantity(widthMps, "m/s"))});
    report(section, {.key = "class_blocks",
                     .label = Text::tr("Periods in the class"),
                     .value = count,
                     .note = Text::tr("Of %1 in all.").arg(periods.blocks->size())});
    report(section, {.key = "sigma_median",
                     .label = Text::tr("Median of the log-normal of σ"),
                     .value = result.medianDeviation.value,
                     .unit = periods.signal.unit(),
                     .band = result.medianDeviation.band});
    report(section, {.key = "log_sigma_variance",
                     .label = Text::tr("Variance of ln σ"),
                     .value = result.logDeviationVariance.value,
                     .band = result.logDeviationVariance.band,
                     .note = Text::tr("What the changing σ adds to λ².")});
    return section;
}

Section developmentSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const Periods periods(input, settings, progress);
    const std::vector<WindBlock>& blocks = *periods.blocks;
    const Axis time{Text::tr("Time"), "s"};
    const std::vector<double> logLags =
        mapped(blocks.front().increments.lagsS(), [](double lagS) { return std::log10(lagS); });
    const std::vector<double> rows = linearSpace(logLags.front(), logLags.back(), logLags.size());
    const double lengthS = periods.lengthS(), firstS = blocks.front().startS,
                 halfRow = (rows[1] - rows[0]) / 2;
    const std::size_t columns = nearestCount((blocks.back().startS - firstS) / lengthS) + 1;
    ColourMap map{.x = {firstS, firstS + real(columns) * lengthS},
                  .y = {rows.front() - halfRow, rows.back() + halfRow},
                  .columns = columns,
                  .rows = rows.size(),
                  .values = std::vector(columns * rows.size(), undefined),
                  .z = {"λ²"},
                  .neutral = 0};

    Curve largest{.name = Text::tr("Measured"), .shape = Curve::Shape::LineAndPoints};
    Curve means = largest, deviations = largest;
    QJsonArray json;
    for (const WindBlock& block : blocks) {
        const std::vector<double> shapeFactors = block.increments.shapeFactor();
        for (std::size_t row = 0; row < rows.size(); ++row)
            map.values[row * columns + nearestCount((block.startS - firstS) / lengthS)] =
                interpolate(logLags, shapeFactors, rows[row]);
        largest.x.push_back(block.startS + lengthS / 2);
        const double largestShape = largestShapeParameter(block.increments);
        largest.y.push_back(largestShape);
        means.y.push_back(block.moments.mean);
        deviations.y.push_back(block.moments.deviation);
        json.append(QJsonObject{{"start_s", block.startS},
                                {"mean", block.moments.mean},
                                {"std", block.moments.deviation},
                                {"max_s2", jsonNumber(largestShape)},
                                {"shape_factor", jsonNumbers(shapeFactors)}});
    }
    means.x = deviations.x = largest.x;
    const QString& unit = periods.signal.unit();
    Section section{
        .figures = {{.id = "shape_map",
                     .title = Text::tr("Shape factor through time"),
                     .x = time,
                     .y = {"log₁₀(τ / s)"},
                     .map = map,
                     .caption =
                         Text::tr("Each column is one period of %1.").arg(formatQuantity(lengthS, "s", 3))},
                    {.id = "largest_shape",
                     .title = Text::tr("Largest shape parameter"),
                     .x = time,
                     .y = {"max s²",
                           {},
                           false,
                           Range{0, 1.1 * std::fmax(momentsOf(largest.y).extent.high, highShapeParameter)}},
                     .curves = {largest},
                     .markers = {{false, highShapeParameter, Text::tr("High")}},
                     .caption = Text::tr("s² = 4 λ², at its largest over the lags.")},
                    {.id = "period_means",
                     .title = Text::tr("Mean"),
                     .x = time,
                     .y = channelAxis(periods.signal.series().name, unit),
                     .curves = {means}},
                    {.id = "period_deviations",
                     .title = Text::tr("Standard deviation"),
                     .x = time,
                     .y = {"σ", statedUnit(unit)},
                     .curves = {deviations}}},
        .warnings = periods.warnings,
        .json = {{"blocks", json}, {"block_lag_s", jsonNumbers(blocks.front().increments.lagsS())}}};
    report(section, {.key = "max_s2",
                     .label = Text::tr("Largest s² of the whole record"),
                     .value = largestShapeParameter(periods.signal.increments(periods.signal.standardLags())),
                     .note = Text::tr("From 2, the record counts as one of high shape factor.")});
    report(section, {.key = "high_blocks",
                     .label = Text::tr("Periods of high shape factor"),
                     .value = real(highShapeCount(blocks)),
                     .note = Text::tr("Of %1 in all.").arg(blocks.size())});
    return section;
}

Section classesSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const Periods periods(input, settings, progress);
    Figure shapes = shapeFactorFigure({});
    shapes.id = "class_shape_factors";
    shapes.title = Text::tr("Shape factor by wind-speed class");
    QJsonArray json;
    std::vector<double> speeds, intensities;
    for (const auto& [centreMps, members] : periods.classes(settings.number("class_width"))) {
        const Increments increments = pool(members, false).increments;
        // More curves than colours would be unreadable, and thin classes are mostly noise.
        if (20 * members.size() >= periods.blocks->size())
            shapes.curves.push_back({.name = formatQuantity(centreMps, "m/s"),
                                     .x = increments.lagsS(),
                                     .y = increments.shapeFactor()});
        json.append(QJsonObject{{"centre_mps", centreMps},
                                {"lag_s", jsonNumbers(increments.lagsS())},
                                {"shape_factor", jsonNumbers(increments.shapeFactor())}});
        for (const WindBlock& block : members) {
            speeds.push_back(block.speedMps);
            intensities.push_back(block.intensity());
        }
    }
    Section section{
        .figures = {shapes}, .warnings = periods.warnings, .json = {{"class_shape_factors", json}}};
    // Beside a channel of the speed, a signal without a unit may be anything.
    if (const QString& unit = periods.signal.unit();
        mayBeSpeed(unit) && !(unit.isEmpty() && settings.has("speed_column")))
        addIntensityBySpeed(section, speeds, intensities, settings.number("class_width"));
    return section;
}

Section stokesSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireSpectrum();
    const Spectrum& spectrum = signal.basics().spectrum;
    const double cutoffHz = stokesCutoffHz(settings.number("boundary_layer"), settings.number("viscosity"));
    const double aboveHz = settings.optionalNumber("above").value_or(cutoffHz),
                 nyquistHz = spectrum.frequencyHz.back();
    const bool relative = mayBeSpeed(signal.unit()) && signal.moments().mean != 0;
    const double scale = relative ? 100 / std::abs(signal.moments().mean) : 1;
    const double rms = rmsAbove(spectrum, aboveHz);
    Curve curve{.name = Text::tr("Measured"), .x = logBinned(spectrum).frequencyHz};
    curve.y = mapped(curve.x, [&](double frequencyHz) { return scale * rmsAbove(spectrum, frequencyHz); });
    Figure figure{.id = "intensity_above",
                  .title = Text::tr("What is left above a frequency"),
                  .x = {Text::tr("Frequency"), "Hz", true},
                  .y = relative ? Axis{Text::tr("Intensity"), "%", true}
                                : Axis{"σ", statedUnit(signal.unit()), true},
                  .curves = {curve},
                  .markers = {{true, cutoffHz, Text::tr("Stokes cut-off")}},
                  .caption = Text::tr("From the spectrum up to half the sample rate, noise included."),
                  .pickXKey = "above",
                  .hint = Text::tr("A click chooses the frequency.")};
    if (settings.has("above"))
        figure.markers.push_back({true, aboveHz, Text::tr("Chosen")});
    Section section{.figures = {figure}};
    const Message beyond = Text::tr("The record reaches only %1; choose a lower frequency.")
                               .arg(formatQuantity(nyquistHz, "Hz"));
    const Message frequency = formatQuantity(aboveHz, "Hz", 3);
    report(section, {.key = "stokes_cutoff_hz",
                     .label = Text::tr("Stokes cut-off"),
                     .value = cutoffHz,
                     .unit = "Hz",
                     .note = "f* = 4π ν / δ²"});
    report(section,
           {.key = "std_above",
            .label = Text::tr("Standard deviation above %1").arg(frequency),
            .value = rms,
            .unit = signal.unit()},
           beyond);
    if (relative)
        report(section,
               {.key = "intensity_above_percent",
                .label = Text::tr("Intensity above %1").arg(frequency),
                .value = scale * rms,
                .unit = "%"},
               beyond);
    return section;
}

} // namespace

Analysis atmosphereAnalysis()
{
    return {
        .id = "atmosphere",
        .title = Text::tr("Field record"),
        .summary = Text::tr(
            "A field record period by period: decomposition, shape factor through time, wind-speed classes."),
        .example = "sonic-*.dat --column Ux --magnitude-with Uy --block 600",
        .parameters =
            signalParameters() +
            Schema{
                Parameter::number("block", Text::tr("Period", "of averaging"), "s")
                    .positive()
                    .explained(Text::tr("Default: ten minutes, or a twelfth of a shorter record.")),
                Parameter::number("class_width", Text::tr("Width of the wind-speed classes"), "m/s")
                    .within(0.01)
                    .byDefault(1),
                Parameter::number("class_speed", Text::tr("Class to decompose"), "m/s")
                    .within(0)
                    .explained(Text::tr("Default: the fullest.")),
                Parameter::of(Parameter::Type::Column, "speed_column", Text::tr("Channel of the wind speed"))
                    .explained(Text::tr("Sorts the periods into classes where the signal is a pressure."))
                    .folded(),
                Parameter::number("pdf_lag", Text::tr("Lag of the rebuilt PDF"), "s").positive().folded(),
                Parameter::number("boundary_layer", Text::tr("Thickness of the blade’s boundary layer"), "m")
                    .positive()
                    .byDefault(0.001)
                    .folded(),
                Parameter::number("above", Text::tr("Intensity above"), "Hz")
                    .positive()
                    .explained(Text::tr("Default: the Stokes cut-off."))
                    .folded(),
                viscosityParameter()},
        .methods = {{"decomposition", Text::tr("Decomposition"), decompositionSection},
                    {"development", Text::tr("Through time"), developmentSection},
                    {"classes", Text::tr("Wind-speed classes"), classesSection},
                    {"stokes", Text::tr("Stokes cut-off"), stokesSection}}};
}

} // namespace gustbench
