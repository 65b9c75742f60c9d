#pragma once

#include "core/protocol/learning/PlayedRound.h"

namespace gustbench {

/// How the wind answers a change of the drive, for each bin in the spectrum of one repetition.
struct LearnedResponse {
    std::vector<Complex> response;
    /// The share of an error that one round should try to cancel. It is lower where the response is
    /// uncertain, and where a correction has made the error grow.
    std::vector<double> share;
};

/// Starts from the calibration, and moves towards what the rounds themselves have shown: a real flow answers
/// this wind otherwise than it answered the multisine.
LearnedResponse learnedResponse(const Design& design, std::span<const PlayedRound> rounds);

/// Each value replaced by the mean of those within `octaves` of its bin, and at least of its two neighbours.
template <typename Value>
std::vector<Value> smoothedOverBins(const std::vector<Value>& values, double octaves)
{
    std::vector<Value> sums(values.size() + 1);
    for (std::size_t bin = 0; bin < values.size(); ++bin)
        sums[bin + 1] = sums[bin] + values[bin];
    const double ratio = std::exp2(octaves) - 1;
    std::vector<Value> smooth(values.size());
    for (std::size_t bin = 0; bin < values.size(); ++bin) {
        const std::size_t reach = std::max<std::size_t>(nearestCount(ratio * real(bin)), 1);
        const std::size_t first = bin - std::min(bin, reach);
        const std::size_t end = std::min(bin + reach + 1, values.size());
        smooth[bin] = (sums[end] - sums[first]) / real(end - first);
    }
    return smooth;
}

} // namespace gustbench
