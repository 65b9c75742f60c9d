#pragma once

#include "core/base/Numbers.h"

#include <QJsonObject>

#include <array>
#include <optional>
#include <span>

namespace gustbench {

/// D1 = -γ u and D2 = α - δ u + β u² at one scale, for -r ∂p/∂r = -∂(D1 p)/∂u + ∂²(D2 p)/∂u².
struct CascadeCoefficients {
    double gamma = undefined;
    double alpha = undefined;
    double delta = undefined;
    double beta = undefined;

    double drift(double u) const { return -gamma * u; }
    /// A fitted parabola may dip to zero where there were no data, so it is kept above a tenth of α.
    double diffusion(double u) const { return std::max(alpha - delta * u + beta * u * u, alpha / 10); }
    bool usable() const { return alpha > 0 && std::isfinite(gamma + alpha + delta + beta); }
};

inline constexpr std::array cascadeMembers{&CascadeCoefficients::gamma, &CascadeCoefficients::alpha,
                                           &CascadeCoefficients::delta, &CascadeCoefficients::beta};
inline constexpr std::array cascadeKeys{"gamma", "alpha", "delta", "beta"};

/// a xᵇ + c
struct ScaleLaw {
    double a = 0;
    double b = 1;
    double c = 0;

    double operator()(double x) const { return a * std::pow(x, b) + c; }
    static ScaleLaw fit(std::span<const double> x, std::span<const double> y,
                        std::span<const double> weights);
};

/// A cascade from a large scale to a small one. Increments are in units of √2 times `deviation`.
struct CascadeModel {
    double mean = 0;
    double deviation = 1;
    double largeScaleS = 1;
    double smallScaleS = 1;
    double largeScaleVariance = 1; ///< of the increments there
    double largeScaleShapeFactor = 0;
    std::array<ScaleLaw, 4> laws; ///< of the scale over the large one, in the order of cascadeMembers
    QString unit;                 ///< of `mean` and `deviation`
    /// The Markov length in whose steps the coefficients were fitted, and are carried down. A model that was
    /// saved without one is solved as a continuous diffusion, so that its recipes keep their angles.
    std::optional<double> markovStepS;

    CascadeCoefficients at(double scaleS) const;
    /// False when α is not above zero at every scale.
    bool usable() const;

    QJsonObject toJson() const;
    /// Takes the model, or the whole output of the `cascade` command. Throws an Error on a bad one.
    static CascadeModel fromJson(const QJsonObject& json);
};

} // namespace gustbench
