#pragma once

#include <span>
#include <vector>

namespace gustbench {

/// Repetitions laid over each other. One value for each step of the period; undefined where none has data.
struct Ensemble {
    std::vector<double> mean;
    std::vector<double> deviation; ///< of single repetitions about the mean
    std::size_t repetitions = 0;   ///< the most at any step
};

/// Undefined values are left out.
Ensemble foldRepetitions(std::span<const double> values, std::size_t periodSteps);

} // namespace gustbench
