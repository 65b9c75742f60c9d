#include "core/atmosphere/MastStatistics.h"

#include "core/signal/Mapping.h"
#include "core/turbulence/Moments.h"

namespace gustbench {

bool StateCounts::oneSided(double rowsPerS) const
{
    const std::size_t most = std::max((*this)[Stability::Unstable], (*this)[Stability::Stable]);
    return rowsPerS > 0 && real(total()) / rowsPerS > 5 * 86400 && real(most) > 0.98 * real(total());
}

StateCounts stateCountsOf(std::span<const double> richardson)
{
    StateCounts counts;
    for (const double number : richardson)
        if (const auto state = stabilityOf(number))
            ++counts.rows[static_cast<std::size_t>(*state)];
    return counts;
}

std::map<double, StateCounts> statesBySpeedOf(std::span<const double> richardson,
                                              std::span<const double> speedsMps, double classWidthMps)
{
    std::map<double, StateCounts> classes;
    for (std::size_t row = 0; row < richardson.size(); ++row)
        if (const auto state = stabilityOf(richardson[row]))
            ++classes[std::round(speedsMps[row] / classWidthMps) * classWidthMps]
                  .rows[static_cast<std::size_t>(*state)];
    std::erase_if(classes, [](const auto& entry) { return entry.second.total() < 10; });
    return classes;
}

MastProfiles mastProfilesOf(std::vector<double> richardson,
                            const std::map<double, std::vector<double>>& speedsMps)
{
    MastProfiles result;
    std::vector<std::vector<double>> speeds;
    for (const auto& [heightM, given] : speedsMps) {
        std::vector<double> rows = mapped(given, [](double speed) {
            return Range{0, 120}.contains(speed) ? speed : undefined;
        });
        if (rows.size() == richardson.size() && 2 * momentsOf(rows).count >= momentsOf(richardson).count) {
            result.heightsM.push_back(heightM);
            speeds.push_back(std::move(rows));
        }
    }
    if (result.heightsM.size() < MastProfiles::fewestHeights)
        return result;

    // Every height must average the same rows, or the gaps would bend the profile.
    for (const std::vector<double>& rows : speeds)
        std::ranges::transform(richardson, rows, richardson.begin(), [](double number, double speed) {
            return std::isnan(speed) ? undefined : number;
        });
    const StateCounts counts = stateCountsOf(richardson);
    for (const Stability state : allStabilities) {
        if (counts[state] < 10)
            continue;
        std::vector<double> meansMps;
        for (std::vector<double> rows : speeds) {
            std::ranges::transform(rows, richardson, rows.begin(), [=](double speed, double number) {
                return stabilityOf(number) == state ? speed : undefined;
            });
            meansMps.push_back(momentsOf(rows).mean);
        }
        result.states.push_back(
            {state, counts[state], meansMps, WindProfile::fit(result.heightsM, meansMps, state)});
    }
    return result;
}

} // namespace gustbench
