#include "core/signal/Gaps.h"

#include "core/base/Numbers.h"

#include <cmath>

namespace gustbench {

std::vector<double> withGapsBridged(std::vector<double> values, std::size_t longest)
{
    for (std::size_t first = 0, end = 0; first < values.size(); first = end + 1) {
        for (end = first; end < values.size() && !std::isfinite(values[end]);)
            ++end;
        if (end - first > longest || end - first == values.size())
            continue;
        for (std::size_t index = first; index < end; ++index)
            values[index] =
                std::lerp(values[first > 0 ? first - 1 : end], values[end < values.size() ? end : first - 1],
                          real(index + 1 - first) / real(end + 1 - first));
    }
    return values;
}

} // namespace gustbench
