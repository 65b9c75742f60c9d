#pragma once

#include "core/turbulence/LengthScales.h"

namespace gustbench {

/// The dissipation rate in m²/s³, by each estimator. All assume isotropy.
struct DissipationRates {
    ScaleEstimate secondOrder;         ///< the peak of the compensated S₂
    ScaleEstimate thirdOrder;          ///< the four-fifths law
    ScaleEstimate spectrum;            ///< the level of the inertial range
    ScaleEstimate taylor;              ///< 15 ν σ² / λ²
    ScaleEstimate dissipationSpectrum; ///< 15 ν ∫ k² E dk
    ScaleSummary summary;
    bool hasInertialRange = false;
};

/// The rates, and what follows from their median and from the lengths.
struct Dissipation {
    DissipationRates rates;
    BandedValue kolmogorovLengthM;
    Range kolmogorovSpreadM;                ///< from the extremes of the rates
    BandedValue reynoldsIntegral;           ///< σ L / ν
    BandedValue reynoldsMean;               ///< U L / ν
    BandedValue reynoldsTaylor;             ///< σ λ / ν, where λ is resolved
    double reynoldsTaylorBound = undefined; ///< the same, where λ is only an upper bound
    BandedValue reynoldsTaylorInertial;     ///< σ² √(15 / ν ε), with ε from the level of the spectrum
    double coefficient = undefined;         ///< ε L / σ³
};

/// The signal is a speed in m/s, and has a spectrum.
Dissipation dissipationOf(const SignalStatistics& signal, const ScaleOptions& options);

/// 15 ν k² E(k) against the wavenumber in rad/m.
BandedCurve dissipationSpectrumOf(const SignalStatistics& signal, const ScaleOptions& options);

/// The compensated S₂ and S₃ against the lag. Both are level at the dissipation rate in an inertial range.
struct DissipationPlateaus {
    BandedCurve secondOrder;
    std::vector<double> thirdOrder;
};

DissipationPlateaus dissipationPlateausOf(const SignalStatistics& signal, const ScaleOptions& options);

} // namespace gustbench
