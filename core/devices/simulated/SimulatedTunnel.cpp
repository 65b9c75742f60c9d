#include "core/devices/simulated/SimulatedTunnel.h"

#include "core/signal/Interpolation.h"

#include <numeric>
#include <utility>

namespace gustbench {

SimulatedTunnel::SimulatedTunnel(const TunnelSpec& tunnel, SimulationSpec spec, InjectedFaults faults,
                                 double probeToRotorM, std::uint64_t seed)
    : m_tunnel(tunnel), m_spec(std::move(spec)), m_faults(std::move(faults)), m_probeToRotorM(probeToRotorM),
      m_seed(Random(seed, m_spec.seed).bits()), m_shafts(tunnel.grid, m_spec.shaftLagS)
{
}

void SimulatedTunnel::loadGrid(const std::shared_ptr<const Protocol>& protocol)
{
    const std::scoped_lock lock(m_mutex);
    m_gridProtocol = protocol;
    m_shafts.follow(protocol);
    m_shafts.settle();
}

void SimulatedTunnel::loadFan(const std::shared_ptr<const Protocol>& protocol)
{
    const std::scoped_lock lock(m_mutex);
    m_fanProtocol = protocol;
    m_fanSpeed = protocol->fan.front();
}

// While nothing acquires, time stands still, so manual commands take effect at once.
void SimulatedTunnel::moveShafts(std::span<const double> anglesDeg)
{
    const std::scoped_lock lock(m_mutex);
    m_gridProtocol.reset();
    m_shafts.moveTo(anglesDeg);
    if (!m_sensors)
        m_shafts.settle();
}

void SimulatedTunnel::setFan(double speed)
{
    const std::scoped_lock lock(m_mutex);
    m_fanProtocol.reset();
    m_manualFan = speed;
    if (!m_sensors)
        m_fanSpeed = speed;
}

void SimulatedTunnel::moveProbe(double distanceM)
{
    const std::scoped_lock lock(m_mutex);
    m_tunnel.probeDistanceM = distanceM;
    if (m_sensors)
        m_sensors->setDistance(distanceM);
}

void SimulatedTunnel::rewind()
{
    const std::scoped_lock lock(m_mutex);
    m_sensors.reset();
    m_steps = 0;
    m_shafts.settle();
    m_fanSpeed = fanSetPoint(0);
}

double SimulatedTunnel::fanSetPoint(double nowS) const
{
    return m_fanProtocol ? sampleAt(m_fanProtocol->fan, nowS * m_fanProtocol->rateHz) : m_manualFan;
}

/// A grid that closes as a whole throttles the tunnel, which is why protocols hold the blockage.
double SimulatedTunnel::loadedFanWindMps() const
{
    constexpr double throttling = 0.3;
    const std::span<const double> closures = m_shafts.closures();
    const double closure = std::reduce(closures.begin(), closures.end()) / real(closures.size());
    return m_spec.fullFanWindMps * m_fanSpeed * (1 - throttling * (closure - 0.5));
}

void SimulatedTunnel::settle()
{
    constexpr std::size_t leadInSteps = 2000;
    m_fanWindMps = loadedFanWindMps();
    m_sensors.emplace(m_tunnel, m_spec, m_probeToRotorM, m_shafts.closures(), m_fanWindMps, m_seed);
    std::vector<SampleBlock> discarded(channels().size());
    for (std::size_t i = 0; i < leadInSteps; ++i)
        m_sensors->step(m_shafts.closures(), m_fanWindMps, discarded);
    m_delivered.assign(discarded.size(), 0);
    m_reportedSteps = 0;
    m_actualDeg.clear();
}

void SimulatedTunnel::reportAngles(double nowS)
{
    if (!m_gridProtocol || m_faults.grid.strikes(QLatin1String("lost-link"), nowS))
        return;
    const double due = (nowS + Streamline::stepS) * m_gridProtocol->rateHz - 1e-6;
    for (; m_reportedSteps < m_gridProtocol->steps() && real(m_reportedSteps) < due; ++m_reportedSteps)
        for (std::size_t shaft = 0; shaft < shaftCount(); ++shaft)
            m_actualDeg.push_back(static_cast<float>(m_shafts.angleDeg(shaft)));
}

void SimulatedTunnel::step(double nowS, std::span<SampleBlock> blocks)
{
    constexpr double airLagS = 0.3;
    if (m_faults.grid.strikes(QLatin1String("stalled-shaft"), nowS))
        m_shafts.stall(stallingShaft());
    if (m_faults.acquisition.strikes(QLatin1String("broken-wire"), nowS))
        m_sensors->breakFirstWire();
    const double setPoint = m_faults.fan.strikes(QLatin1String("tripped"), nowS) ? 0 : fanSetPoint(nowS);

    reportAngles(nowS);
    m_shafts.step(nowS, Streamline::stepS);
    m_fanSpeed += (setPoint - m_fanSpeed) * Streamline::stepS / m_spec.fanLagS;
    m_fanWindMps += (loadedFanWindMps() - m_fanWindMps) * Streamline::stepS / airLagS;
    m_sensors->step(m_shafts.closures(), m_fanWindMps, blocks);
}

std::vector<SampleBlock> SimulatedTunnel::advance(std::size_t steps)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_sensors)
        settle();
    std::vector<SampleBlock> blocks(m_delivered.size());
    for (std::size_t i = 0; i < steps; ++i, ++m_steps)
        step(timeS(), blocks);
    for (std::size_t channel = 0; channel < blocks.size(); ++channel) {
        blocks[channel].channel = channel;
        blocks[channel].first = m_delivered[channel];
        m_delivered[channel] += blocks[channel].samples.size();
    }
    std::erase_if(blocks, [](const SampleBlock& block) { return block.samples.empty(); });
    return blocks;
}

std::vector<double> SimulatedTunnel::anglesDeg() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<double> angles(shaftCount());
    for (std::size_t shaft = 0; shaft < angles.size(); ++shaft)
        angles[shaft] = m_shafts.angleDeg(shaft);
    return angles;
}

std::vector<float> SimulatedTunnel::takeActualDeg()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_actualDeg, {});
}

double SimulatedTunnel::fanSpeed() const
{
    const std::scoped_lock lock(m_mutex);
    return m_fanSpeed;
}

double SimulatedTunnel::probeDistanceM() const
{
    const std::scoped_lock lock(m_mutex);
    return m_tunnel.probeDistanceM;
}

} // namespace gustbench
