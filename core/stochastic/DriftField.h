#pragma once

#include "core/stochastic/DriftSums.h"

#include <cstdint>

namespace gustbench {

/// Bins have their edges at whole multiples of their width. Lags are counted in samples.
struct DriftSettings {
    static constexpr std::size_t mostBands = 16;

    double rateHz = 1;
    double xBin = 1;
    double yBin = 1;
    std::size_t firstLag = 1;
    std::size_t lastLag = 2;
    std::size_t blockLength = 50;  ///< the samples of one block of GroupedSums
    std::size_t minimumCount = 30; ///< a cell with fewer samples is thin
    /// Whether a drift belongs to x and y as they are over the lags, and not at the start. A wind returns
    /// towards its mean meanwhile, which would bend the fixed points. Only for an x that y does not act on.
    bool overLags = false;

    /// Takes every lag within `tauS`. Throws unless there are at least two.
    static DriftSettings of(double rateHz, double xBin, double yBin, Range tauS);
    static std::size_t usualMinimumCount(std::size_t lastLag) { return lastLag > 15 ? 2 * lastLag : 30; }

    Range tauS() const { return {real(firstLag) / rateHz, real(lastLag) / rateHz}; }
    /// The share that the moment of one lag has in the fitted slope, a parabola over the lags.
    double lagWeight(std::size_t lag) const;
    /// The first lag of each band of neighbouring lags, then the lag after the last.
    std::vector<std::size_t> bandEdges() const;
    /// The mean lag of each band.
    std::vector<double> bandLagsS() const;

    bool operator==(const DriftSettings&) const = default;
};

/// The bin that holds a value, given in bin widths. The margin keeps 0.6 / 0.2 on its edge.
inline std::int64_t binIndex(double widths)
{
    const double place = widths + 1e-9;
    const auto truncated = static_cast<std::int64_t>(place);
    return truncated - (place < static_cast<double>(truncated) ? 1 : 0);
}

struct DriftCell {
    std::int64_t column = 0;
    std::int64_t row = 0;
    std::size_t count = 0;
    double x = undefined; ///< the mean of its samples
    double y = undefined;
    bool thin = true;       ///< too few samples, or too few separate visits, to be shown or used
    Estimate d1;            ///< the slope of M1 against the lag
    Estimate d2;            ///< half the slope of M2 - M1²
    Estimate intercept;     ///< of the line through M1
    std::vector<double> m1; ///< the conditional moments, a value for each band of lags
    std::vector<double> m2;
    GroupedSums sums; ///< from the cell's lower left corner
};

/// Drift and diffusion of y, given x and y, for the model dy = D1 dt + sqrt(2 D2) dW.
struct DriftField {
    DriftSettings settings;
    std::vector<DriftCell> cells; ///< every visited cell, by column and then by row
    std::size_t samples = 0;
    std::size_t samplesBeyondLimit = 0; ///< left out because the field had reached its most cells
    double xBlur = 0;                   ///< the variance of x within the times over which it was averaged

    std::span<const DriftCell> column(std::int64_t index) const;
    std::vector<std::span<const DriftCell>> columns() const;
    /// Null where nothing was measured.
    const DriftCell* cellAt(double x, double y) const;
};

/// The mean x of all samples in the cells.
double meanX(std::span<const DriftCell> cells);

/// Minus dD1/dy, per second: the mean over the x bins, by their samples in populated cells.
Estimate meanRelaxationRate(const DriftField& field);

/// The mean D2 of the samples in the cells that are not thin.
double meanDiffusion(std::span<const DriftCell> cells);

} // namespace gustbench
