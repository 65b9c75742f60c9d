#include "core/signal/Histogram.h"

#include <algorithm>

namespace gustbench {

BinnedDensity densityWithin(std::span<const double> values, Range range)
{
    const std::size_t bins =
        std::clamp<std::size_t>(nearestCount(std::sqrt(real(values.size())) / 2), 15, 61);
    const double width = range.width() / real(bins);
    BinnedDensity result{.density = std::vector<double>(bins)};
    for (const double value : values)
        if (range.contains(value))
            result.density[std::min(static_cast<std::size_t>((value - range.low) / width), bins - 1)] +=
                1 / (width * real(values.size()));
    for (std::size_t bin = 0; bin < bins; ++bin)
        result.centres.push_back(range.low + width * (real(bin) + 0.5));
    return result;
}

} // namespace gustbench
