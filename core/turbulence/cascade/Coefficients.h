#pragma once

#include "core/turbulence/cascade/CascadeModel.h"
#include "core/turbulence/cascade/Trajectories.h"

#include <optional>

namespace gustbench {

struct CoefficientEstimate {
    double scale = 0; ///< in samples
    CascadeCoefficients value;
    CascadeCoefficients error; ///< half the 95 % band, by a jackknife over parts of the record
};

/// The Kramers-Moyal coefficients at one scale.
struct CoefficientsAtScale {
    struct Bin {
        double u = 0;
        std::array<double, 3> value{}; ///< D1, D2 and D4
        std::array<double, 3> error{}; ///< half their 95 % bands
    };

    std::vector<Bin> bins; ///< the populated ones
    /// From conditional moments over steps of one to two Markov lengths, extrapolated to no step.
    /// Absent at scales below three Markov lengths.
    std::optional<CoefficientEstimate> limit;
    /// Those that make the steps of one Markov length most likely under propagate(). They belong to the
    /// middle of the step.
    CoefficientEstimate refined;
    double fourthOverSecond = undefined; ///< ⟨D4⟩ / ⟨D2⟩²
    double likelihoodGain = undefined;   ///< of `refined` over `limit`, in ln p for each step
};

/// `scale` is at least twice `markovStep`.
CoefficientsAtScale estimateAtScale(const Trajectories& trajectories, std::size_t scale,
                                    std::size_t markovStep);

/// The short-time propagator: a Gaussian for the next increment, after the scale has shrunk by `ratio`.
struct Propagated {
    double mean = 0;
    double variance = 0;
};
Propagated propagate(const CascadeCoefficients& coefficients, double u, double ratio);

/// A law for each coefficient against the scale over `largeScale`. Undefined with fewer than two usable
/// estimates.
std::array<ScaleLaw, 4> fitScaleLaws(std::span<const CoefficientEstimate> estimates, double largeScale);

} // namespace gustbench
