#pragma once

#include "core/devices/simulated/SimulatedSensors.h"
#include "core/devices/simulated/SimulatedShafts.h"

#include <atomic>
#include <mutex>
#include <optional>

namespace gustbench {

/// The one world that the simulated devices share. Its time passes only in advance(). Thread-safe.
class SimulatedTunnel {
public:
    SimulatedTunnel(const TunnelSpec& tunnel, SimulationSpec spec, InjectedFaults faults,
                    double probeToRotorM, std::uint64_t seed);

    const InjectedFaults& faults() const { return m_faults; }
    std::vector<ChannelInfo> channels() const { return SimulatedSensors::channelsOf(m_spec); }

    void loadGrid(const std::shared_ptr<const Protocol>& protocol);
    void loadFan(const std::shared_ptr<const Protocol>& protocol);
    void moveShafts(std::span<const double> anglesDeg);
    void setFan(double speed);
    void moveProbe(double distanceM);

    /// Back to time 0. The flow settles on the first step of whatever is loaded when time next advances.
    void rewind();
    std::vector<SampleBlock> advance(std::size_t steps);

    double timeS() const { return real(m_steps) * Streamline::stepS; }
    std::vector<double> anglesDeg() const;
    std::vector<float> takeActualDeg();
    double fanSpeed() const;
    double probeDistanceM() const;
    std::size_t shaftCount() const { return m_tunnel.grid.shaftCount(); }
    /// The shaft that the fault `stalled-shaft` stops.
    std::size_t stallingShaft() const { return shaftCount() / 4; }

private:
    void settle();
    void step(double nowS, std::span<SampleBlock> blocks);
    void reportAngles(double nowS);
    double fanSetPoint(double nowS) const;
    double loadedFanWindMps() const;

    mutable std::mutex m_mutex;
    TunnelSpec m_tunnel;
    const SimulationSpec m_spec;
    const InjectedFaults m_faults;
    const double m_probeToRotorM;
    const std::uint64_t m_seed;

    SimulatedShafts m_shafts;
    std::shared_ptr<const Protocol> m_gridProtocol;
    std::shared_ptr<const Protocol> m_fanProtocol;
    double m_manualFan = 0;
    double m_fanSpeed = 0;
    double m_fanWindMps = 0;
    std::optional<SimulatedSensors> m_sensors;

    std::atomic<std::size_t> m_steps = 0;
    std::vector<std::size_t> m_delivered;
    std::size_t m_reportedSteps = 0;
    std::vector<float> m_actualDeg;
};

} // namespace gustbench
