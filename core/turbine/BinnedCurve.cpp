#include "core/turbine/BinnedCurve.h"

#include "core/base/Error.h"
#include "core/stochastic/DriftField.h"

#include <algorithm>
#include <numeric>

namespace gustbench {

bool BinAccumulator::add(double x, double y)
{
    const std::size_t part =
        std::min(partCount - 1, m_offered++ * partCount / std::max<std::size_t>(m_planned, 1));
    if (!(std::abs(x / m_width) < 1e15) || !std::isfinite(y))
        return false;
    Bin& bin = m_bins.try_emplace(binIndex(x / m_width + 0.5), Bin{.origin = y}).first->second;
    if (m_bins.size() > 100'000)
        throw SettingError("bin",
                           Text::tr("A width of %1 makes over 100000 bins.").arg(formatNumber(m_width)));
    bin.x += x;
    bin.squares += square(y - bin.origin);
    bin.counts[part] += 1;
    bin.sums[part] += y - bin.origin;
    return true;
}

std::vector<CurveBin> BinAccumulator::result() const
{
    std::vector<CurveBin> bins;
    for (const auto& [index, bin] : m_bins) {
        const double count = std::accumulate(bin.counts.begin(), bin.counts.end(), 0.0);
        const double sum = std::accumulate(bin.sums.begin(), bin.sums.end(), 0.0);
        std::vector<double> replicates;
        for (std::size_t part = 0; part < partCount; ++part)
            if (bin.counts[part] > 0)
                replicates.push_back((sum - bin.sums[part]) / (count - bin.counts[part]));
        const Estimate byParts = jackknife(sum / count, replicates);
        const double deviation =
            count > 1 ? std::sqrt(std::max(bin.squares - sum * sum / count, 0.0) / (count - 1)) : undefined;
        bins.push_back({.centre = static_cast<double>(index) / (1 / m_width),
                        .x = bin.x / count,
                        .y = bin.origin + sum / count,
                        .count = nearestCount(count),
                        .deviation = deviation,
                        .error = std::fmax(deviation / std::sqrt(count), byParts.error),
                        .freedom = real(replicates.size()) - 1});
    }
    return bins;
}

double InstrumentUncertainty::of(std::span<const CurveBin> bins, std::size_t index) const
{
    double slope = 0;
    if (bins.size() > 1) {
        const std::size_t upper = std::max<std::size_t>(index, 1);
        slope = (bins[upper].y - bins[upper - 1].y) / (bins[upper].x - bins[upper - 1].x);
    }
    return std::hypot(slope * wind, powerShare * bins[index].y);
}

AnnualEnergy annualEnergyOf(std::vector<CurveBin> bins, double binWidth, double meanWind, double cutOut,
                            const InstrumentUncertainty& instruments)
{
    std::erase_if(bins, [](const CurveBin& bin) { return bin.count < CurveBin::completeFrom; });
    // Where the measurement reaches past the cut-out speed, the curve ends exactly there. A bin that lies
    // wholly beyond may hold a turbine at rest, and only shows that the one before it reaches that far.
    if (const auto beyond = std::ranges::find_if(bins, [&](const CurveBin& bin) { return bin.x > cutOut; });
        beyond != bins.begin() && beyond != bins.end()) {
        const CurveBin before = *(beyond - 1);
        const double lowEdge = (std::round(beyond->x / binWidth) - 0.5) * binWidth;
        if (lowEdge < cutOut)
            beyond->x = cutOut;
        else if (cutOut - before.x <= binWidth)
            (*beyond = before).x = cutOut;
    }
    std::erase_if(bins, [&](const CurveBin& bin) { return bin.x > cutOut; });
    if (bins.size() < 2)
        return {meanWind};
    constexpr double hoursAYear = 8760;
    const auto hoursBelow = [&](double wind) {
        return hoursAYear * (1 - std::exp(-pi / 4 * square(std::max(wind, 0.0) / meanWind)));
    };

    double energy = 0;
    double scatter = 0;    // independent between the bins
    double systematic = 0; // fully correlated
    for (std::size_t index = 0; index < bins.size(); ++index) {
        // The trapezoid rule, from zero power one bin below the first.
        const double before = index > 0 ? bins[index - 1].x : bins[0].x - binWidth;
        const double after = bins[std::min(index + 1, bins.size() - 1)].x;
        const double hours = (hoursBelow(after) - hoursBelow(before)) / 2;
        energy += hours * bins[index].y;
        scatter += square(hours * bins[index].error);
        systematic += hours * instruments.of(bins, index);
    }
    return {meanWind, energy, energy + (hoursBelow(cutOut) - hoursBelow(bins.back().x)) * bins.back().y,
            std::sqrt(scatter + square(systematic))};
}

} // namespace gustbench
