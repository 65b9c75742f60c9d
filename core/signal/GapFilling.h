#pragma once

#include "core/signal/Series.h"

namespace gustbench {

inline constexpr std::size_t longestFilledGap = 32;

/// A view in which gaps of up to `longestFilledGap` samples hold values drawn from an autoregressive model
/// of the signal around them. A line or a spline would add to the top of a steep spectrum, or take from
/// that of a flat one; such draws do neither. Where over a tenth would be drawn, nothing is. The same
/// channel always gets the same values.
Channel withShortGapsFilled(const Channel& channel);
Series withShortGapsFilled(Series series);

} // namespace gustbench
