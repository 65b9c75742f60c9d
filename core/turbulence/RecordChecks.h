#pragma once

#include "core/turbulence/Survey.h"

namespace gustbench {

/// What a look at every sample and its neighbours finds.
struct RecordChecks {
    std::size_t clippedLow = 0; ///< samples piled up at the smallest value; 0 when the tail is natural
    std::size_t clippedHigh = 0;
    std::size_t spikes = 0;        ///< single samples that leap from both neighbours by over 12 mean steps
    std::size_t longestFrozen = 0; ///< the most equal samples in a row
    double smallestStep = undefined;
    double meanCrossingsPerS = undefined;
    std::vector<double> counts; ///< in equal bins from the smallest value to the largest
};

/// The survey must include the lag 1.
RecordChecks checksOf(const Series& series, const Survey& survey, const Progress& progress = {});

/// The two-sided probability of so many reverse arrangements without a trend (Kendall's
/// test). Undefined for fewer than 8 values.
double trendProbability(std::span<const double> values);

} // namespace gustbench
