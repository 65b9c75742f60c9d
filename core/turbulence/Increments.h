#pragma once

#include "core/base/Numbers.h"
#include "core/turbulence/Kernels.h"
#include "core/turbulence/PairHistory.h"

#include <vector>

namespace gustbench {

/// Moments of the increments u(t + lag) - u(t) over all overlapping pairs. One value a lag in each list,
/// undefined where there is no pair.
struct Increments {
    double rateHz = undefined;
    std::vector<std::size_t> lags; ///< in samples
    std::vector<kernels::PowerSums> sums;
    bool allOrders = false; ///< else only the orders 2 to 6, with their signs

    std::vector<double> lagsS() const;
    std::vector<double> pairs() const;
    std::vector<double> structureFunction(int order) const;
    /// The moments of the increments' sizes.
    std::vector<double> absoluteStructureFunction(int order) const;
    /// λ² = ¼ ln(S₄ / (3 S₂²))
    std::vector<double> shapeFactor() const;
    /// S₃ / S₂^(3/2)
    std::vector<double> skewness() const;

    /// Without any pair yet.
    static Increments none(double rateHz, std::vector<std::size_t> lags, bool allOrders);
    /// Adds the pairs that end in the piece.
    void add(const Piece& piece);
    /// Some of the lags, in the order given.
    Increments at(std::span<const std::size_t> chosenLags) const;
    /// Adds pairs at the same lags.
    void merge(const Increments& other);
};

/// For samples that come as a stream. It does not learn how long a gap is, so its pairs end there.
class IncrementAccumulator {
public:
    /// `allOrders` adds the orders 1 and 7 and the odd absolute ones, for twice the work.
    IncrementAccumulator(double rateHz, std::vector<std::size_t> lags, bool allOrders = false);

    void push(std::span<const double> block);
    void endSegment() { m_history.clear(); }
    const Increments& result() const { return m_result; }

private:
    Increments m_result;
    PairHistory m_history;
};

/// Eight a decade from one sample up to a tenth of the record, and at most 2²¹ samples.
/// A shorter record gets the first lags of a longer one.
std::vector<std::size_t> defaultLags(std::size_t plannedSamples);

/// Up to `count` of the rising `lags`, evenly spread over those up to `longest`.
std::vector<std::size_t> spreadLags(std::span<const std::size_t> lags, std::size_t longest,
                                    std::size_t count);

/// The increments themselves at one lag, in units of their root mean square. `lag` is below the count.
std::vector<double> normalisedIncrements(std::vector<double> samples, std::size_t lag);

/// μ = -9 dλ²/d ln τ by least squares over the lags within `lagS`; undefined with fewer than two.
double intermittencyFactor(const Increments& increments, Range lagS);

/// Whether a lag or frequency lies in a range that someone may have typed with its bounds on such values.
inline bool withinRounding(Range range, double value)
{
    return value >= range.low * (1 - 1e-9) && value <= range.high * (1 + 1e-9);
}

} // namespace gustbench
