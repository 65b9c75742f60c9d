#pragma once

#include "core/signal/Banded.h"
#include "core/signal/Series.h"
#include "core/turbulence/Spectrum.h"

namespace gustbench {

/// Welch's estimates for two signals, in logarithmic bins.
struct CrossSpectrum {
    Spectrum first;
    Spectrum second;
    std::vector<Complex> cross;     ///< of conj(first) second: its phase falls where the second comes later
    double correlation = undefined; ///< of the samples themselves
    double covariance = undefined;
    double delayS = undefined; ///< of the second behind the first, at the peak of their cross-correlation

    /// The magnitude-squared coherence, which a delay between the signals does not lower.
    std::vector<double> coherence;
    /// What unrelated signals stay below 95 % of the time.
    std::vector<double> chanceCoherence() const;
    Bands coherenceBand() const;
    std::vector<double> magnitude() const;
    /// Undefined where chance could give a cross-spectrum of this magnitude.
    std::vector<double> significantPhaseDeg() const;
};

/// Uses the times at which both have a sample. They have the same rate, and segments that start together.
CrossSpectrum crossSpectrumOf(const Series& first, const Series& second, std::size_t welchLength,
                              const Progress& progress = {});

} // namespace gustbench
