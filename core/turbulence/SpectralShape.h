#pragma once

#include "core/turbulence/Spectrum.h"

#include <optional>

namespace gustbench {

/// No exponent is fitted by default over a range whose ends differ by less than this factor.
inline constexpr double narrowestFit = 3;

inline bool wideEnoughToFit(Range range)
{
    return range.high >= narrowestFit * range.low * (1 - 1e-9);
}

/// Where a spectrum scales, and where it drowns in noise.
struct SpectralShape {
    double noiseDensity = undefined; ///< of a flat floor at the highest frequencies
    double noiseOnsetHz = undefined; ///< above this the floor outweighs the signal
    bool white = false;              ///< flat throughout, so that no floor can be told from the signal
    /// The longest stretch in which a polynomial through the log spectrum is nearly straight and falls like
    /// turbulence (Neuhaus 2022, section 4.2).
    std::optional<Range> scalingHz;
    /// The scaling range, if it is wide enough for an exponent.
    std::optional<Range> fitHz;

    /// The root mean square of white noise at the level of the floor.
    double noiseRms(double rateHz) const { return std::sqrt(noiseDensity * rateHz / 2); }
    /// D, the width of the scaling range.
    double scalingDecades() const
    {
        return scalingHz ? std::log10(scalingHz->high / scalingHz->low) : undefined;
    }
};

SpectralShape shapeOf(const Spectrum& binned, double rateHz);

/// The 95 % band of fitSpectralSlope(), from the scatter of the bins or their own variance, whichever is
/// more. Where the spectrum bends within the range, it also reaches the slopes of both halves.
std::optional<Range> spectralSlopeBand(const Spectrum& binned, Range frequencyHz);

/// The integral of fᵖ (density - floor) over the evenly spaced bins within `frequencyHz`.
double spectralMoment(const Spectrum& spectrum, int power, Range frequencyHz, double floor = 0);

struct Tone {
    double frequencyHz = 0;
    double rms = 0; ///< above the spectrum around it
};

/// The significant lines at 50 and 60 Hz and at their second and third harmonics.
std::vector<Tone> mainsHum(const Spectrum& spectrum);

} // namespace gustbench
