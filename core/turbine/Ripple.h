#pragma once

#include "core/base/Numbers.h"

#include <optional>
#include <span>

namespace gustbench {

/// An oscillation on y that x does not explain, such as a rotor leaves once and three times a turn.
struct Ripple {
    double period = undefined;    ///< of its slowest part, in samples
    double deviation = undefined; ///< the standard deviation of all its parts
    /// It mimics so much drift that what a varying speed leaves of it after one mean over a turn still
    /// matters.
    bool strong = false;
};

/// Looks for humps in the spectrum of the steps of y that x and y leave unexplained, so it needs no rotor
/// speed and no steady one. Empty unless the ripple is strong enough to pass for drift. A missing y is a gap.
std::optional<Ripple> rippleOf(std::span<const double> x, std::span<const double> y, double rateHz);

} // namespace gustbench
