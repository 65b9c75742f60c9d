#pragma once

#include "core/atmosphere/Stability.h"
#include "core/signal/Banded.h"

namespace gustbench {

/// The turbulence intensity of the periods in one class of wind speed.
struct IntensityClass {
    double centreMps = undefined;
    std::size_t count = 0;
    double speedMps = undefined;
    BandedValue meanPercent;                ///< its band takes the periods as independent
    double quantile90Percent = undefined;   ///< it needs ten periods
    std::optional<IecClass> lowestIecClass; ///< that lies above the quantile
};

struct IntensityBySpeed {
    std::vector<double> speedsMps; ///< of the periods that count
    std::vector<double> intensitiesPercent;
    std::vector<IntensityClass> classes; ///< by rising speed
};

/// `intensities` are fractions. Periods with an undefined or impossible value are left out.
IntensityBySpeed intensityBySpeedOf(std::span<const double> speedsMps, std::span<const double> intensities,
                                    double classWidthMps);

} // namespace gustbench
