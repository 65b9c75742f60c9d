#pragma once

#include "core/turbine/WindowMeans.h"

namespace gustbench {

// Where a turbine works, from means over `averageS`. Each takes the channels of one or more records, and
// leaves out the windows in which one of them is missing.

struct RotorChannels {
    Channel windMps;
    Channel powerW;
    Channel speedRpm;
};

struct CoefficientOptions {
    double radiusM = undefined;
    double densityKgM3 = 1.225;
    double averageS = 0;
};

/// The mean power over the wind's mean power, against the tip speed ratio.
struct PowerCoefficients {
    Scatter points;
    double medianCoefficient = undefined;
    double medianTipSpeedRatio = undefined;
};

PowerCoefficients powerCoefficientsOf(std::span<const RotorChannels> records,
                                      const CoefficientOptions& options, const Progress& progress = {});

struct ShaftChannels {
    Channel speedRpm;
    Channel load; ///< the torque in N m, or the power in W
    bool loadIsPower = false;
};

/// The torque in N m against the speed in rpm, wherever the rotor turns.
Scatter torqueBySpeedOf(std::span<const ShaftChannels> records, double averageS,
                        const Progress& progress = {});

/// How often the rotor turns: 1P.
struct RotorFrequency {
    double medianHz = undefined;
    Range usualHz{undefined, undefined}; ///< where it stays for 90 % of the time
};

RotorFrequency rotorFrequencyOf(std::span<const Channel> speedsRpm, double averageS,
                                const Progress& progress = {});

} // namespace gustbench
