#pragma once

#include "core/atmosphere/Stability.h"

#include <map>
#include <vector>

namespace gustbench {

// Statistics over the rows of a mast's table, each of which has a Richardson number or an undefined one.

/// How many rows are in each state.
struct StateCounts {
    std::array<std::size_t, allStabilities.size()> rows{};

    std::size_t operator[](Stability state) const { return rows[static_cast<std::size_t>(state)]; }
    std::size_t total() const { return rows[0] + rows[1] + rows[2]; }
    double percent(Stability state) const { return 100 * real((*this)[state]) / real(total()); }
    /// Whether over 98 % of more than five days are unstable, or stable, as an offset thermometer makes them.
    bool oneSided(double rowsPerS) const;
};

StateCounts stateCountsOf(std::span<const double> richardson);

/// By the centres of the classes of wind speed that hold at least ten rows.
std::map<double, StateCounts> statesBySpeedOf(std::span<const double> richardson,
                                              std::span<const double> speedsMps, double classWidthMps);

/// The mean wind at each height over the rows of one state, and the profile fitted to it.
struct StateProfile {
    Stability state = Stability::Neutral;
    std::size_t rows = 0;
    std::vector<double> speedsMps;
    WindProfile profile;
};

struct MastProfiles {
    static constexpr std::size_t fewestHeights = 4;

    std::vector<double> heightsM;     ///< those with a plausible speed in half as many rows as have a state
    std::vector<StateProfile> states; ///< those with ten rows; none with too few heights
};

/// `speedsMps` holds the rows at each height in metres.
MastProfiles mastProfilesOf(std::vector<double> richardson,
                            const std::map<double, std::vector<double>>& speedsMps);

} // namespace gustbench
