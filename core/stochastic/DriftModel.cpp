#include "core/stochastic/DriftModel.h"

#include "core/base/Error.h"
#include "core/signal/Interpolation.h"
#include "core/stochastic/FixedPoints.h"

#include <boost/math/tools/roots.hpp>

#include <algorithm>

namespace gustbench {
namespace {

/// A populated cell with its sums, counted from row 0 of the model's column.
struct Part {
    double row = 0; ///< to which its drift belongs: its own, moved by its mean lead
    double fullCount = 0;
    double d2Rest = 0; ///< what the sums lack of the cell's D2
    DriftSums sums;
};

double rowOf(const DriftCell* cell)
{
    const DriftSums sums = cell->sums.total();
    return static_cast<double>(cell->row) + sums.lead / sums.count;
}

std::vector<Part> partsOf(const std::vector<const DriftCell*>& cells, double firstRow,
                          std::optional<std::size_t> leftOut)
{
    std::vector<Part> parts;
    for (const DriftCell* cell : cells) {
        DriftSums sums = cell->sums.total();
        const double d2Rest = cell->d2.value - sums.diffusion();
        for (std::size_t group = leftOut.value_or(GroupedSums::groupCount); group < GroupedSums::groupCount;
             group += DriftModel::replicateCount)
            sums.add(cell->sums.groups[group], -1);
        parts.push_back({rowOf(cell) - firstRow, real(cell->count), d2Rest,
                         sums.shifted(0, static_cast<double>(cell->row) - firstRow)});
    }
    std::ranges::sort(parts, {}, &Part::row);
    return parts;
}

/// The drift and the diffusion at the centre of a row, under a Gaussian kernel that widens from one row until
/// it holds `wanted` samples.
std::pair<double, double> smoothedAt(const std::vector<Part>& parts, double row, double place, double wanted)
{
    for (double width = 1;; width *= 1.4) {
        DriftSums sums;
        double held = 0;
        double d2 = 0;
        for (const Part& part : parts) {
            const double distance = (part.row - row) / width;
            if (std::abs(distance) > 4 || part.sums.count < 1)
                continue;
            const double weight = std::exp(-square(distance) / 2);
            held += weight * part.fullCount;
            sums.add(part.sums, weight);
            d2 += weight * part.sums.count * (part.sums.diffusion() + part.d2Rest);
        }
        if (held >= wanted || width > 2 * parts.back().row)
            return {DriftPlane(sums)(place, row + 0.5), std::max(d2 / sums.count, 0.0)};
    }
}

} // namespace

DriftModel::DriftModel(const DriftField& field, std::optional<std::size_t> leftOut)
    : m_xBin(field.settings.xBin), m_yBin(field.settings.yBin)
{
    double weight = 0;
    for (const std::span<const DriftCell> all : field.columns()) {
        const std::vector<const DriftCell*> cells = populatedCells(all);
        if (cells.size() < 2)
            continue;
        const double firstRow = std::round(rowOf(std::ranges::min(cells, {}, rowOf)));
        const std::vector<Part> parts = partsOf(cells, firstRow, leftOut);
        if (!(parts.back().row < 10'000))
            continue;
        DriftSums total;
        double count = 0;
        for (const Part& part : parts) {
            total.add(part.sums);
            count += part.fullCount;
        }
        const DriftPlane plane(total);
        if (!std::isfinite(plane.drift))
            continue;
        m_slope += count * plane.perY / m_yBin;
        weight += count;

        Column column{.x = meanX(all), .meanY = (firstRow + plane.y) * m_yBin, .firstRow = firstRow};
        const double place = column.x / m_xBin - static_cast<double>(cells.front()->column);
        const double wanted = std::min(30 * real(field.settings.minimumCount), 0.3 * count);
        for (std::size_t row = 0; real(row) <= std::round(parts.back().row); ++row) {
            const auto [d1, d2] = smoothedAt(parts, real(row), place, wanted);
            if (row > 0)
                m_steepest = std::max(m_steepest, std::abs(d1 - column.d1.back()) / m_yBin);
            column.d1.push_back(d1);
            column.d2.push_back(d2);
        }
        m_columns.push_back(std::move(column));
    }
    m_slope /= weight;
    if (!(m_slope < 0))
        throw Error(
            Text::tr("The drift field is too thin for a model: it shows no drift back towards a steady "
                     "state. A longer record or wider bins may help."));
}

DriftModel::DriftModel(const DriftField& field) : DriftModel(field, std::nullopt)
{
    const std::vector<FixedPoint> points = fixedPointsOf(field);
    if (points.empty())
        throw Error(
            Text::tr("The data support no fixed point, so a model would have no steady state to go to."));
    const auto hasPoint = [&](std::int64_t bin) {
        return std::ranges::any_of(
            points, [&](const FixedPoint& point) { return binIndex(point.x / m_xBin) == bin; });
    };
    for (Column& column : m_columns) {
        const std::int64_t bin = binIndex(column.x / m_xBin);
        column.supported = hasPoint(bin) || (hasPoint(bin - 1) && hasPoint(bin + 1));
    }
}

std::vector<DriftModel> DriftModel::replicatesOf(const DriftField& field)
{
    std::array<bool, replicateCount> filled{};
    for (const DriftCell& cell : field.cells)
        for (std::size_t group = 0; group < GroupedSums::groupCount; ++group)
            filled[group % replicateCount] |= cell.sums.groups[group].count > 0;
    std::vector<DriftModel> replicates;
    for (std::size_t part = 0; part < replicateCount; ++part)
        if (filled[part])
            replicates.push_back(DriftModel(field, part));
    return replicates;
}

DriftModel DriftModel::scaled(double factor) const
{
    DriftModel model = *this;
    model.m_factor *= factor;
    return model;
}

DriftModel::Between DriftModel::between(double x) const
{
    const auto right = std::ranges::upper_bound(m_columns, x, {}, &Column::x);
    if (right == m_columns.begin())
        return {*right, *right, 0};
    if (right == m_columns.end())
        return {right[-1], right[-1], 0};
    return {right[-1], *right, (x - right[-1].x) / (right->x - right[-1].x)};
}

double DriftModel::valueAt(double x, double y, std::vector<double> Column::*table, double slopeBeyond) const
{
    const auto valueIn = [&](const Column& column) {
        const std::vector<double>& values = column.*table;
        const double index = y / m_yBin - 0.5 - column.firstRow;
        const double inside = std::clamp(index, 0.0, real(values.size() - 1));
        return sampleAt(values, inside) + (index - inside) * m_yBin * slopeBeyond;
    };
    const Between place = between(x);
    return (1 - place.share) * valueIn(place.left) + place.share * valueIn(place.right);
}

bool DriftModel::supports(double x) const
{
    const Between place = between(x);
    // Beyond the outermost bins nothing is interpolated, so the model holds only close to them.
    const double reach = &place.left == &place.right ? 0.1 * m_xBin : m_xBin;
    return place.nearest().supported && std::abs(x - place.nearest().x) <= reach;
}

bool DriftModel::covers(double x, double y) const
{
    const Between place = between(x);
    const Column& nearest = place.nearest();
    const double row = y / m_yBin - nearest.firstRow;
    return row >= 0 && row <= real(nearest.d1.size()) && supports(x);
}

double DriftModel::longestStepS() const
{
    return std::min(relaxationS() / 20, 0.3 / (m_factor * m_steepest));
}

double DriftModel::steadyState(double x, std::optional<double> fromY) const
{
    const Between place = between(x);
    double y = fromY.value_or((1 - place.share) * place.left.meanY + place.share * place.right.meanY);
    const double direction = drift(x, y) > 0 ? 1 : -1;
    const auto pushesOn = [&](double at) { return direction * drift(x, at) > 0; };
    // The walk ends, because the drift points back beyond the populated cells. Far out it lengthens its
    // steps.
    double step = m_yBin / 4;
    for (int steps = 0; pushesOn(y + direction * step); ++steps) {
        y += direction * step;
        step *= steps > 1000 ? 2 : 1;
    }
    if (!pushesOn(y))
        return y;
    // Only the sign counts, so that the search finds where a stretch of zero drift begins.
    const double beyond = y + direction * step;
    const auto [low, high] = boost::math::tools::bisect(
        [&](double at) { return pushesOn(at) ? 1.0 : -1.0; }, std::min(y, beyond), std::max(y, beyond),
        [=](double from, double to) { return to - from <= step * 0x1p-45; });
    return direction > 0 ? low : high;
}

Estimate ReplicatedModel::driftAt(double x, double y) const
{
    std::vector<double> values(replicates.size());
    std::ranges::transform(replicates, values.begin(),
                           [=](const DriftModel& each) { return each.drift(x, y); });
    return jackknife(model.drift(x, y), values);
}

double ModelResponse::outsideShare() const
{
    return real(std::ranges::count(outside, true)) / real(outside.size());
}

ModelResponse respond(const DriftModel& model, std::span<const double> x, double stepS, double startY,
                      Random* noise)
{
    const std::size_t substeps =
        std::max<std::size_t>(1, nearestCount(std::ceil(stepS / model.longestStepS())));
    const double dt = stepS / real(substeps);
    ModelResponse response{std::vector<double>(x.size()), std::vector<bool>(x.size())};
    const auto firstKnown = std::ranges::find_if(x, [](double value) { return std::isfinite(value); });
    double now = firstKnown == x.end() ? model.xRange().centre() : *firstKnown;
    double y = startY;
    for (std::size_t index = 0; index < x.size(); ++index) {
        response.y[index] = y;
        response.outside[index] = !model.covers(now, y);
        const double next = index + 1 < x.size() && std::isfinite(x[index + 1]) ? x[index + 1] : now;
        const double change = (next - now) / real(substeps);
        // Heun's method. The noise takes D2 from the start of the step, as Itô's reading demands.
        for (std::size_t substep = 0; substep < substeps; ++substep) {
            const double at = now + real(substep) * change;
            const double kick = noise ? std::sqrt(2 * model.diffusion(at, y) * dt) * noise->normal() : 0;
            const double slope = model.drift(at, y);
            y += kick + dt * (slope + model.drift(at + change, y + dt * slope + kick)) / 2;
        }
        now = next;
    }
    return response;
}

} // namespace gustbench
