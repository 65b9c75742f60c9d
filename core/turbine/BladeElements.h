#pragma once

#include "core/turbine/Rotor.h"

// Blade element momentum theory, with Prandtl's tip loss and Buhl's (2005) correction for high induction.

namespace gustbench {

/// The largest power coefficient that a free rotor can have.
inline constexpr double betzLimit = 16.0 / 27;

struct BladeElement {
    double radiusM = 0;
    double attackDeg = 0;
    double axialInduction = 0;
    double tangentialInduction = 0;
    bool beyondPolar = false; ///< its angle of attack lies outside the table
};

struct RotorState {
    double tipSpeedRatio = 0;
    double pitchDeg = 0; ///< positive towards feather
    double powerCoefficient = 0;
    double thrustCoefficient = 0;
    std::vector<BladeElement> elements;
};

RotorState rotorStateOf(const Rotor& rotor, double tipSpeedRatio, double pitchDeg);

/// At the tip speed ratio, up to 20, that gives the most power.
RotorState bestRotorState(const Rotor& rotor, double pitchDeg);

/// K of torque = K ω², in N m s², which holds the rotor at that state in any wind.
double controllerConstant(double radiusM, double densityKgM3, double powerCoefficient, double tipSpeedRatio);

/// The power coefficient on an even grid.
struct PowerSurface {
    std::vector<double> tipSpeedRatios;
    std::vector<double> pitchesDeg;
    std::vector<double> values; ///< [pitch * tip speed ratios + ratio]

    static PowerSurface of(const Rotor& rotor, std::vector<double> tipSpeedRatios,
                           std::vector<double> pitchesDeg);
    /// Bilinear. Below the first ratio the torque stays as it is there; beyond the other edges, the power.
    double operator()(double tipSpeedRatio, double pitchDeg) const;
};

} // namespace gustbench
