#include "core/signal/PatternSearch.h"

#include "core/base/Numbers.h"
#include "core/signal/Shaping.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gustbench {
namespace {

std::vector<double> centred(std::span<const double> values)
{
    std::vector<double> departures(values.begin(), values.end());
    const double mean = meanOf(values);
    for (double& value : departures)
        value -= mean;
    return departures;
}

double dot(std::span<const double> first, std::span<const double> second)
{
    return std::transform_reduce(first.begin(), first.end(), second.begin(), 0.0);
}

} // namespace

std::vector<double> slidingCorrelation(std::span<const double> signal, std::span<const double> pattern)
{
    const std::vector<double> shape = centred(pattern);
    const double shapeEnergy = dot(shape, shape);
    const double flat = 1e-12 * dot(signal, signal);
    std::vector<double> correlations;
    double sum = 0;
    double squares = 0;
    for (std::size_t end = 0; end < signal.size(); ++end) {
        sum += signal[end];
        squares += square(signal[end]);
        if (end + 1 < shape.size())
            continue;
        const std::size_t first = end + 1 - shape.size();
        const double energy = squares - square(sum) / real(shape.size());
        correlations.push_back(
            energy > flat ? dot(shape, signal.subspan(first)) / std::sqrt(energy * shapeEnergy) : 0);
        sum -= signal[first];
        squares -= square(signal[first]);
    }
    return correlations;
}

PatternPlace locatePattern(std::span<const double> signal, std::span<const double> pattern)
{
    const std::vector<double> fits = slidingCorrelation(signal, pattern);
    const auto peak =
        static_cast<std::size_t>(std::max_element(fits.begin() + 1, fits.end() - 1) - fits.begin());
    const double curvature = 2 * fits[peak] - fits[peak - 1] - fits[peak + 1];
    const double between = curvature > 0 ? (fits[peak + 1] - fits[peak - 1]) / (2 * curvature) : 0;

    const std::vector<double> shape = centred(pattern);
    std::vector<double> noise = centred(signal.subspan(peak, shape.size()));
    const double gain = dot(noise, shape) / dot(shape, shape);
    std::vector<double> slope(shape.size());
    for (std::size_t index = 0; index < shape.size(); ++index) {
        noise[index] -= gain * shape[index];
        if (index > 0 && index + 1 < shape.size())
            slope[index] = gain * (shape[index + 1] - shape[index - 1]) / 2;
    }
    // Noise moves the peak by its share along the pattern's slope. Turning it round shows what that can be.
    constexpr std::size_t turns = 100;
    double squares = 0;
    for (std::size_t turn = 0; turn < turns; ++turn) {
        std::rotate(noise.begin(), noise.begin() + std::max<std::ptrdiff_t>(std::ssize(noise) / turns, 1),
                    noise.end());
        squares += square(dot(noise, slope) / dot(slope, slope));
    }
    return {real(peak) + std::clamp(between, -0.5, 0.5), std::sqrt(squares / turns), fits[peak], gain};
}

} // namespace gustbench
