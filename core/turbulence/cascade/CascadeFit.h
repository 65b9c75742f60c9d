#pragma once

#include "core/turbulence/BasicStatistics.h"
#include "core/turbulence/cascade/Coefficients.h"

namespace gustbench {

// From a record to its cascade model. Scales and steps are in samples.

/// -1 for a speed whose probe points against the wind, else 1. Increments are taken along the wind.
double windDirectionOf(const Moments& moments, bool signalIsSpeed);

/// The integral scale, but short enough for the samples to hold it fifty times. An undefined one gives that
/// limit.
std::size_t usableIntegralScale(const CascadeSamples& samples, double integralScale);

/// Wilcoxon's test at steps up to a third of the integral scale, and the Einstein-Markov length by it.
struct MarkovLength {
    std::vector<std::size_t> steps;
    std::vector<MarkovTest> tests;
    std::size_t step = 0; ///< the shortest that passes; 0 when no test was possible
    bool passed = false;  ///< else `step` is merely where the test came closest
};

MarkovLength markovLengthOf(const CascadeSamples& samples, std::size_t integralScale,
                            const Progress& progress = {});

struct CascadeFitOptions {
    std::size_t step = 1; ///< the Markov length
    std::size_t integralScale = 0;
    double direction = 1; ///< by which the samples were multiplied

    /// The integral scale, but at least six steps.
    std::size_t largeScale() const { return std::max(integralScale, 6 * step); }
    bool operator==(const CascadeFitOptions&) const = default;
};

/// The coefficients at up to 14 scales, and the model through the refined ones.
struct CascadeFit {
    enum class Failure {
        TooShort,        ///< for `fewestSteps` steps, or for six without a gap
        TooFewStretches, ///< as long as the large scale
    };
    static constexpr std::size_t fewestSteps = 300;

    std::optional<Failure> failure;
    std::size_t step = 0;
    std::vector<std::size_t> scales; ///< rising
    std::vector<CoefficientsAtScale> estimates;
    CascadeModel model; ///< without a unit, and not always usable

    /// Medians over the scales.
    double fourthOverSecond() const;
    double likelihoodGain() const;
    /// The index of the scale nearest to `scale`, among those of three steps or more. Default: the middle
    /// one.
    std::size_t indexNear(std::optional<double> scale) const;
};

CascadeFit fitCascade(const CascadeSamples& samples, const BasicStatistics& basics,
                      const CascadeFitOptions& options, const Progress& progress = {});

} // namespace gustbench
