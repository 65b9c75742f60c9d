#pragma once

#include "core/signal/Banded.h"
#include "core/signal/Histogram.h"
#include "core/turbulence/IncrementPdf.h"
#include "core/turbulence/cascade/CascadeFit.h"
#include "core/turbulence/cascade/FokkerPlanck.h"

namespace gustbench {

// A fitted cascade held against its record. The fit's model must be usable.

/// The Fokker-Planck solution and the measured increments at one scale.
struct SolvedScale {
    std::size_t scale = 0;
    ScaledHistogram measured;
    double measuredShapeFactor = undefined;
    FokkerPlanckSolution solution;
    double distance = undefined; ///< the largest difference between the two distribution functions
};

/// The measured PDF at the large scale, carried down through the fitted scales to the model's smallest.
struct SolutionCheck {
    std::vector<SolvedScale> scales; ///< falling
    double largestDistance = undefined;
    bool missesTails = false; ///< the shape factors at the smallest scale differ by over 0.08
};

SolutionCheck checkSolution(const CascadeSamples& samples, const CascadeFit& fit, double rateHz);

/// Where one step down leads from one value of the increment.
struct ConditionalStep {
    int start = 0; ///< in standard deviations
    Propagated expected;
    BinnedDensity measured;
};

/// From -2, 0 and 2 at the fit's scale of this index, as far as fifty steps start there.
std::vector<ConditionalStep> checkPropagator(const CascadeSamples& samples, const CascadeFit& fit,
                                             std::size_t index);

/// The entropy of the trajectories, and the integral fluctuation theorem.
struct EntropyCheck {
    enum class Verdict {
        Holds,
        Fails,
        Unconverged, ///< one trajectory carries over a tenth of the mean
    };

    Entropies entropies;
    BandedValue theorem; ///< ⟨exp(-ΔS)⟩
    BandedValue meanEntropy;
    BandedValue negativePercent;
    BandedCurve runningTheorem; ///< against the number of trajectories; without a band
    Verdict verdict = Verdict::Holds;

    static EntropyCheck of(Entropies entropies);
};

EntropyCheck checkEntropy(const CascadeSamples& samples, const CascadeFit& fit, double rateHz,
                          const Progress& progress = {});

/// A surrogate as long as the record, up to 2²¹ samples, with its statistics.
struct SurrogateCheck {
    Channel wind;      ///< without a name or a unit
    Spectrum spectrum; ///< binned, and only up to the model's smallest scale
    Increments increments;
    double deviationRatio = undefined; ///< surrogate over measured
};

SurrogateCheck checkSurrogate(const CascadeModel& model, const BasicStatistics& measured, std::uint64_t seed);

/// The density of `values` in the bins of a ScaledHistogram about `centre`; undefined in empty ones.
BinnedDensity densityAbout(std::span<const double> values, double centre);

} // namespace gustbench
