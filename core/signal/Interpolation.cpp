#include "core/signal/Interpolation.h"

#include "core/base/Numbers.h"

#include <algorithm>

namespace gustbench {

double interpolate(std::span<const double> x, std::span<const double> y, double at)
{
    if (x.empty() || std::isnan(at))
        return undefined;
    const std::size_t above = std::ranges::upper_bound(x, at) - x.begin();
    if (above == 0 || above == x.size())
        return above == 0 ? y.front() : y.back();
    return y[above - 1] + (y[above] - y[above - 1]) * (at - x[above - 1]) / (x[above] - x[above - 1]);
}

double sampleAt(std::span<const double> samples, double index)
{
    if (samples.empty() || std::isnan(index))
        return undefined;
    if (index <= 0 || index >= real(samples.size() - 1))
        return index <= 0 ? samples.front() : samples.back();
    const auto below = static_cast<std::size_t>(index);
    return samples[below] + (samples[below + 1] - samples[below]) * (index - real(below));
}

double splineAt(std::span<const double> samples, double index)
{
    if (!(index > 0 && index + 1 < real(samples.size())))
        return sampleAt(samples, index);
    const auto below = static_cast<std::size_t>(index);
    const double t = index - real(below);
    const double a = samples[below > 0 ? below - 1 : 0];
    const double b = samples[below];
    const double c = samples[below + 1];
    const double d = samples[std::min(below + 2, samples.size() - 1)];
    return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
}

std::vector<double> linearSpace(double first, double last, std::size_t count)
{
    std::vector<double> values(count, first);
    for (std::size_t i = 1; i < count; ++i)
        values[i] = std::lerp(first, last, real(i) / real(count - 1));
    return values;
}

std::vector<double> logarithmicSpace(double first, double last, std::size_t count)
{
    std::vector<double> values = linearSpace(0, 1, count);
    for (double& value : values)
        value = first * std::pow(last / first, value);
    return values;
}

} // namespace gustbench
