#include "core/stochastic/Estimate.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numeric>

namespace gustbench {
namespace {

auto student(double freedom)
{
    using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    return boost::math::students_t_distribution<double, Policy>(freedom >= 1 ? std::min(freedom, 1e6) : 1);
}

Estimate withErrors(double value, const Estimate& first, double firstFactor, const Estimate& second,
                    double secondFactor)
{
    const double a = square(first.error * firstFactor);
    const double b = square(second.error * secondFactor);
    const double spread = square(a) / first.freedom + square(b) / second.freedom;
    return {value, std::sqrt(a + b), spread > 0 ? square(a + b) / spread : infinity};
}

} // namespace

double Estimate::halfBand() const
{
    return error * boost::math::quantile(student(freedom), 0.975);
}

Range Estimate::band() const
{
    const double half = halfBand();
    return {value - half, value + half};
}

double Estimate::chanceAboveZero() const
{
    const double score = value / error;
    if (std::isnan(score))
        return 1;
    return boost::math::cdf(student(freedom), -std::clamp(score, -1e9, 1e9));
}

bool Estimate::significant(std::size_t comparisons) const
{
    return 2 * Estimate{std::abs(value), error, freedom}.chanceAboveZero() * real(comparisons) < 0.05;
}

Estimate differenceOf(const Estimate& first, const Estimate& second)
{
    return withErrors(first.value - second.value, first, 1, second, 1);
}

Estimate ratioOf(const Estimate& numerator, const Estimate& denominator)
{
    if (denominator.value == 0)
        return {};
    const double ratio = numerator.value / denominator.value;
    return withErrors(ratio, numerator, 1 / denominator.value, denominator, ratio / denominator.value);
}

Estimate jackknife(double value, std::span<const double> replicates)
{
    const double count = real(replicates.size());
    if (count < 2)
        return {value};
    const double mean = std::accumulate(replicates.begin(), replicates.end(), 0.0) / count;
    double squares = 0;
    for (const double replicate : replicates)
        squares += square(replicate - mean);
    return {value, std::sqrt(squares * (count - 1) / count), count - 1};
}

} // namespace gustbench
