#pragma once

#include "core/turbine/BinnedCurve.h"
#include "core/turbine/LangevinCurve.h"
#include "core/turbine/WindowMeans.h"

namespace gustbench {

/// What one record brings to a binned power curve.
struct PowerChannels {
    Channel wind;
    Channel power;
    std::optional<Channel> densityKgM3; ///< in all records, or in none
};

/// Brings the means to a reference air density, after IEC 61400-12-1.
struct DensityCorrection {
    std::optional<double> densityKgM3; ///< where no channel gives it; with neither, nothing is corrected
    double referenceKgM3 = 1.225;
    bool stallRegulated = false; ///< the power is scaled instead of the wind

    bool operator==(const DensityCorrection&) const = default;
};

struct BinningOptions {
    double binWidth = 0.5;
    double averageS = 0; ///< 0 bins the samples as they are
    DensityCorrection correction;

    bool operator==(const BinningOptions&) const = default;
};

/// The power curve by the method of bins.
struct BinnedPower {
    Quantity x;
    Quantity y;
    double binWidth = 0;
    double averageS = 0;
    std::size_t count = 0; ///< of the means that were binned
    double meanDensityKgM3 = undefined;
    std::vector<CurveBin> bins;
    Scatter means;
};

/// There is at least one record.
BinnedPower binnedPowerOf(std::span<const PowerChannels> records, const BinningOptions& options,
                          const Progress& progress = {});

/// `averageS`, or the length of whole samples where that differs by over 0.1 %.
double averagingInWholeSamplesS(const PowerChannels& record, double averageS);
/// The longer of 600 s and 12 s that fits into the records ten times, in whole samples; else 0.
double suggestAveragingS(std::span<const PowerChannels> records);

} // namespace gustbench
