#pragma once

#include <span>
#include <vector>

// Finds a known shape in a noisy signal.

namespace gustbench {

/// The correlation coefficient of `pattern` with the signal, for each index at which it could begin. It is 0
/// where the signal is flat. Neither may have gaps.
std::vector<double> slidingCorrelation(std::span<const double> signal, std::span<const double> pattern);

struct PatternPlace {
    double index = 0; ///< of the pattern's first value in the signal, with a fraction
    double error = 0; ///< one standard deviation, from the noise that is left when the pattern is taken out
    double correlation = 0;
    double gain = 0; ///< the factor on the pattern that fits best
};

/// Where the pattern fits best. The signal must be longer than the pattern by at least two values.
PatternPlace locatePattern(std::span<const double> signal, std::span<const double> pattern);

} // namespace gustbench
