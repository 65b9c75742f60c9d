#pragma once

#include "core/turbulence/Autocorrelation.h"
#include "core/turbulence/FilterEdge.h"
#include "core/turbulence/SpectralShape.h"

namespace gustbench {

// Estimators of the scales of turbulence, as times; Taylor's hypothesis turns them into lengths.
// Each is undefined where the record does not allow it.

/// S₂ = C₂ (ε r)^(2/3), and the longitudinal spectrum E(k) = C₁ ε^(2/3) k^(-5/3) that goes with it.
inline constexpr double structureConstant = 2.0;
inline constexpr double spectrumConstant = structureConstant / 4.02;
/// Measurements of both lie within this share of them (Pope 2000, section 6.2).
inline constexpr double constantsUncertainty = 0.15;

/// E(f → 0) / (4 σ²) from the bins below 0.05 / `integralTimeS`.
struct Plateau {
    double timeS = undefined;
    double freedom = 0;
};
Plateau integralTimeFromSpectrum(const BasicStatistics& basics, double integralTimeS);
/// The integral of a exp(-τ / T), fitted where the correlation falls from 0.8 to 1/e.
double integralTimeFromExponential(const Autocorrelation& correlation);
/// Trapezoids under 1 - S₂ / (2 σ²) over the rising `lags`, until it falls to `level` or reaches `longestS`.
double integralTimeFromStructure(const Sums& sums, std::span<const std::size_t> lags, double level,
                                 double longestS);

/// The lags over which sqrt(σ² τ² / S₂) is extrapolated to τ = 0.
struct TaylorFit {
    std::vector<std::size_t> lags;
    double noiseVariance = 0;         ///< taken off S₂ twice, and off σ²
    double steepestSlope = undefined; ///< of ln S₂ against ln τ: 2 where the signal is smooth
    std::optional<FilterEdge> filter;
    double shortfall = undefined; ///< of the gradients' variance, against what the inertial range dissipates

    /// Whether the samples are close enough for gradients to be right, and for them to mean anything at all.
    bool resolved() const { return steepestSlope > 1.65 && !smoothedByFilter(); }
    bool possible() const { return steepestSlope > 1.1; }
    /// And not by viscosity.
    bool smoothedByFilter() const { return filter && filter->hidesGradients(); }
    /// The factor by which the gradients' true variance may exceed that of a resolved fit. It allows for
    /// twice what the spacing of the samples hides of Pope's spectrum, and for twice a filter's loss or
    /// the shortfall, which a filter too gentle to recognise causes.
    double hiddenGradients() const
    {
        return 1 + 0.8 * square(2 - steepestSlope) +
               std::fmax(filter ? 2 * filter->gradientLoss : 0, shortfall);
    }
    /// sqrt(σ² τ² / S₂) at any lags.
    std::vector<double> apparentTimesS(const Sums& sums, std::span<const std::size_t> atLags) const;
    /// Its square against τ², to which it is proportional at first.
    Line line(const Sums& sums) const;
    double timeS(const Sums& sums) const { return std::sqrt(line(sums).intercept); }
};

/// Unless `lagS` is given, it starts where noise no longer matters.
TaylorFit planTaylorFit(const BasicStatistics& basics, std::span<const std::size_t> lags,
                        const SpectralShape& shape, std::optional<Range> lagS = {});
/// σ over the root mean square of the first differences per time.
double taylorTimeFromGradient(const Sums& sums);
/// The mean square of du/dt from the spectrum above its floor.
double gradientVarianceFromSpectrum(const Spectrum& spectrum, const SpectralShape& shape);

/// (S₂ / C₂)^(3/2) / r and (5/4) S₃ / r at each lag: both level off at the dissipation rate.
std::vector<double> compensatedSecondOrder(const Increments& increments, double speedMps);
std::vector<double> compensatedThirdOrder(const Increments& increments, double speedMps);
/// (E k^(5/3) / C₁)^(3/2) at each bin, likewise.
std::vector<double> compensatedSpectrum(const Spectrum& binned, double speedMps);

/// Of the defined `values` whose `positions` lie in `range`.
Moments momentsWithin(std::span<const double> positions, std::span<const double> values, Range range);

/// ζₙ / ζ₃ by extended self-similarity: the slope of ln ⟨|u|ⁿ⟩ against ln ⟨|u|³⟩ over the lags within `lagS`.
double relativeExponent(const Increments& increments, int order, Range lagS);
/// Kolmogorov 1962.
constexpr double logNormalExponent(double order, double mu)
{
    return order / 3 - mu * order * (order - 3) / 18;
}

} // namespace gustbench
