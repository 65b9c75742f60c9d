#pragma once

#include "core/base/Numbers.h"

#include <span>

namespace gustbench {

/// A value with its standard error, and the degrees of freedom behind that error.
struct Estimate {
    double value = undefined;
    double error = undefined;
    double freedom = infinity;

    /// The 95 % interval, by Student's distribution.
    Range band() const;
    double halfBand() const;
    /// The chance of a value this far above zero or further, were the truth zero. 1 when undefined.
    double chanceAboveZero() const;
    /// Whether it differs from zero at the 5 % level, as one of so many `comparisons` (Bonferroni).
    bool significant(std::size_t comparisons = 1) const;
};

/// Both take their arguments as independent, and the degrees of freedom from Welch's formula.
Estimate differenceOf(const Estimate& first, const Estimate& second);
Estimate ratioOf(const Estimate& numerator, const Estimate& denominator);

/// From the values that a statistic takes when each group of the data is left out in turn.
/// The error is undefined with fewer than two of them, or when one is undefined.
Estimate jackknife(double value, std::span<const double> replicates);

} // namespace gustbench
