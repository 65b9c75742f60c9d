#pragma once

#include "core/stochastic/DriftField.h"

#include <algorithm>
#include <deque>

namespace gustbench {

/// How well a Langevin equation describes the record that a field came from.
struct DriftChecks {
    static constexpr double residualBin = 0.25;
    static constexpr double residualReach = 6;

    /// For each cell of the field, the slope of the increments' fourth cumulant over 24; undefined if thin.
    /// Unlike the slope of M4, it vanishes for a diffusion at finite lags too.
    std::vector<double> d4;
    double d4Ratio = undefined; ///< the cells' median of D4 / (D2² τ), at the mean lag

    /// Residuals are the increments over the last lag, less their cell's M1, over its standard deviation.
    std::size_t residuals = 0;
    double residualFlatness = undefined;
    std::vector<double> residualDensity;     ///< from -residualReach to +residualReach
    std::vector<double> residualCorrelation; ///< with the residual 1, 2, 3... last lags later

    /// What the size of such a correlation stays below 95 % of the time in a Markov process.
    double chanceCorrelation() const { return 1.96 / std::sqrt(real(residuals)); }
    /// Whether the increments have far heavier tails than a diffusion gives. Noise on y can raise D4
    /// alone.
    bool hasHeavyTails() const { return residualFlatness > (d4Ratio > 1 ? 3.5 : 6); }
    /// Whether residuals are correlated, so that x and y are not the whole state. Direct neighbours do not
    /// count, since they share a sample and with it any noise on y.
    bool hasMemory() const
    {
        return std::abs(residualCorrelation[1]) > std::max(0.2, 4 / std::sqrt(real(residuals)));
    }
};

/// A second pass over the samples that gave `field`, which must outlive it.
class DriftChecker {
public:
    explicit DriftChecker(const DriftField& field);

    void push(std::span<const double> x, std::span<const double> y);
    void endSegment();
    DriftChecks result() const;

private:
    static constexpr std::size_t lagCount = 4;
    using PowerSums = std::array<double, 5>;

    double placeX(std::size_t start) const;
    void take(std::size_t start, bool asResidual);
    double d4Of(std::size_t cell) const;

    const DriftField& m_field;
    double m_lastBandS;
    std::array<std::size_t, lagCount> m_lags{};
    std::vector<std::array<PowerSums, lagCount>> m_sums; ///< for each cell
    std::vector<double> m_weights; ///< of x at each lag from 0; empty if only its start counts
    std::vector<double> m_x;
    std::vector<double> m_y;
    std::deque<double> m_recent; ///< residuals, the newest first
    PowerSums m_residualSums{};
    std::vector<double> m_histogram;
    std::vector<double> m_products;
    std::vector<double> m_pairs;
};

/// The line through M2 - M1² against the lag at zero lag: twice the variance of any white noise on y.
double varianceIntercept(const DriftCell& cell, const DriftSettings& settings);

/// What the intercepts of the lag fits say, over the populated cells with their counts as weights.
struct InterceptCheck {
    double share = undefined; ///< the rms of M1's intercept over that of D1 τ, at the mean lag
    double noise = undefined; ///< the standard deviation of white noise on y; 0 when none shows

    static InterceptCheck of(const DriftField& field);
};

} // namespace gustbench
