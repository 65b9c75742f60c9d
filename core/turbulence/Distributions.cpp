#include "core/turbulence/Distributions.h"

#include "core/signal/Interpolation.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>

namespace gustbench {

double studentFactor(double freedom)
{
    return freedom > 0 ? boost::math::quantile(boost::math::students_t(freedom), 0.975) : undefined;
}

double chiSquaredExcess(double freedom, double probability)
{
    return freedom > 0
               ? boost::math::quantile(complement(boost::math::chi_squared(freedom), probability)) / freedom
               : undefined;
}

Range chiSquaredFactors(double freedom)
{
    return {1 / chiSquaredExcess(freedom, 0.025), 1 / chiSquaredExcess(freedom, 0.975)};
}

double gaussianDensity(double x, double deviation)
{
    return std::exp(-square(x / deviation) / 2) / (deviation * std::sqrt(2 * pi));
}

double gaussianExceedance(double deviations)
{
    return std::erfc(deviations / std::numbers::sqrt2);
}

double castaingDensity(double x, double shapeFactor, double deviation)
{
    const double variance = std::max(shapeFactor, 0.0);
    // The trapezoid rule converges exponentially for this smooth, decaying integrand.
    constexpr double step = 0.1;
    constexpr int reach = 90;
    const double ratio = std::exp(-std::sqrt(variance) * step);
    double perDeviation = std::exp(std::sqrt(variance) * reach * step + variance) / deviation;
    double sum = 0;
    for (int i = -reach; i <= reach; ++i, perDeviation *= ratio)
        sum += perDeviation * std::exp(-(square(i * step) + square(x * perDeviation)) / 2);
    return sum * step / (2 * pi);
}

double quantile(std::vector<double> values, double fraction)
{
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return undefined;
    std::ranges::sort(values);
    return sampleAt(values, fraction * real(values.size() - 1));
}

} // namespace gustbench
