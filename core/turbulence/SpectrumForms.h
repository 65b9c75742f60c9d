#pragma once

#include "core/signal/Banded.h"
#include "core/turbulence/Spectrum.h"

namespace gustbench {

// The forms in which a spectrum is reported.

/// The density of a binned spectrum against the frequency, with its chi-squared band.
BandedCurve bandedSpectrum(const Spectrum& binned);

/// The same variance against `perHz` times the frequency.
BandedCurve againstMultiple(BandedCurve spectrum, double perHz);
/// E(k) against k = 2π f / U, by Taylor's hypothesis.
BandedCurve wavenumberSpectrum(const BandedCurve& spectrum, double speedMps);
/// Against the reduced frequency π l f / U.
BandedCurve reducedSpectrum(const BandedCurve& spectrum, double lengthM, double speedMps);
/// Times f^(5/3), which is level in an inertial range.
BandedCurve timesFiveThirds(const BandedCurve& spectrum);
/// Times f / σ², whose area against ln f is 1.
BandedCurve premultiplied(const BandedCurve& spectrum, double deviation);

/// The root mean square above a frequency, from evenly spaced bins; undefined from the last bin on.
double rmsAbove(const Spectrum& spectrum, double frequencyHz);
/// The share of a variance that evenly spaced bins hold. The rest is slower than one window.
double resolvedVarianceShare(const Spectrum& spectrum, double deviation);

} // namespace gustbench
