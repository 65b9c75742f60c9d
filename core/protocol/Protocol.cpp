#include "core/protocol/Protocol.h"

#include <algorithm>

namespace gustbench {

double Protocol::fastestShaftDegPerS() const
{
    double fastest = 0;
    for (const std::vector<double>& anglesDeg : tracksDeg)
        for (std::size_t step = 1; step < anglesDeg.size(); ++step)
            fastest = std::max(fastest, std::abs(anglesDeg[step] - anglesDeg[step - 1]) * rateHz);
    return fastest;
}

} // namespace gustbench
