#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace gustbench {

/// `function` of each value.
template <typename Function>
std::vector<double> mapped(std::span<const double> values, Function function)
{
    std::vector<double> results(values.size());
    std::ranges::transform(values, results.begin(), function);
    return results;
}

inline std::vector<double> times(std::span<const double> values, double factor)
{
    return mapped(values, [=](double value) { return value * factor; });
}

} // namespace gustbench
