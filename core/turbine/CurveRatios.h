#pragma once

#include "core/turbine/BinnedPower.h"
#include "core/turbulence/Spectrum.h"

namespace gustbench {

// One turbine configuration's curves and spectra over those of a baseline.

/// The ratio at one wind or frequency.
struct PointRatio {
    double x = 0;
    Estimate ratio;
    Range band;
    bool significant = false; ///< at 5 % for the curve as a whole
};

/// At each point of the curve that the baseline reaches.
std::vector<PointRatio> curveRatiosOf(const LangevinCurve& curve, const LangevinCurve& baseline);
/// The same for the complete bins.
std::vector<PointRatio> curveRatiosOf(const BinnedPower& power, const BinnedPower& baseline);

/// The binned spectra of sixteen equal parts of a record.
struct PartSpectra {
    std::vector<Spectrum> parts; ///< empty ones where gaps leave no window
    Spectrum mean;               ///< over the others; empty without any

    /// Records with the same rate and `plannedSamples` get the same bins.
    static PartSpectra of(const Channel& channel, std::size_t plannedSamples, const Progress& progress = {});
};

/// The errors come from leaving out the same part of both records, so a wind that they share cancels.
/// Chi-squared errors would be far too small, as ripple and noise change with the operating point.
std::vector<PointRatio> spectralRatiosOf(const PartSpectra& spectra, const PartSpectra& baseline);

} // namespace gustbench
