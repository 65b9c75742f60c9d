#include "core/stochastic/DriftField.h"

#include "core/base/Error.h"

#include <algorithm>

namespace gustbench {

DriftSettings DriftSettings::of(double rateHz, double xBin, double yBin, Range tauS)
{
    // The margin keeps a lag on a bound when the rate comes from a rounded time column.
    const std::size_t first = std::max<std::size_t>(1, nearestCount(std::ceil(tauS.low * rateHz - 1e-3)));
    const std::size_t last = nearestCount(std::floor(tauS.high * rateHz + 1e-3));
    if (last <= first)
        throw SettingError("tau",
                           Text::tr("The drift is a slope against the lag and needs at least two lags, "
                                    "but %1 to %2 holds fewer when samples are %3 apart.")
                               .arg(formatNumber(tauS.low), formatQuantity(tauS.high, "s"),
                                    formatQuantity(1 / rateHz, "s")));
    if (last > 1'000'000)
        throw SettingError(
            "tau",
            Text::tr("A lag of %1 is more than a million samples.").arg(formatQuantity(tauS.high, "s")));
    return {rateHz, xBin, yBin, first, last, 25 * last, usualMinimumCount(last)};
}

double DriftSettings::lagWeight(std::size_t lag) const
{
    const double half = real(lastLag - firstLag) / 2;
    return (half * (half + 1) - square(real(lag - firstLag) - half)) * 1.5 /
           (half * (half + 1) * (2 * half + 1));
}

std::vector<std::size_t> DriftSettings::bandEdges() const
{
    const std::size_t lags = lastLag - firstLag + 1;
    const std::size_t bands = std::min(lags, mostBands);
    std::vector<std::size_t> edges;
    for (std::size_t band = 0; band <= bands; ++band)
        edges.push_back(firstLag + band * lags / bands);
    return edges;
}

std::vector<double> DriftSettings::bandLagsS() const
{
    const std::vector<std::size_t> edges = bandEdges();
    std::vector<double> lagsS;
    for (std::size_t band = 0; band + 1 < edges.size(); ++band)
        lagsS.push_back(real(edges[band] + edges[band + 1] - 1) / 2 / rateHz);
    return lagsS;
}

std::span<const DriftCell> DriftField::column(std::int64_t index) const
{
    return {std::ranges::lower_bound(cells, index, {}, &DriftCell::column),
            std::ranges::upper_bound(cells, index, {}, &DriftCell::column)};
}

std::vector<std::span<const DriftCell>> DriftField::columns() const
{
    std::vector<std::span<const DriftCell>> all;
    for (std::size_t first = 0; first < cells.size(); first += all.back().size())
        all.push_back(column(cells[first].column));
    return all;
}

const DriftCell* DriftField::cellAt(double x, double y) const
{
    if (!(std::abs(x / settings.xBin) < 1e15 && std::abs(y / settings.yBin) < 1e15))
        return nullptr;
    const std::span<const DriftCell> candidates = column(binIndex(x / settings.xBin));
    const std::int64_t row = binIndex(y / settings.yBin);
    const auto found = std::ranges::lower_bound(candidates, row, {}, &DriftCell::row);
    return found != candidates.end() && found->row == row ? &*found : nullptr;
}

double meanX(std::span<const DriftCell> cells)
{
    double count = 0;
    double sum = 0;
    for (const DriftCell& cell : cells) {
        count += real(cell.count);
        sum += real(cell.count) * cell.x;
    }
    return sum / count;
}

Estimate meanRelaxationRate(const DriftField& field)
{
    std::vector<GroupedSums> bins;
    for (const std::span<const DriftCell> column : field.columns()) {
        if (std::ranges::count(column, false, &DriftCell::thin) < 2)
            continue;
        bins.emplace_back();
        for (const DriftCell& cell : column)
            if (!cell.thin)
                bins.back().add(cell.sums, 0, static_cast<double>(cell.row - column.front().row));
    }
    // The last of each is for all groups; the others leave one out.
    std::vector<double> rates(GroupedSums::groupCount + 1);
    double count = 0;
    for (const GroupedSums& bin : bins) {
        const DriftSums all = bin.total();
        count += all.count;
        for (std::size_t group = 0; group < rates.size(); ++group) {
            DriftSums rest = all;
            if (group < GroupedSums::groupCount)
                rest.add(bin.groups[group], -1);
            rates[group] -= all.count * DriftPlane(rest).perY / field.settings.yBin;
        }
    }
    for (double& rate : rates)
        rate /= count;
    return jackknife(rates.back(), std::span(rates).first(GroupedSums::groupCount));
}

double meanDiffusion(std::span<const DriftCell> cells)
{
    double sum = 0;
    double count = 0;
    for (const DriftCell& cell : cells) {
        if (!cell.thin) {
            sum += real(cell.count) * cell.d2.value;
            count += real(cell.count);
        }
    }
    return sum / count;
}

} // namespace gustbench
