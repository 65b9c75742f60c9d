#pragma once

#include "core/base/Numbers.h"

#include <vector>

namespace gustbench {

/// The factor on a standard error that gives a 95 % band.
double studentFactor(double freedom);
/// The factors on a spectral estimate that bound its 95 % band.
Range chiSquaredFactors(double freedom);
/// The multiple of its expectation that a spectral estimate exceeds with this probability.
double chiSquaredExcess(double freedom, double probability);

double gaussianDensity(double x, double deviation = 1);
/// The probability of lying more than so many deviations from the mean, on either side.
double gaussianExceedance(double deviations);
/// Gaussians whose ln σ has the variance `shapeFactor`, mixed to the overall `deviation` (Castaing et al.
/// 1990). A shape factor below zero gives the Gaussian.
double castaingDensity(double x, double shapeFactor, double deviation = 1);

/// Of the defined values, by linear interpolation; undefined when there is none.
double quantile(std::vector<double> values, double fraction);
inline double median(std::vector<double> values)
{
    return quantile(std::move(values), 0.5);
}

} // namespace gustbench
