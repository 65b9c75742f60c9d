#pragma once

#include "core/signal/Fits.h"
#include "core/turbulence/SignalStatistics.h"

#include <array>

namespace gustbench {

// How the moments of the increments scale over the lags within `rangeS`. With fewer than two such lags a
// result is undefined.

/// The intermittency factor μ, and the line through λ² against ln τ that it comes from.
struct IntermittencyFit {
    BandedValue mu;
    Line shapeFactorByLogLag;
};

IntermittencyFit intermittencyFitOf(const SignalStatistics& signal, std::span<const std::size_t> lags,
                                    Range rangeS);

/// The exponents of ⟨|Δu|ⁿ⟩ at the standard lags.
struct ScalingExponents {
    static constexpr int highestOrder = 7;

    std::array<BandedValue, highestOrder> relative; ///< ζₙ / ζ₃ at [n - 1], by extended self-similarity
    BandedValue muSixthOrder;                       ///< 2 - ζ₆
    BandedValue secondOrder;                        ///< ζ₂ and ζ₃ against the lag itself
    BandedValue thirdOrder;
};

ScalingExponents scalingExponentsOf(const SignalStatistics& signal, Range rangeS);

/// ⟨|Δu|ⁿ⟩ / σⁿ at the standard lags.
std::vector<double> normalisedStructureFunction(const SignalStatistics& signal, int order);
/// The line through the logarithm of that against the logarithm of the third order's.
Line selfSimilarityLine(const SignalStatistics& signal, int order, Range rangeS);

} // namespace gustbench
