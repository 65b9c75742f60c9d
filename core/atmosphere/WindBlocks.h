#pragma once

#include "core/signal/Series.h"
#include "core/turbulence/Bootstrap.h"

#include <map>

namespace gustbench {

/// One averaging period of a field record, usually ten minutes.
struct WindBlock {
    double startS = 0; ///< with the files laid end to end
    Channel samples;
    Moments moments;
    double speedMps = undefined; ///< the mean wind, which is not the signal's mean where that is a pressure
    Increments increments;       ///< of pairs within the block

    double intensity() const { return moments.deviation / speedMps; }
};

inline constexpr double usualBlockS = 600;
inline constexpr std::size_t shortestBlockLength = 200;

/// In samples: ten minutes, or a twelfth of a shorter record, or less so that its files divide evenly.
std::size_t defaultBlockLength(const Series& series);

/// Blocks of which under 80 % is valid, or which are constant, are left out.
/// `speed` has the same segments as `series`, at any rate; without it the signal's own mean is the speed.
std::vector<WindBlock> windBlocks(const Series& series, const std::optional<Series>& speed,
                                  std::size_t blockLength, const std::vector<std::size_t>& lags,
                                  const Progress& progress = {});

/// The middle of the class of this width, centred on a multiple of it, that holds `speedMps`.
inline double classCentre(double speedMps, double widthMps)
{
    return std::floor(speedMps / widthMps + 0.5) * widthMps;
}

/// Blocks by the centres of their classes of wind speed. Those without a speed are left out.
using SpeedClasses = std::map<double, std::vector<WindBlock>>;
SpeedClasses speedClassesOf(std::span<const WindBlock> blocks, double widthMps);

/// The increments of several blocks together.
struct PooledIncrements {
    Increments increments;
    Bands shapeFactorBand; ///< by a jackknife over the blocks; it needs four
};

/// With `normalised`, each block's increments are first divided by its standard deviation
/// (Morales, Wächter and Peinke).
PooledIncrements pool(std::span<const WindBlock> blocks, bool normalised);

/// s² = 4 λ² of Schaffarczyk and Jeromin (2018), at its largest over the lags with at least 100 pairs.
double largestShapeParameter(const Increments& increments);
/// The same at the default lags of a series, in one pass.
double largestShapeParameter(const Series& series, const Progress& progress = {});
/// From this s², a record counts as an event of high shape factor.
inline constexpr double highShapeParameter = 2;

/// How many of the blocks reach it.
std::size_t highShapeCount(std::span<const WindBlock> blocks);

} // namespace gustbench
