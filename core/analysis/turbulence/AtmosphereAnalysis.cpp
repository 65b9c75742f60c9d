#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/IntensityBySpeed.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/Periods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/atmosphere/Stability.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/ChannelAxis.h"
#include "core/signal/Interpolation.h"
#include "core/signal/SpeedUnits.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/IncrementPdf.h"

namespace gustbench {
namespace {

Curve shapeCurve(const QString& name, const PooledIncrements& pooled)
{
    Curve curve{.name = name, .x = pooled.increments.lagsS(), .y = pooled.increments.shapeFactor()};
    setBand(curve, pooled.shapeFactorBand);
    return curve;
}

/// The PDF of one class at one lag, and the same rebuilt from the normalised increments and the log-normal of
/// σ.
Figure rebuiltFigure(Section& section, const std::vector<WindBlock>& blocks, const Moments& logSigma,
                     std::optional<double> lagS)
{
    const Increments raw = pool(blocks, false).increments, normalised = pool(blocks, true).increments;
    const std::vector<double> lagsS = raw.lagsS();
    const auto nearest = std::ranges::min_element(lagsS, {}, [&](double each) {
        return std::abs(std::log(each / lagS.value_or(lagsS[lagsS.size() / 2])));
    });
    const auto index = static_cast<std::size_t>(nearest - lagsS.begin());
    const double rms = std::sqrt(raw.structureFunction(2)[index]);
    Figure figure{
        .id = "rebuilt_pdf",
        .title = Text::tr("Increment PDF of the class at τ = %1").arg(formatQuantity(*nearest, "s", 3)),
        .x = {"Δu / √S₂"},
        .y = {Text::tr("PDF"), {}, true},
        .caption = Text::tr("Castaing’s curve of the normalised increments, mixed over the log-normal of σ."),
        .emptyReason = Text::tr("The signal does not change over this lag.")};
    if (!(rms > 0))
        return figure;
    Series pooled;
    for (const WindBlock& block : blocks)
        pooled.segments.push_back(block.samples);
    const ScaledHistogram histogram = incrementPdfsOf(pooled, {{raw.lags[index]}, {rms}}).histograms.front();

    // Both factors are log-normal, so their variances add.
    const double own = std::max(normalised.shapeFactor()[index], 0.0);
    const double deviation = std::sqrt(normalised.structureFunction(2)[index]) *
                             std::exp(logSigma.mean + square(logSigma.deviation)) / rms;
    const auto rebuilt = [&](double x) {
        return castaingDensity(x, own + square(logSigma.deviation), deviation);
    };
    const Range shown{-histogram.reach(), histogram.reach()};
    figure.curves = {
        {.name = Text::tr("Measured"),
         .x = ScaledHistogram::centres(),
         .y = histogram.density(),
         .shape = Curve::Shape::Points},
        referenceCurve(Text::tr("Rebuilt"), shown, false, rebuilt, Curve::Shape::Line, 1),
        referenceCurve(Text::tr("Gaussian"), shown, false, [](double x) { return gaussianDensity(x); })};
    section.json["rebuilt_pdf"] = QJsonObject{{"lag_s", *nearest},
                                              {"rms", rms},
                                              {"value", jsonNumbers(figure.curves[0].x)},
                                              {"density", jsonNumbers(figure.curves[0].y)},
                                              {"rebuilt", jsonNumbers(mapped(figure.curves[0].x, rebuilt))}};
    return figure;
}

Section decompositionSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const Periods periods(input, settings, progress);
    const double widthMps = settings.number("class_width");
    const Classes classes = periods.classes(widthMps);
    const auto chosen =
        settings.has("class_speed")
            ? classes.find(classCentre(settings.number("class_speed"), widthMps))
            : std::ranges::max_element(classes, {}, [](const auto& entry) { return entry.second.size(); });
    if (chosen == classes.end() || chosen->second.size() < 2)
        throw Error(Text::tr("The wind-speed class has fewer than two periods. Choose another class, a wider "
                             "one, or shorter periods."));
    const std::vector<WindBlock>& members = chosen->second;

    Figure shapes = shapeFactorFigure({});
    shapes.id = "decomposition";
    shapes.title = Text::tr("Shape factor, three ways");
    shapes.caption = Text::tr("Pairs within periods of %1; 95 % bands by a jackknife over the periods.")
                         .arg(formatQuantity(periods.lengthS(), "s", 3));
    shapes.pickXKey = "pdf_lag";
    shapes.curves = {
        shapeCurve(Text::tr("Raw"), pool(*periods.blocks, false)),
        shapeCurve(Text::tr("Mean near %1").arg(formatQuantity(chosen->first, "m/s")), pool(members, false)),
        shapeCurve(Text::tr("Also divided by σ"), pool(members, true))};
    QJsonObject json{{"lag_s", jsonNumbers(shapes.curves[0].x)}};
    const std::array<QString, 3> keys{"raw", "conditioned", "normalised"};
    for (std::size_t i = 0; i < keys.size(); ++i) {
        json[keys[i]] = jsonNumbers(shapes.curves[i].y);
        json[keys[i] + "_low"] = jsonNumbers(shapes.curves[i].low);
        json[keys[i] + "_high"] = jsonNumbers(shapes.curves[i].high);
    }

    Curve sigmas{.name = Text::tr("Periods", "of averaging"), .shape = Curve::Shape::Points};
    for (const WindBlock& block : members) {
        sigmas.x.push_back(block.moments.deviation);
        sigmas.y.push_back((real(sigmas.y.size()) + 0.5) / real(members.size()));
    }
    std::ranges::sort(sigmas.x);
    const std::vector<double> logarithms = mapped(sigmas.x, [](double sigma) { return std::log(sigma); });
    const Moments logSigma = momentsOf(logarithms);
    const Figure distribution{
        .id = "sigma_distribution",
        .title = Text::tr("Standard deviations of the class"),
        .x = {"σ", statedUnit(periods.signal.unit())},
        .y = {Text::tr("Cumulative share"), {}, false, Range{0, 1}},
        .curves = {sigmas,
                   referenceCurve(Text::tr("Log-normal"), {0.8 * sigmas.x.front(), 1.2 * sigmas.x.back()},
                                  false, [&](double sigma) {
                                      return gaussianExceedance((logSigma.mean - std::log(sigma)) /
                                                                logSigma.deviation) /
                                             2;
                                  })}};

    Section section{
        .figures = {shapes, distribution}, .warnings = periods.warnings, .json = {{"decomposition", json}}};
    section.figures.push_back(rebuiltFigure(section, members, logSigma, settings.optionalNumber("pdf_lag")));
    const auto meanBand = bandFromParts(logSigma.mean, logarithms);
    const double count = real(members.size());
    report(section, {"block_s", Text::tr("Period", "of averaging"), periods.lengthS(), "s"});
    report(section, {"class_speed_mps",
                     Text::tr("Wind-speed class"),
                     chosen->first,
                     "m/s",
                     {},
                     Text::tr("Its centre; it is %1 wide.").arg(formatQuantity(widthMps, "m/s"))});
    report(section, {"class_blocks",
                     Text::tr("Periods in the class"),
                     count,
                     {},
                     {},
                     Text::tr("Of %1 in all.").arg(periods.blocks->size())});
    report(section, {"sigma_median", Text::tr("Median of the log-normal of σ"), std::exp(logSigma.mean),
                     periods.signal.unit(),
                     meanBand ? std::optional(Range{std::exp(meanBand->low), std::exp(meanBand->high)})
                              : std::nullopt});
    report(section, {"log_sigma_variance",
                     Text::tr("Variance of ln σ"),
                     square(logSigma.deviation),
                     {},
                     scaled(chiSquaredFactors(count - 1), square(logSigma.deviation) * count / (count - 1)),
                     Text::tr("What the changing σ adds to λ².")});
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
        largest.y.push_back(largestShapeParameter(block.increments));
        means.y.push_back(block.moments.mean);
        deviations.y.push_back(block.moments.deviation);
        json.append(QJsonObject{{"start_s", block.startS},
                                {"mean", block.moments.mean},
                                {"std", block.moments.deviation},
                                {"max_s2", jsonNumber(largest.y.back())},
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
    report(section, {"max_s2",
                     Text::tr("Largest s² of the whole record"),
                     largestShapeParameter(periods.signal.increments(periods.signal.ladder())),
                     {},
                     {},
                     Text::tr("From 2, the record counts as one of high shape factor.")});
    report(section, {"high_blocks",
                     Text::tr("Periods of high shape factor"),
                     static_cast<double>(std::ranges::count_if(
                         largest.y, [](double value) { return value >= highShapeParameter; })),
                     {},
                     {},
                     Text::tr("Of %1 in all.").arg(blocks.size())});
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
            intensities.push_back(block.moments.deviation / block.speedMps);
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
    const Spectrum& spectrum = signal.survey().spectrum;
    const double cutoffHz = stokesCutoffHz(settings.number("boundary_layer"), settings.number("viscosity"));
    const double aboveHz = settings.optionalNumber("above").value_or(cutoffHz),
                 nyquistHz = spectrum.frequencyHz.back();
    const bool relative = mayBeSpeed(signal.unit()) && signal.moments().mean != 0;
    const double scale = relative ? 100 / std::abs(signal.moments().mean) : 1;
    const auto rmsAbove = [&](double frequencyHz) {
        return frequencyHz < nyquistHz ? std::sqrt(spectralMoment(spectrum, 0, {frequencyHz, infinity}))
                                       : undefined;
    };

    Curve curve{.name = Text::tr("Measured"), .x = logBinned(spectrum).frequencyHz};
    curve.y = times(mapped(curve.x, rmsAbove), scale);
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
    const QString beyond = Text::tr("The record reaches only %1; choose a lower frequency.")
                               .arg(formatQuantity(nyquistHz, "Hz"));
    const QString frequency = formatQuantity(aboveHz, "Hz", 3);
    report(section, {"stokes_cutoff_hz", Text::tr("Stokes cut-off"), cutoffHz, "Hz", {}, "f* = 4π ν / δ²"});
    report(section,
           {"std_above", Text::tr("Standard deviation above %1").arg(frequency), rmsAbove(aboveHz),
            signal.unit()},
           beyond);
    if (relative)
        report(section,
               {"intensity_above_percent", Text::tr("Intensity above %1").arg(frequency),
                scale * rmsAbove(aboveHz), "%"},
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
