#pragma once

#include "core/base/Settings.h"

namespace gustbench {

/// Where one shaft of a streamed grid is and is going, and how its drive counts.
struct StreamedShaft {
    double sign = 1;
    double zeroDeg = 0;  ///< where the drive counts the flap as open
    double turnsDeg = 0; ///< whole half turns that earlier rotation has left
    double nowDeg = 0;
    double nextDeg = 0;
    double goalDeg = 0;
    double actualDeg = undefined;

    double toDrive(double angleDeg) const { return zeroDeg + sign * (angleDeg + turnsDeg); }
    double fromDrive(double driveDeg) const { return sign * (driveDeg - zeroDeg) - turnsDeg; }
    /// One step towards the goal, which differs from the last by at most `changeDeg`.
    void approach(double longestDeg, double changeDeg);
};

/// The keys of every streamed grid.
Schema streamedGridSchema();
std::vector<StreamedShaft> shaftsOf(const Settings& settings, std::size_t count);

} // namespace gustbench
