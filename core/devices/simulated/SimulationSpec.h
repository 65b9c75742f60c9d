#pragma once

#include "core/devices/simulated/SimulatedTurbine.h"
#include "core/protocol/TunnelSpec.h"

namespace gustbench {

/// The physics behind the rig key `simulation`. Design code must not read it: it has to measure.
struct SimulationSpec {
    std::uint64_t seed = 0;
    double fullFanWindMps = 0; ///< with the flaps at 40°
    double fanLagS = 0;
    double shaftLagS = 0;
    double dampingFactor = 0; ///< the gain is min(1, factor k^-exponent)
    double dampingExponent = 0;
    double intermittency = 0;
    std::vector<double> wireOffsetsM; ///< sideways from the centre line
    TurbineSpec turbine;

    static Schema schema();
    static SimulationSpec from(const Settings& settings);
};

/// A fault to rehearse, from the keys of a simulated device.
struct InjectedFault {
    QString kind = "none";
    double timeS = 0;

    bool strikes(QLatin1String wanted, double nowS) const { return nowS >= timeS && kind == wanted; }
};

struct InjectedFaults {
    InjectedFault grid;
    InjectedFault fan;
    InjectedFault acquisition;
};

} // namespace gustbench
