#include "core/analysis/turbine/DriftFigures.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/Presenting.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/stochastic/DriftChecks.h"
#include "core/storage/OpenRecord.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

DriftFigures figuresOf(const LangevinResult& result, const Settings& settings)
{
    return {result.field, result.curve, settings.optionalNumber("at_x"), settings.optionalNumber("at_y")};
}

/// A saved curve, or that of another record under the same settings.
LangevinCurve referenceOf(const AnalysisInput& input, const Settings& settings, const LangevinResult& result,
                          const Progress& progress)
{
    const QString path = settings.text("reference");
    if (path.endsWith(".json", Qt::CaseInsensitive))
        return loadLangevinCurve(path);
    const QString key =
        QString("reference %1 ").arg(QFileInfo(path).lastModified().toMSecsSinceEpoch()) + path;
    const auto other = input.remembered(key, [&] { return AnalysisInput({openAnyRecord(path)}); });
    return langevinOf(*other, settings, progress, &result.field.settings)->curve;
}

QJsonArray cellsJson(const DriftField& field)
{
    QJsonArray cells;
    for (const DriftCell* cell : populatedCells(field.cells))
        cells.append(QJsonObject{{"x", cell->x},
                                 {"y", cell->y},
                                 {"count", static_cast<qint64>(cell->count)},
                                 {"d1", jsonNumber(cell->d1.value)},
                                 {"d2", jsonNumber(cell->d2.value)},
                                 {"d1_error", jsonNumber(cell->d1.error)},
                                 {"d2_error", jsonNumber(cell->d2.error)},
                                 {"intercept", jsonNumber(cell->intercept.value)}});
    return cells;
}

Table pointTable(const LangevinCurve& curve)
{
    Table table{Text::tr("Fixed points, with their 95 % intervals"),
                {headed(axisOf(curve.x)), headed(axisOf(curve.y)), Text::tr("Slope (1/s)"),
                 Text::tr("Relaxation time (s)"), Text::tr("State")}};
    for (const FixedPoint& point : curve.points)
        table.rows.push_back({formatNumber(point.x), withBand(point.y), withBand(point.slope, 3),
                              formatNumber(-1 / point.slope.value, 3),
                              curve.isFirm(point) ? Text::tr("firm") : Text::tr("needs more data")});
    return table;
}

Figure coverageFigure(const LangevinCurve& curve)
{
    Curve durations{.shape = Curve::Shape::Bars};
    for (const BinCoverage& bin : curve.bins) {
        durations.x.push_back(bin.x.centre());
        durations.y.push_back(bin.durationS);
    }
    return {.id = "coverage",
            .title = Text::tr("Time in each bin"),
            .x = axisOf(curve.x),
            .y = {Text::tr("Time"), "s"},
            .curves = {durations}};
}

void addDepartures(Section& section, const LangevinCurve& curve, const LangevinCurve& reference)
{
    QJsonArray list;
    double significant = 0;
    for (const Departure& departure : departuresOf(curve, reference)) {
        const Estimate difference = differenceOf(departure.point.y, departure.reference);
        list.append(QJsonObject{{"x", departure.point.x},
                                {"difference", difference.value},
                                {"error", jsonNumber(difference.error)},
                                {"significant", departure.significant}});
        significant += departure.significant ? 1 : 0;
    }
    section.json["departures"] = list;
    section.findings.push_back({"significant_departures",
                                Text::tr("Significant departures"),
                                significant,
                                {},
                                {},
                                Text::tr("From “%1”, at 5 % for the curve as a whole.").arg(reference.name)});
}

Section curveSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const bool compares = settings.has("reference");
    const auto result = langevinOf(input, settings, progress.part(0, compares ? 0.5 : 1));
    const LangevinCurve& curve = result->curve;
    const DriftSettings& drift = result->field.settings;
    const double distanceM = result->pairing.segments.front().probeDistanceM;
    Section section{.findings = {{"fixed_point_count", Text::tr("Fixed points"), real(curve.points.size())},
                                 {"firm_bins",
                                  Text::tr("Firm bins"),
                                  real(curve.firmBins()),
                                  {},
                                  {},
                                  Text::tr("Their fixed points are known to 2 %.")},
                                 {"x_bin", Text::tr("Bin width of x"), drift.xBin, curve.x.unit},
                                 {"y_bin", Text::tr("Bin width of y"), drift.yBin, curve.y.unit},
                                 {"first_lag_s", Text::tr("First lag"), drift.tauS().low, "s"},
                                 {"last_lag_s", Text::tr("Last lag"), drift.tauS().high, "s"},
                                 {"probe_distance_m", Text::tr("Probe to rotor"), distanceM, "m"}},
                    .tables = {pointTable(curve)},
                    .warnings = result->warnings,
                    .json = curve.toJson()};
    section.json["y_bin"] = drift.yBin;
    section.json["tau_s"] = QJsonArray{drift.tauS().low, drift.tauS().high};
    section.json["probe_distance_m"] = distanceM;
    section.json["samples"] = static_cast<qint64>(result->field.samples);
    section.json["cells"] = cellsJson(result->field);

    std::optional<LangevinCurve> reference;
    if (compares) {
        reference = referenceOf(input, settings, *result, progress.part(0.5, 1));
        addDepartures(section, curve, *reference);
    }
    section.figures = {langevinCurveFigure(curve, reference ? &*reference : nullptr),
                       figuresOf(*result, settings).binDrift(), slopeFigure(curve), coverageFigure(curve)};
    for (const std::size_t index : {0, 2, 3}) {
        section.figures[index].x.range = section.figures[0].x.range;
        section.figures[index].pickXKey = "at_x";
    }
    return section;
}

Section driftSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = langevinOf(input, settings, progress);
    const DriftFigures figures = figuresOf(*result, settings);
    const double populated = real(populatedCells(result->field.cells).size());
    return {
        .findings = {{"populated_cells", Text::tr("Populated cells"), populated},
                     {"thin_cells",
                      Text::tr("Thin cells"),
                      real(result->field.cells.size()) - populated,
                      {},
                      {},
                      Text::tr("Fewer than %1 samples, or fewer than three separate visits.")
                          .arg(result->field.settings.minimumCount)}},
        .figures = {figures.driftMap(), figures.firstMoment(), figures.binDrift(), figures.binPotential()}};
}

Section diffusionSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = langevinOf(input, settings, progress);
    const DriftFigures figures = figuresOf(*result, settings);
    double sum = 0;
    double count = 0;
    Range extent{infinity, 0};
    for (const DriftCell* cell : populatedCells(result->field.cells)) {
        extent = {std::min(extent.low, cell->d2.value), std::max(extent.high, cell->d2.value)};
        sum += real(cell->count) * cell->d2.value;
        count += real(cell->count);
    }
    Axis diffusion = figures.diffusionAxis();
    diffusion.logarithmic = extent.high > 10 * extent.low;
    Section section{
        .findings = {{"mean_d2",
                      Text::tr("Mean diffusion D₂"),
                      sum / count,
                      figures.diffusionAxis().unit,
                      {},
                      Text::tr("Over the samples in populated cells.")}},
        .figures = {
            figures.map("diffusion_map", Text::tr("Diffusion field"), diffusion,
                        [](const DriftCell& cell) { return cell.d2.value > 0 ? cell.d2.value : undefined; }),
            figures.variance(),
            figures.map(
                "count_map", Text::tr("Samples in each cell"), {Text::tr("Samples"), {}, true},
                [](const DriftCell& cell) { return real(cell.count); }, true),
            figures.map("drift_error_map", Text::tr("Standard error of the drift"),
                        {Text::tr("Error of D₁"), figures.driftAxis().unit, true},
                        [](const DriftCell& cell) { return cell.d1.error; })}};
    section.figures[0].caption = Text::tr("dy = D₁ dt + √(2 D₂) dW. Click a cell to see its fit.");
    section.figures[2].caption = Text::tr("Hatched cells are thin.");
    section.figures[3].caption = Text::tr("By the jackknife over blocks of time.");
    return section;
}

Figure residualDensityFigure(const DriftChecks& checks)
{
    Curve measured{.name = Text::tr("Measured"), .shape = Curve::Shape::Points};
    Curve gaussian{.name = Text::tr("Gaussian"), .role = Curve::Role::Reference};
    for (const double density : checks.residualDensity) {
        const double value =
            (real(measured.x.size()) + 0.5) * DriftChecks::residualBin - DriftChecks::residualReach;
        measured.x.push_back(value);
        measured.y.push_back(density > 0 ? density : undefined);
        gaussian.y.push_back(std::exp(-square(value) / 2) / std::sqrt(2 * pi));
    }
    gaussian.x = measured.x;
    return {.id = "residual_pdf",
            .title = Text::tr("Distribution of the residuals"),
            .x = {Text::tr("Residual / σ")},
            .y = {Text::tr("Probability density"), {}, true},
            .curves = {measured, gaussian},
            .caption = Text::tr(
                "Increments over the last lag, less their cell’s mean, over its standard deviation.")};
}

Figure residualCorrelationFigure(const DriftChecks& checks, double lastLagS)
{
    Curve correlation{.y = checks.residualCorrelation, .shape = Curve::Shape::LineAndPoints};
    for (std::size_t step = 1; step <= correlation.y.size(); ++step)
        correlation.x.push_back(real(step) * lastLagS);
    const double chance = 1.96 / std::sqrt(real(checks.residuals));
    return {.id = "residual_correlation",
            .title = Text::tr("Memory of the residuals"),
            .x = {Text::tr("Time apart"), "s"},
            .y = {Text::tr("Correlation")},
            .curves = {correlation},
            .markers = {{false, chance}, {false, -chance}},
            .caption = Text::tr("For a Markov process, 95 % of the points lie between the lines.")};
}

Section checkSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = langevinOf(input, settings, progress.part(0, 0.5));
    const DriftField& field = result->field;
    const auto checks = input.remembered("checks " + result->key, [&] {
        DriftChecker checker(field);
        forEachPair(
            result->pairing, [&](auto x, auto y) { checker.push(x, y); }, [&] { checker.endSegment(); },
            progress.part(0.5, 1));
        return checker.result();
    });
    const InterceptCheck intercepts = InterceptCheck::of(field);
    const DriftFigures figures = figuresOf(*result, settings);
    const Range tauS = field.settings.tauS();
    Section section{
        .findings = {{"intercept_share",
                      Text::tr("Intercept of M₁ against D₁τ"),
                      intercepts.share,
                      {},
                      {},
                      Text::tr("Near 0 for a pure Langevin process. Noise and ripple on y raise it.")},
                     {"measurement_noise",
                      Text::tr("Noise on y"),
                      intercepts.noise,
                      result->curve.y.unit,
                      {},
                      Text::tr("The white noise that would give the intercept of M₂.")},
                     {"d4_ratio",
                      Text::tr("D₄ / (D₂² τ)"),
                      checks->d4Ratio,
                      {},
                      {},
                      Text::tr("The median over the cells: 0 for a diffusion, above 1 with jumps.")},
                     {"residual_flatness",
                      Text::tr("Flatness of the residuals"),
                      checks->residualFlatness,
                      {},
                      {},
                      Text::tr("3 for Gaussian noise.")},
                     {"residual_correlation",
                      Text::tr("Correlation of successive residuals"),
                      checks->residualCorrelation.front(),
                      {},
                      {},
                      Text::tr("0 for a Markov process.")}},
        .figures = {figures.map("intercept_map", Text::tr("Intercept of the lag fit"),
                                {Text::tr("M₁ at τ = 0"), result->curve.y.unit},
                                [](const DriftCell& cell) { return cell.intercept.value; }),
                    figures.map("d4_map", Text::tr("Fourth coefficient"),
                                {"D₄ / (D₂² τ)", {}, false, Range{-2, 2}},
                                [&](const DriftCell& cell) {
                                    return checks->d4[&cell - field.cells.data()] / square(cell.d2.value) /
                                           tauS.centre();
                                }),
                    residualDensityFigure(*checks), residualCorrelationFigure(*checks, tauS.high)}};
    for (Figure& figure : section.figures)
        divergeFromZero(figure);
    section.figures[0].caption =
        Text::tr("Noise on y shows as an intercept that falls with y. The slope ignores it.");
    section.figures[1].caption = Text::tr("From the fourth cumulant. Where it is small, D₁ and D₂ say all.");
    if (checks->d4Ratio > 1 || checks->residualFlatness > 6)
        section.warnings << Text::tr(
            "The increments have far heavier tails than a diffusion gives. The drift still "
            "is their mean, but a model with Gaussian noise will miss the large steps.");
    if (std::abs(checks->residualCorrelation.front()) > std::max(0.2, 4 / std::sqrt(real(checks->residuals))))
        section.warnings << Text::tr(
            "Successive residuals are correlated, so x and y are not the whole state. The "
            "drift still is the mean response, but D₂ depends on the lags chosen.");
    return section;
}

} // namespace

Analysis langevinAnalysis()
{
    const Schema own{
        Parameter::of(Parameter::Type::File, "reference", Text::tr("Curve to compare with"))
            .explained(Text::tr("A saved curve or this command’s JSON output (.json), or another record.")),
        Parameter::number("at_x", Text::tr("Shown bin: x"))
            .folded()
            .explained(Text::tr("Default: the fullest.")),
        Parameter::number("at_y", Text::tr("Shown cell: y"))
            .folded()
            .explained(Text::tr("Default: the fullest."))};
    return {
        .id = "langevin",
        .title = Text::tr("Langevin curve"),
        .summary = Text::tr("Drift and diffusion fields, and the Langevin power curve."),
        .example =
            "turbine.csv --x wind --y power --x-bin 0.2 --y-bin 5 --tau 0.012:0.0774 --probe-distance 2.55",
        .parameters = driftOptions() + own,
        .methods = {
            {.id = "curve", .title = Text::tr("Fixed points"), .run = curveSection, .essential = true},
            {.id = "drift", .title = Text::tr("Drift"), .run = driftSection},
            {.id = "diffusion", .title = Text::tr("Diffusion and counts"), .run = diffusionSection},
            {.id = "checks", .title = Text::tr("Model checks"), .run = checkSection, .onRequest = true}}};
}

} // namespace gustbench
