#include "core/stochastic/FixedPoints.h"

#include <algorithm>
#include <functional>
#include <optional>

namespace gustbench {
namespace {

using Cells = std::span<const DriftCell* const>;

/// How rarely noise may mimic the drift on the outer side of a fixed point, and that between two of them.
/// The first only nominates a crossing, which the fit must then prove.
constexpr double outerChance = 0.15;
constexpr double innerChance = 1e-4;
/// A bend counts once it is significant at 5 % over this.
constexpr std::size_t bendCaution = 5;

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

/// The drift in some cells of one bin: a plane, and the parabola and cubic in y that it leaves over. It is a
/// plane because the fixed point moves within the bin, which a line in y alone would take for a weaker slope.
class DriftFit {
public:
    explicit DriftFit(const std::vector<DriftSums>& cells) : m_plane(totalOf(cells))
    {
        std::vector<double> counts;
        std::vector<double> rest;
        std::array<std::vector<double>, 4> powers; // the mean powers of y in each cell, about the centre
        for (const DriftSums& cell : cells) {
            const double y = cell.placeY();
            const double offset = y - m_plane.y;
            const double variance = cell.yy / cell.count - square(cell.y / cell.count);
            counts.push_back(cell.count);
            rest.push_back(cell.meanDrift() - m_plane(cell.x / cell.count, y));
            powers[0].push_back(1);
            powers[1].push_back(offset);
            powers[2].push_back(square(offset) + variance);
            powers[3].push_back(offset * (square(offset) + 3 * variance));
        }
        // Takes from `values` their part along `shape`, and returns its factor.
        const auto remove = [&](std::vector<double>& values, const std::vector<double>& shape) {
            double product = 0;
            double norm = 0;
            for (std::size_t index = 0; index < counts.size(); ++index) {
                product += counts[index] * values[index] * shape[index];
                norm += counts[index] * square(shape[index]);
            }
            for (std::size_t index = 0; index < counts.size(); ++index)
                values[index] -= product / norm * shape[index];
            return product / norm;
        };
        m_offLine = rest;
        if (cells.size() < 3)
            return;
        m_parabolaMean = remove(powers[2], powers[0]);
        m_parabolaTilt = remove(powers[2], powers[1]);
        m_quadratic = remove(rest, powers[2]);
        m_offParabola = rest;
        if (cells.size() < 4)
            return;
        for (std::size_t lower = 0; lower < 3; ++lower)
            remove(powers[3], powers[lower]);
        m_cubic = remove(rest, powers[3]);
    }

    double quadratic() const { return m_quadratic; }
    double cubic() const { return m_cubic; }
    /// How far one cell's drift lies from the fit.
    double misfit(std::size_t cell, bool curved) const { return (curved ? m_offParabola : m_offLine)[cell]; }

    /// The y at which the drift falls through zero, and its slope there.
    std::pair<double, double> crossing(double x, bool curved) const
    {
        const double a = curved ? m_quadratic : 0;
        const double b = m_plane.perY - a * m_parabolaTilt;
        const double c = m_plane(x, m_plane.y) - a * m_parabolaMean;
        const double slope = curved ? -std::sqrt(b * b - 4 * a * c) : b;
        return {m_plane.y - 2 * c / (b + slope), slope};
    }

private:
    static DriftSums totalOf(const std::vector<DriftSums>& cells)
    {
        DriftSums total;
        for (const DriftSums& cell : cells)
            total.add(cell);
        return total;
    }

    DriftPlane m_plane;
    double m_parabolaMean = 0;
    double m_parabolaTilt = 0;
    double m_quadratic = 0;
    double m_cubic = 0;
    std::vector<double> m_offLine;
    std::vector<double> m_offParabola;
};

/// The fit to all samples, then those that leave out one group each. Places count from the first cell's
/// corner.
std::vector<DriftFit> fitsOf(Cells cells, const GroupedSums& pool)
{
    // A restless cell counts for less. The floor keeps one that happens to be calm from deciding alone.
    std::vector<double> variances;
    for (const DriftCell* cell : cells)
        variances.push_back(cell->m2.back() - square(cell->m1.back()));
    const double floor = std::max(std::ranges::max(variances) / 50, 1e-300);

    std::vector<DriftSums> totals;
    for (const DriftCell* cell : cells)
        totals.push_back(cell->sums.total());
    const auto fitWithout = [&](std::optional<std::size_t> group) {
        std::vector<DriftSums> weighted(cells.size());
        for (std::size_t index = 0; index < cells.size(); ++index) {
            DriftSums rest = totals[index];
            if (group)
                rest.add(cells[index]->sums.groups[*group], -1);
            weighted[index].add(rest.shifted(0, static_cast<double>(cells[index]->row - cells.front()->row)),
                                floor / std::max(variances[index], floor));
        }
        return DriftFit(weighted);
    };
    std::vector<DriftFit> fits{fitWithout({})};
    for (std::size_t group = 0; group < GroupedSums::groupCount; ++group)
        if (pool.groups[group].count > 0)
            fits.push_back(fitWithout(group));
    return fits;
}

/// Whether `y` lies between the means of two cells with at most one thin cell between them.
bool amongCells(Cells cells, double y)
{
    const auto above = std::ranges::find_if(cells, [&](const DriftCell* cell) { return cell->y >= y; });
    return above != cells.begin() && above != cells.end() && above[0]->row - above[-1]->row <= 2;
}

/// Whether the slope is negative at the 0.5 % level, and the crossing's 95 % interval lies within the cells.
bool proven(const FixedPoint& point, Cells cells)
{
    const Range band = point.y.band();
    return point.slope.value < 0 && point.slope.significant(5) && band.low > cells.front()->y &&
           band.high < cells.back()->y;
}

/// Fits the widest stretch round the crossing in which the drift shows no bend. Once a wider one has shown a
/// bend, the fit is a parabola, since a bend too slight to prove would still move a line's crossing.
std::optional<FixedPoint> locate(Cells below, Cells above, double x, const DriftSettings& settings)
{
    std::optional<FixedPoint> found;
    bool bent = false;
    for (std::size_t reach = std::max(below.size(), above.size());; reach = reach * 3 / 4) {
        const Cells cells =
            joined(below.last(std::min(reach, below.size())), above.first(std::min(reach, above.size())));
        const GroupedSums pool = pooled(cells);
        const std::vector<DriftFit> fits = fitsOf(cells, pool);
        const auto estimate = [&](const std::function<double(const DriftFit&)>& statistic) {
            std::vector<double> values;
            std::ranges::transform(fits, std::back_inserter(values), statistic);
            Estimate result = jackknife(values.front(), std::span(values).subspan(1));
            result.freedom = pool.effectiveGroups() - 1;
            return result;
        };
        const bool bends = estimate(&DriftFit::quadratic).significant(bendCaution);
        bent = bent || bends;
        const bool curved = bent && cells.size() > 3;
        const double place = x / settings.xBin - static_cast<double>(cells.front()->column);
        const auto lowestRow = static_cast<double>(cells.front()->row);
        const FixedPoint point{.x = x,
                               .y = estimate([&](const DriftFit& fit) {
                                   return (lowestRow + fit.crossing(place, curved).first) * settings.yBin;
                               }),
                               .slope = estimate([&](const DriftFit& fit) {
                                   return fit.crossing(place, curved).second / settings.yBin;
                               }),
                               .fitted = {cells.front()->y, cells.back()->y}};
        if (proven(point, joined(below, above)) && amongCells(cells, point.y.value)) {
            found = point;
            // A controller that changes its law puts a kink into the drift, which no polynomial follows.
            bool fitsAll = (!bends || reach <= 2) && !estimate(&DriftFit::cubic).significant(2 * bendCaution);
            for (std::size_t cell = 0; fitsAll && cell < cells.size(); ++cell) {
                Estimate misfit = estimate([&](const DriftFit& fit) { return fit.misfit(cell, curved); });
                misfit.freedom = cells[cell]->d1.freedom;
                fitsAll = !misfit.significant(2 * bendCaution * cells.size());
            }
            if (fitsAll)
                break;
        }
        if (reach <= 1)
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
