#include "core/protocol/Ensemble.h"

#include "core/base/Numbers.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {

Ensemble foldRepetitions(std::span<const double> values, std::size_t periodSteps)
{
    Ensemble ensemble;
    std::vector<double> taken;
    for (std::size_t step = 0; step < periodSteps; ++step) {
        taken.clear();
        for (std::size_t i = step; i < values.size(); i += periodSteps)
            if (std::isfinite(values[i]))
                taken.push_back(values[i]);
        const double count = real(taken.size());
        const double mean = meanOf(taken);
        ensemble.mean.push_back(mean);
        ensemble.deviation.push_back(count > 1 ? rmsAbout(taken, mean) * std::sqrt(count / (count - 1))
                                               : undefined);
        ensemble.repetitions = std::max(ensemble.repetitions, taken.size());
    }
    return ensemble;
}

} // namespace gustbench
