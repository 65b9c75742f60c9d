#pragma once

#include "core/analysis/Analysis.h"
#include "core/turbine/BinnedCurve.h"
#include "core/turbine/LangevinCurve.h"
#include "core/turbine/WindowMeans.h"

namespace gustbench {

/// `bin` and `average`.
Schema binningOptions();
Parameter averageOption();

/// The `average` of the settings. Else 12 s for a run; for other data the longer of 600 s and 12 s that fits
/// ten times, else 0.
double averagingTimeOf(const AnalysisInput& input, const Settings& settings);

/// Brings the means to a reference air density, after IEC 61400-12-1.
struct DensityCorrection {
    QString column;             ///< of the measured density; or else
    double density = undefined; ///< one value for all. With neither, nothing is corrected.
    double reference = 1.225;
    bool stallRegulated = false; ///< the power is scaled instead of the wind
};

struct BinnedPower {
    Quantity x;
    Quantity y;
    double binWidth = 0;
    double averageS = 0; ///< 0 when the samples are binned as they are
    std::size_t count = 0;
    double meanDensity = undefined;
    std::vector<CurveBin> bins;
    Scatter means;

    /// The bins with their 95 % intervals.
    Curve curve() const;
};

std::shared_ptr<const BinnedPower> binnedPowerOf(const AnalysisInput& input, const Settings& settings,
                                                 double averageS, const DensityCorrection& correction,
                                                 const Progress& progress);

} // namespace gustbench
