#pragma once

#include "core/atmosphere/WindBlocks.h"
#include "core/turbulence/IncrementPdf.h"

namespace gustbench {

/// A field record's intermittency, with that of the changing mean and then that of the changing σ taken out
/// (Morales, Wächter and Peinke).
struct Decomposition {
    PooledIncrements raw;           ///< of all blocks
    PooledIncrements conditioned;   ///< of one class of wind speed
    PooledIncrements normalised;    ///< of that class, each block divided by its σ
    std::vector<double> deviations; ///< the class's σ, rising
    Moments logDeviation;
    BandedValue medianDeviation; ///< of the log-normal
    BandedValue logDeviationVariance;

    /// The share of the log-normal below this σ.
    double shareBelow(double deviation) const;
};

/// `members` are the blocks of the class, at least two.
Decomposition decompositionOf(std::span<const WindBlock> all, std::span<const WindBlock> members);

/// The class's increment PDF at one lag, and the same rebuilt from the normalised increments and the
/// log-normal of σ.
struct RebuiltPdf {
    double lagS = undefined;
    std::optional<ScaledHistogram> measured; ///< absent where the signal does not change over the lag
    double shapeFactor = undefined;          ///< of the rebuilt one
    double deviation = undefined;            ///< of the rebuilt one, over the measured root mean square

    /// The rebuilt density, in the units of the histogram.
    double densityAt(double x) const;
};

/// At the lag nearest to `lagS`; by default the middle one.
RebuiltPdf rebuiltPdfOf(std::span<const WindBlock> members, const Decomposition& decomposition,
                        std::optional<double> lagS = {});

} // namespace gustbench
