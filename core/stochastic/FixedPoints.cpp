#include "core/stochastic/FixedPoints.h"

#include <algorithm>
#include <optional>

namespace gustbench {
namespace {

using Cells = std::span<const DriftCell* const>;

/// How rarely noise may mimic the drift on the outer side of a fixed point, and that between two of them.
constexpr double outerChance = 0.01;
constexpr double innerChance = 1e-4;
/// A bend of so many standard errors narrows the fit.
constexpr double bendLimit = 3;

/// Places are counted from the corner of the first cell.
GroupedSums pooled(Cells cells)
{
    GroupedSums sums;
    for (const DriftCell* cell : cells)
        sums.add(cell->sums, 0, static_cast<double>(cell->row - cells.front()->row));
    return sums;
}

/// Neighbouring cells whose drift has, on the whole, one sign.
struct Stretch {
    Cells cells;
    bool rising = false;
    double chance = 1;

    Stretch(Cells members, bool upwards) : cells(members), rising(upwards)
    {
        Estimate drift = pooled(cells).drift();
        drift.value *= rising ? 1 : -1;
        chance = drift.chanceAboveZero();
    }
};

Cells joined(Cells first, Cells last)
{
    return {first.data(), last.data() + last.size()};
}

/// Rising and falling stretches in turn. The least convincing one is dissolved until all are significant.
std::vector<Stretch> significantStretches(Cells cells)
{
    std::vector<Stretch> stretches;
    for (std::size_t first = 0, end = 1; first < cells.size(); ++end) {
        const bool rising = cells[first]->d1.value > 0;
        if (end == cells.size() || (cells[end]->d1.value > 0) != rising) {
            stretches.emplace_back(cells.subspan(first, end - first), rising);
            first = end;
        }
    }
    for (;;) {
        if (!stretches.empty() && !stretches.front().rising)
            stretches.erase(stretches.begin());
        if (!stretches.empty() && stretches.back().rising)
            stretches.pop_back();
        const auto outer = [&](auto at) { return at == stretches.begin() || at + 1 == stretches.end(); };
        auto weakest = stretches.end();
        for (auto at = stretches.begin(); at != stretches.end(); ++at)
            if (at->chance > (outer(at) ? outerChance : innerChance) &&
                (weakest == stretches.end() || at->chance > weakest->chance))
                weakest = at;
        if (weakest == stretches.end())
            return stretches;
        if (outer(weakest)) {
            stretches.erase(weakest);
        } else {
            weakest[-1] = Stretch(joined(weakest[-1].cells, weakest[1].cells), !weakest->rising);
            stretches.erase(weakest, weakest + 2);
        }
    }
}

/// Whether what the plane leaves over follows a parabola or a cubic in y.
bool bends(Cells cells, const DriftPlane& plane)
{
    const auto product = [&](const std::vector<double>& first, const std::vector<double>& second) {
        double sum = 0;
        for (std::size_t index = 0; index < cells.size(); ++index)
            sum += real(cells[index]->count) * first[index] * second[index];
        return sum;
    };
    std::vector<std::vector<double>> shapes; // orthogonal polynomials, with the counts as weights
    for (std::size_t order = 0; order < std::min<std::size_t>(4, cells.size()); ++order) {
        std::vector<double> shape;
        for (const DriftCell* cell : cells)
            shape.push_back(std::pow(static_cast<double>(cell->row - cells.front()->row) - plane.y, order));
        for (const std::vector<double>& lower : shapes) {
            const double share = product(shape, lower) / product(lower, lower);
            for (std::size_t index = 0; index < cells.size(); ++index)
                shape[index] -= share * lower[index];
        }
        shapes.push_back(shape);
        if (order < 2)
            continue;

        GroupedSums contrast;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const auto row = static_cast<double>(cells[index]->row - cells.front()->row);
            for (std::size_t group = 0; group < GroupedSums::groupCount; ++group) {
                if (const DriftSums& sums = cells[index]->sums.groups[group]; sums.count > 0) {
                    const double fitted = plane(sums.x / sums.count, row + sums.y / sums.count);
                    contrast.groups[group].count += sums.count;
                    contrast.groups[group].drift += shape[index] * (sums.drift - sums.count * fitted);
                }
            }
        }
        if (const Estimate bend = contrast.drift(); std::abs(bend.value) > bendLimit * bend.error)
            return true;
    }
    return false;
}

/// Whether `y` lies between the means of two cells with at most one thin cell between them.
bool amongCells(Cells cells, double y)
{
    const auto above = std::ranges::find_if(cells, [&](const DriftCell* cell) { return cell->y >= y; });
    return above != cells.begin() && above != cells.end() && above[0]->row - above[-1]->row <= 2;
}

/// Fits the widest stretch round the crossing in which the drift is straight. The fit is a plane, because
/// the fixed point moves within the bin, and a line in y alone would take that for a weaker slope.
std::optional<FixedPoint> locate(Cells below, Cells above, double x, const DriftSettings& settings)
{
    std::optional<FixedPoint> found;
    for (std::size_t reach = std::max(below.size(), above.size());; reach = reach * 3 / 4) {
        const Cells cells =
            joined(below.last(std::min(reach, below.size())), above.first(std::min(reach, above.size())));
        const GroupedSums sums = pooled(cells);
        const double place = x / settings.xBin - static_cast<double>(cells.front()->column);
        const auto lowestRow = static_cast<double>(cells.front()->row);
        const FixedPoint point{
            .x = x,
            .y = sums.estimate([&](const DriftSums& part) {
                const DriftPlane plane(part);
                return (lowestRow + plane.y - plane(place, plane.y) / plane.perY) * settings.yBin;
            }),
            .slope =
                sums.estimate([&](const DriftSums& part) { return DriftPlane(part).perY / settings.yBin; }),
            .fitted = {cells.front()->y, cells.back()->y}};
        if (point.slope.value < 0 && point.slope.significant() && std::isfinite(point.y.error) &&
            amongCells(cells, point.y.value)) {
            found = point;
            if (!bends(cells, DriftPlane(sums.total())))
                break;
        }
        if (reach <= 2)
            break;
    }
    return found;
}

} // namespace

std::vector<FixedPoint> fixedPointsOf(const DriftField& field)
{
    std::vector<FixedPoint> points;
    for (const std::span<const DriftCell> column : field.columns()) {
        const std::vector<const DriftCell*> cells = populatedCells(column);
        const std::vector<Stretch> stretches = significantStretches(cells);
        for (std::size_t index = 0; index + 1 < stretches.size(); index += 2)
            if (const auto point =
                    locate(stretches[index].cells, stretches[index + 1].cells, meanX(column), field.settings))
                points.push_back(*point);
    }
    return points;
}

std::vector<double> potentialOf(std::span<const DriftCell* const> cells)
{
    std::vector<double> potential(cells.size());
    double least = 0;
    for (std::size_t index = 1; index < cells.size(); ++index) {
        const DriftCell& lower = *cells[index - 1];
        const DriftCell& upper = *cells[index];
        potential[index] = potential[index - 1] - (lower.d1.value + upper.d1.value) / 2 * (upper.y - lower.y);
        least = std::min(least, potential[index]);
    }
    for (double& value : potential)
        value -= least;
    return potential;
}

std::vector<const DriftCell*> populatedCells(std::span<const DriftCell> cells)
{
    std::vector<const DriftCell*> populated;
    for (const DriftCell& cell : cells)
        if (!cell.thin)
            populated.push_back(&cell);
    return populated;
}

} // namespace gustbench
