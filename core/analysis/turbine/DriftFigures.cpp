#include "core/analysis/turbine/DriftFigures.h"

#include "core/analysis/turbine/EstimateReporting.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/stochastic/DriftChecks.h"
#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

Range edgesOf(std::int64_t index, double width)
{
    return {static_cast<double>(index) * width, static_cast<double>(index + 1) * width};
}

Message binText(std::int64_t index, double width, const QString& unit)
{
    const Range edges = edgesOf(index, width);
    return Text::tr("%1 to %2").arg(formatNumber(edges.low, 6), formatQuantity(edges.high, unit, 6));
}

const DriftCell* fullest(std::span<const DriftCell> cells)
{
    return cells.empty() ? nullptr : &*std::ranges::max_element(cells, {}, &DriftCell::count);
}

/// An empty map round the populated cells, so that stray samples do not squeeze the picture.
std::optional<ColourMap> frameOf(const DriftField& field, double margin)
{
    Range columns{infinity, -infinity};
    Range rows = columns;
    for (const DriftCell* cell : populatedCells(field.cells)) {
        const auto column = static_cast<double>(cell->column);
        const auto row = static_cast<double>(cell->row);
        columns = {std::min(columns.low, column - margin), std::max(columns.high, column + 1 + margin)};
        rows = {std::min(rows.low, row - margin), std::max(rows.high, row + 1 + margin)};
    }
    if (!(columns.width() * rows.width() < 4e6))
        return {};
    ColourMap map{.x = {columns.low * field.settings.xBin, columns.high * field.settings.xBin},
                  .y = {rows.low * field.settings.yBin, rows.high * field.settings.yBin},
                  .columns = nearestCount(columns.width()),
                  .rows = nearestCount(rows.width())};
    map.values.assign(map.columns * map.rows, undefined);
    return map;
}

} // namespace

DriftFigures::DriftFigures(const DriftField& field, const LangevinCurve& curve, std::optional<double> atX,
                           std::optional<double> atY)
    : m_field(field), m_curve(curve)
{
    const DriftCell* usual = fullest(field.cells);
    const double x = atX.value_or(usual ? usual->x : undefined);
    if (std::abs(x / field.settings.xBin) < 1e15)
        m_column = field.column(binIndex(x / field.settings.xBin));
    m_cell = atY ? field.cellAt(x, *atY) : fullest(m_column);
}

Axis DriftFigures::driftAxis() const
{
    return {Text::tr("Drift D₁"), perSecond(m_curve.y.unit)};
}

Axis DriftFigures::diffusionAxis() const
{
    return {Text::tr("Diffusion D₂"), perSecond(unitToThe(m_curve.y.unit, "²"))};
}

Figure DriftFigures::map(const QString& id, const Message& title, const Axis& z, const CellValue& value,
                         bool withThin) const
{
    Figure figure{.id = id,
                  .title = title,
                  .x = axisOf(m_curve.x),
                  .y = axisOf(m_curve.y),
                  .map = frameOf(m_field, 1),
                  .emptyReason = Text::tr("No cell holds enough samples from separate visits."),
                  .pickXKey = "at_x",
                  .pickYKey = "at_y"};
    if (!figure.map)
        return figure;
    ColourMap& cells = *figure.map;
    cells.z = z;
    cells.hatched.resize(withThin ? cells.values.size() : 0);
    const DriftSettings& settings = m_field.settings;
    for (const DriftCell& cell : m_field.cells) {
        const double x = edgesOf(cell.column, settings.xBin).centre();
        const double y = edgesOf(cell.row, settings.yBin).centre();
        if ((cell.thin && !withThin) || !cells.x.contains(x) || !cells.y.contains(y))
            continue;
        const std::size_t index = nearestCount((y - cells.y.low) / settings.yBin - 0.5) * cells.columns +
                                  nearestCount((x - cells.x.low) / settings.xBin - 0.5);
        cells.values[index] = value(cell);
        if (withThin)
            cells.hatched[index] = cell.thin;
    }

    Curve points{.shape = Curve::Shape::Points, .role = Curve::Role::Reference};
    for (const FixedPoint& point : m_curve.points) {
        points.x.push_back(point.x);
        points.y.push_back(point.y.value);
    }
    figure.curves.push_back(points);
    if (m_cell)
        figure.markers = {{true, edgesOf(m_cell->column, settings.xBin).centre()},
                          {false, edgesOf(m_cell->row, settings.yBin).centre()}};
    return figure;
}

Figure DriftFigures::driftMap() const
{
    Figure figure = map("drift_map", Text::tr("Drift field"), driftAxis(),
                        [](const DriftCell& cell) { return cell.d1.value; });
    figure.caption = Text::tr("Dots are fixed points; thin cells are blank.");
    figure.hint = Text::tr("Click a cell to see it and its bin.");
    divergeFromZero(figure);
    return figure;
}

Figure DriftFigures::binFigure(const QString& id, const Message& title, const Axis& y) const
{
    Figure figure{.id = id,
                  .title = title,
                  .x = axisOf(m_curve.y),
                  .y = y,
                  .emptyReason =
                      Text::tr("This bin has no populated cell. Click a coloured cell of the map."),
                  .pickXKey = "at_y"};
    if (m_column.empty())
        return figure;
    figure.title = Text::tr("%1 at %2")
                       .arg(title, binText(m_column.front().column, m_field.settings.xBin, m_curve.x.unit));
    for (const FixedPoint& point : m_curve.points)
        if (point.x == meanX(m_column))
            figure.markers.push_back({true, point.y.value, formatQuantity(point.y.value, m_curve.y.unit)});
    return figure;
}

Figure DriftFigures::binDrift() const
{
    Figure figure = binFigure("bin_drift", Text::tr("Drift"), driftAxis());
    Curve cells{.shape = Curve::Shape::Points};
    for (const DriftCell* cell : populatedCells(m_column))
        addEstimate(cells, cell->y, cell->d1);
    if (cells.x.empty())
        return figure;
    figure.curves.push_back(cells);
    figure.markers.push_back({.vertical = false});
    for (const FixedPoint& point : m_curve.points) {
        const auto fitted = [&](double y) { return point.slope.value * (y - point.y.value); };
        if (point.x == meanX(m_column))
            figure.curves.push_back({.x = {point.fitted.low, point.fitted.high},
                                     .y = {fitted(point.fitted.low), fitted(point.fitted.high)},
                                     .role = Curve::Role::Reference});
    }
    figure.caption = Text::tr("Bars: 95 %. The line is the fit that gives the fixed point and its slope.");
    return figure;
}

Figure DriftFigures::binPotential() const
{
    Figure figure =
        binFigure("bin_potential", Text::tr("Potential"), {Text::tr("Potential"), diffusionAxis().unit});
    const std::vector<const DriftCell*> cells = populatedCells(m_column);
    Curve potential{.y = potentialOf(cells), .shape = Curve::Shape::LineAndPoints};
    for (const DriftCell* cell : cells)
        potential.x.push_back(cell->y);
    if (!cells.empty())
        figure.curves.push_back(potential);
    figure.caption = Text::tr("−∫ D₁ dy over the populated cells. Its minima are the stable states.");
    return figure;
}

Figure DriftFigures::cellFigure(const QString& id, const QString& title, const Axis& y,
                                const std::vector<double>& values, double intercept, double slope) const
{
    const DriftSettings& settings = m_field.settings;
    const double lastS = settings.tauS().high;
    Figure figure{.id = id,
                  .title = title,
                  .x = {Text::tr("Lag τ"), "s", false, Range{0, 1.03 * lastS}},
                  .y = y,
                  .emptyReason = Text::tr("No sample lies here. Click a coloured cell of the map.")};
    if (!m_cell)
        return figure;
    figure.title = Text::tr("%1 at %2, %3")
                       .arg(title, binText(m_cell->column, settings.xBin, m_curve.x.unit),
                            binText(m_cell->row, settings.yBin, m_curve.y.unit));
    figure.curves = {
        {.name = Text::tr("Measured"), .x = settings.bandLagsS(), .y = values, .shape = Curve::Shape::Points},
        {.name = Text::tr("Fit"),
         .x = {0, lastS},
         .y = {intercept, intercept + slope * lastS},
         .role = Curve::Role::Prediction}};
    return figure;
}

Figure DriftFigures::firstMoment() const
{
    const DriftCell cell = m_cell ? *m_cell : DriftCell{};
    Figure figure = cellFigure("cell_m1", "M₁", {Text::tr("Mean increment M₁"), statedUnit(m_curve.y.unit)},
                               cell.m1, cell.intercept.value, cell.d1.value);
    if (m_cell)
        figure.caption = (cell.thin ? Text::tr("The slope is D₁ = %1 %2, from %3 samples. The cell is thin.")
                                    : Text::tr("The slope is D₁ = %1 %2, from %3 samples."))
                             .arg(withBand(cell.d1, 3), driftAxis().unit, QString::number(cell.count));
    return figure;
}

Figure DriftFigures::variance() const
{
    const DriftCell cell = m_cell ? *m_cell : DriftCell{};
    std::vector<double> variances;
    for (std::size_t band = 0; band < cell.m1.size(); ++band)
        variances.push_back(cell.m2[band] - square(cell.m1[band]));
    Figure figure = cellFigure("cell_variance", "M₂ − M₁²", {"M₂ − M₁²", unitToThe(m_curve.y.unit, "²")},
                               variances, varianceIntercept(cell, m_field.settings), 2 * cell.d2.value);
    if (m_cell)
        figure.caption =
            Text::tr("Half the slope is D₂ = %1 %2.").arg(withBand(cell.d2, 3), diffusionAxis().unit);
    return figure;
}

void divergeFromZero(Figure& figure)
{
    if (!figure.map)
        return;
    figure.map->neutral = 0;
    std::vector<double> sizes;
    for (const double value : figure.map->values)
        if (std::isfinite(value))
            sizes.push_back(std::abs(value));
    if (const double most = quantile(sizes, 0.93); most > 0 && !figure.map->z.range)
        figure.map->z.range = {-most, most};
}

Curve slopeCurve(const LangevinCurve& curve)
{
    Curve slopes{.shape = Curve::Shape::Points};
    for (const FixedPoint& point : curve.points)
        addEstimate(slopes, point.x, point.slope);
    return slopes;
}

Figure slopeFigure(const LangevinCurve& curve)
{
    Figure figure{.id = "fixed_point_slopes",
                  .title = Text::tr("Slope of the drift at the fixed points"),
                  .x = axisOf(curve.x),
                  .y = {Text::tr("Slope dD₁/dy"), "1/s"},
                  .caption = Text::tr("Minus its inverse is the relaxation time. Bars: 95 %."),
                  .emptyReason = Text::tr("The data support no fixed point.")};
    if (!curve.points.empty())
        figure.curves.push_back(slopeCurve(curve));
    return figure;
}

} // namespace gustbench
