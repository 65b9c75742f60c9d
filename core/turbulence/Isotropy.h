#pragma once

#include "core/turbulence/CrossSpectrum.h"
#include "core/turbulence/ScaleOptions.h"

namespace gustbench {

/// A component across the wind against the one along it.
struct Isotropy {
    /// What the last three ratios are in isotropic turbulence.
    static constexpr double inertialRatioIfIsotropic = 4.0 / 3;

    BandedValue deviationRatio; ///< along over across
    BandedCurve spectralRatio;  ///< across over along, against the frequency
    BandedCurve structureRatio; ///< the same for S₂, against the lag; without a band
    BandedValue inertialRatio;  ///< the spectral ratio's geometric mean over the fit range, if there is one
    bool acrossHasMean = false; ///< too large a one for a component across the wind
};

/// `cross` is that of the two, in this order. The fit range is that of `along`.
Isotropy isotropyOf(const SignalStatistics& along, const SignalStatistics& across, const CrossSpectrum& cross,
                    const ScaleOptions& options);

/// The largest value less the smallest, over the size of their mean; undefined unless they share a sign.
double relativeSpread(std::span<const double> values);

} // namespace gustbench
