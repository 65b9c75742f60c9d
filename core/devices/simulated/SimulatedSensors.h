#pragma once

#include "core/devices/Devices.h"
#include "core/devices/simulated/SimulatedHotWire.h"
#include "core/devices/simulated/Streamline.h"

namespace gustbench {

/// The test section and all that measures in it: hot-wires, turbine, Pitot tube and thermometer.
class SimulatedSensors {
public:
    SimulatedSensors(const TunnelSpec& tunnel, const SimulationSpec& spec, double probeToRotorM,
                     std::span<const double> closures, double fanWindMps, std::uint64_t seed);

    static std::vector<ChannelInfo> channelsOf(const SimulationSpec& spec);

    /// Advances by Streamline::stepS and appends to one block for each channel.
    void step(std::span<const double> closures, double fanWindMps, std::span<SampleBlock> blocks);
    void setDistance(double distanceM);
    void breakFirstWire() { m_firstWireBroken = true; }

private:
    void driveTurbine(std::span<const double> windMps, std::span<SampleBlock> blocks);

    double m_probeToRotorM;
    double m_rotorRadiusM;
    std::vector<Streamline> m_lines;
    std::vector<SimulatedHotWire> m_wires;
    double m_convectionMps;
    double m_rotorWindMps;
    double m_pitotMps;
    DelayLine m_toRotor;
    SimulatedTurbine m_turbine;
    OrnsteinUhlenbeck m_temperatureDrift;
    double m_temperatureC = SimulatedHotWire::calibrationTemperatureC;
    std::size_t m_steps = 0;
    bool m_firstWireBroken = false;
};

} // namespace gustbench
