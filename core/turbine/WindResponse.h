#pragma once

#include "core/stochastic/Estimate.h"

#include <optional>
#include <vector>

namespace gustbench {

/// How y follows the history of x: as a curve of x, delayed, through a first-order lag. Wind that the rotor
/// meets and the probe misses weakens a drift field, but is only noise to this fit.
struct WindResponse {
    Estimate ratePerS; ///< of the relaxation
    Estimate delayS;   ///< by which x acts later than it was paired
    /// Between the steady y that x stands for and the one that the turbine follows. Near enough, that is the
    /// correlation of the probe's wind with the rotor's.
    Estimate correlation;

    /// Whether the delay is certain, and more than this share of the relaxation time.
    bool isDelayedBy(double share) const
    {
        return std::abs(delayS.value) > std::fmax(2 * delayS.halfBand(), share / ratePerS.value);
    }
};

/// Keeps a record as means over blocks, which lengthen as it grows, and fits a WindResponse to these.
class WindResponseAccumulator {
public:
    explicit WindResponseAccumulator(double rateHz) : m_rateHz(rateHz) {}

    void push(std::span<const double> x, std::span<const double> y);
    /// `relaxationS` is a first guess, which may be many times too long. `turnS` is the period of a ripple,
    /// or 0. Empty where x explains too little of y to tell.
    std::optional<WindResponse> result(double relaxationS, double turnS) const;

private:
    double m_rateHz;
    std::size_t m_blockLength = 1;
    std::vector<double> m_x;
    std::vector<double> m_y;
    std::size_t m_open = 0; ///< the samples of the block to come
    double m_valid = 0;
    double m_sumX = 0;
    double m_sumY = 0;
};

} // namespace gustbench
