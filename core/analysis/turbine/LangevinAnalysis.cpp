#include "core/analysis/turbine/CheckSection.h"
#include "core/analysis/turbine/CurveDoubts.h"
#include "core/analysis/turbine/DriftFigures.h"
#include "core/analysis/turbine/EstimateReporting.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/storage/OpenRecord.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

DriftFigures figuresOf(const LangevinResult& result, const Settings& settings)
{
    return {result.field, result.curve, settings.optionalNumber("at_x"), settings.optionalNumber("at_y")};
}

/// A file as it was at one time.
struct FileVersion {
    QString path;
    qint64 modifiedMs = 0;

    bool operator==(const FileVersion&) const = default;
};

AnalysisInput openOther(const AnalysisInput& /*input*/, const FileVersion& file, const Progress& /*progress*/)
{
    return AnalysisInput({openAnyRecord(file.path)});
}

/// A saved curve, or that of another record under the same settings.
LangevinCurve referenceOf(const AnalysisInput& input, const Settings& settings, const LangevinResult& result,
                          const Progress& progress)
{
    const QString path = settings.text("reference");
    if (path.endsWith(".json", Qt::CaseInsensitive))
        return loadLangevinCurve(path);
    const auto other =
        input.remembered(openOther, {path, QFileInfo(path).lastModified().toMSecsSinceEpoch()});
    return langevinOf(*other, settings, progress, &result.options.drift)->curve;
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
                              curve.isFirm(point)               ? Text::tr("firm")
                              : curve.doubt == CurveDoubt::None ? Text::tr("needs more data")
                                                                : nameOf(curve.doubt)});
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
    section.findings.push_back(
        {.key = "significant_departures",
         .label = Text::tr("Significant departures"),
         .value = significant,
         .note = Text::tr("From “%1”, at 5 % for the curve as a whole.").arg(reference.name)});
}

Section curveSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const bool compares = settings.has("reference");
    const auto result = langevinOf(input, settings, progress.part(0, compares ? 0.5 : 1));
    const LangevinCurve& curve = result->curve;
    const DriftSettings& drift = result->field.settings;
    const double distanceM = result->pairing.segments.front().probeDistanceM;
    Section section{
        .findings =
            {{.key = "fixed_point_count",
              .label = Text::tr("Fixed points"),
              .value = real(curve.points.size())},
             {.key = "firm_bins",
              .label = Text::tr("Firm bins"),
              .value = real(curve.firmBins()),
              .note = Text::tr("Their fixed points are known to 2 %.")},
             {.key = "x_bin", .label = Text::tr("Bin width of x"), .value = drift.xBin, .unit = curve.x.unit},
             {.key = "y_bin", .label = Text::tr("Bin width of y"), .value = drift.yBin, .unit = curve.y.unit},
             {.key = "first_lag_s", .label = Text::tr("First lag"), .value = drift.tauS().low, .unit = "s"},
             {.key = "last_lag_s", .label = Text::tr("Last lag"), .value = drift.tauS().high, .unit = "s"},
             {.key = "probe_distance_m",
              .label = Text::tr("Probe to rotor"),
              .value = distanceM,
              .unit = "m"}},
        .tables = {pointTable(curve)},
        .warnings = result->warnings,
        .json = curve.toJson()};
    addCorrections(section, *result, result->pairing.delayS);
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
        .findings = {{.key = "populated_cells", .label = Text::tr("Populated cells"), .value = populated},
                     {.key = "thin_cells",
                      .label = Text::tr("Thin cells"),
                      .value = real(result->field.cells.size()) - populated,
                      .note = Text::tr("Fewer than %1 samples, or fewer than three separate visits.")
                                  .arg(result->field.settings.minimumCount)}},
        .figures = {figures.driftMap(), figures.firstMoment(), figures.binDrift(), figures.binPotential()}};
}

Section diffusionSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = langevinOf(input, settings, progress);
    const DriftFigures figures = figuresOf(*result, settings);

    Range extent{infinity, 0};
    for (const DriftCell* cell : populatedCells(result->field.cells))
        extent = {std::min(extent.low, cell->d2.value), std::max(extent.high, cell->d2.value)};

    Axis diffusion = figures.diffusionAxis();
    diffusion.logarithmic = extent.high > 10 * extent.low;
    Section section{
        .findings = {{.key = "mean_d2",
                      .label = Text::tr("Mean diffusion D₂"),
                      .value = meanDiffusion(result->field.cells),
                      .unit = figures.diffusionAxis().unit,
                      .note = Text::tr("Over the samples in populated cells.")}},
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
    section.figures[0].caption = Text::tr("dy = D₁ dt + √(2 D₂) dW.");
    section.figures[0].hint = Text::tr("Click a cell to see its fit.");
    section.figures[2].caption = Text::tr("Hatched cells are thin.");
    section.figures[3].caption = Text::tr("By the jackknife over blocks of time.");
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
            {.id = "checks", .title = Text::tr("Model checks"), .run = checkSection}}};
}

} // namespace gustbench
