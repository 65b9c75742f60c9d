#pragma once

#include "core/base/Settings.h"

namespace gustbench {

/// Where a shaft sits in the grid, seen from downstream.
struct ShaftPlace {
    bool vertical = true;
    int line = 0; ///< from the left for a vertical shaft, from the top for a horizontal one
    int half = 0; ///< in a split grid: 0 for the upper or left half, 1 for the other
};

/// The grid as its data sheet gives it. Shafts are numbered line by line, vertical ones first.
struct GridSpec {
    int columns = 0;
    int rows = 0;
    bool split = false; ///< each line is two shafts that meet in the middle
    double meshM = 0;
    double flapM = 0; ///< the flap's diagonal
    Range blockage;   ///< all open to all closed, as fractions
    double updateRateHz = 0;
    double maxAngleDeg = 0; ///< when flapping
    double maxSpeedDegPerS = 0;
    double maxAccelerationDegPerS2 = 0;
    double maxBlockage = 0;
    bool canRotate = false;

    static Schema schema();
    static GridSpec from(const Settings& settings);

    std::size_t shaftCount() const;
    ShaftPlace placeOf(std::size_t shaft) const;
    /// Across the grid from its centre, to the right or downwards.
    double offsetM(std::size_t shaft) const;
    /// +1 or -1, opposite to both neighbours', so that the flow is not deflected.
    int signOf(std::size_t shaft) const;
    double widthM() const;
    /// The blockage at a mean |sin| of all shaft angles.
    double blockageAt(double closure) const { return blockage.low + blockage.width() * closure; }
    double reducedFrequency(double frequencyHz, double windMps) const
    {
        return pi * flapM * frequencyHz / windMps;
    }
};

struct FanSpec {
    double maxSpeed = 0;    ///< 0 to 1
    double maxRatePerS = 0; ///< the fastest change of the set point

    static Schema schema();
    static FanSpec from(const Settings& settings);
};

/// A place across the tunnel at which the wind is measured.
struct ProbePoint {
    QString channel = "u";
    double yM = 0; ///< from the centre line towards the higher-numbered vertical shafts
    double zM = 0; ///< up from the centre line
};

/// All that design code may know of a tunnel without measuring it.
struct TunnelSpec {
    GridSpec grid;
    FanSpec fan;
    double probeDistanceM = 0;                    ///< downstream of the grid
    std::vector<ProbePoint> probes{ProbePoint{}}; ///< never empty
};

} // namespace gustbench
