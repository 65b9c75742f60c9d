#include "core/devices/simulated/SimulatedSensors.h"

namespace gustbench {
namespace {

constexpr std::size_t samplesPerTurbineStep = 4;
constexpr double turbineRateHz = Streamline::rateHz / samplesPerTurbineStep;
constexpr std::size_t stepsPerSlowSample = 10;
constexpr double slowRateHz = 100;

enum Stream : std::uint64_t {
    TurbineStream = 1000,
    TemperatureStream,
    FirstLineStream = 2000,
    FirstWireStream = 3000
};
enum ChannelAfterWires { Power, RotorSpeed, Torque, Pitch, Pitot, Temperature };

std::vector<Streamline> linesOf(const TunnelSpec& tunnel, const SimulationSpec& spec,
                                std::span<const double> closures, double fanWindMps, std::uint64_t seed)
{
    std::vector<Streamline> lines;
    for (const double offsetM : spec.wireOffsetsM)
        lines.emplace_back(tunnel, spec, offsetM, closures, fanWindMps, seed, FirstLineStream + lines.size());
    return lines;
}

void append(SampleBlock& block, double value)
{
    block.samples.push_back(static_cast<float>(value));
}

} // namespace

SimulatedSensors::SimulatedSensors(const TunnelSpec& tunnel, const SimulationSpec& spec, double probeToRotorM,
                                   std::span<const double> closures, double fanWindMps, std::uint64_t seed)
    : m_probeToRotorM(probeToRotorM > 0 ? probeToRotorM : 0), m_rotorRadiusM(spec.turbine.radiusM),
      m_lines(linesOf(tunnel, spec, closures, fanWindMps, seed)),
      m_convectionMps(fanWindMps * m_lines[0].steadyRatio(closures)), m_rotorWindMps(m_convectionMps),
      m_pitotMps(m_convectionMps), m_toRotor(nearestCount(10 * turbineRateHz), m_convectionMps),
      m_turbine(spec.turbine, 1 / turbineRateHz, m_convectionMps, Random(seed, TurbineStream)),
      m_temperatureDrift(600, 1 / slowRateHz, Random(seed, TemperatureStream))
{
    for (std::size_t wire = 0; wire < m_lines.size(); ++wire)
        m_wires.emplace_back(wire, Random(seed, FirstWireStream + wire));
}

std::vector<ChannelInfo> SimulatedSensors::channelsOf(const SimulationSpec& spec)
{
    std::vector<ChannelInfo> channels;
    for (std::size_t wire = 0; wire < spec.wireOffsetsM.size(); ++wire)
        channels.push_back({QString("hw%1").arg(wire + 1), "V", Streamline::rateHz,
                            wire == 0 ? QString("u") : QString("u%1").arg(wire + 1),
                            SimulatedHotWire(wire, Random(0)).calibration()});
    channels.insert(channels.end(), {{"power", "W", turbineRateHz},
                                     {"rotor_speed", "rpm", turbineRateHz},
                                     {"torque", "N m", turbineRateHz},
                                     {"pitch", "°", slowRateHz},
                                     {"pitot", "m/s", slowRateHz},
                                     {"temperature", "°C", slowRateHz}});
    return channels;
}

void SimulatedSensors::setDistance(double distanceM)
{
    for (Streamline& line : m_lines)
        line.setDistance(distanceM);
}

void SimulatedSensors::driveTurbine(std::span<const double> windMps, std::span<SampleBlock> blocks)
{
    constexpr double sweepingTimeS = 0.5;   // large eddies carry the small ones along
    constexpr double smoothingRadii = 0.15; // the disc averages over eddies smaller than itself
    constexpr double turbineStepS = 1 / turbineRateHz;
    for (std::size_t first = 0; first < windMps.size(); first += samplesPerTurbineStep) {
        m_convectionMps += (windMps[first] - m_convectionMps) * turbineStepS / sweepingTimeS;
        const double carrierMps = std::max(m_convectionMps, 0.01);
        const double arrivedMps =
            m_toRotor.step(windMps[first], m_probeToRotorM / carrierMps * turbineRateHz);
        m_rotorWindMps +=
            (arrivedMps - m_rotorWindMps) * turbineStepS * carrierMps / (smoothingRadii * m_rotorRadiusM);

        const SimulatedTurbine::Reading reading = m_turbine.step(m_rotorWindMps);
        append(blocks[Power], reading.powerW);
        append(blocks[RotorSpeed], reading.speedRpm);
        append(blocks[Torque], reading.torqueNm);
        if (first == 0 && m_steps % stepsPerSlowSample == 0)
            append(blocks[Pitch], reading.pitchDeg);
    }
}

void SimulatedSensors::step(std::span<const double> closures, double fanWindMps,
                            std::span<SampleBlock> blocks)
{
    constexpr double temperatureDriftK = 0.1;
    constexpr double pitotLagS = 0.2;
    const std::span<SampleBlock> others = blocks.subspan(m_wires.size());
    if (m_steps % stepsPerSlowSample == 0) {
        m_temperatureC =
            SimulatedHotWire::calibrationTemperatureC + temperatureDriftK * m_temperatureDrift.next();
        append(others[Pitot], m_pitotMps);
        append(others[Temperature], m_temperatureC);
    }

    std::array<double, Streamline::samplesPerStep> windMps{};
    for (std::size_t wire = 0; wire < m_wires.size(); ++wire) {
        m_lines[wire].step(closures, fanWindMps, windMps);
        for (const double wind : windMps)
            append(blocks[wire],
                   wire == 0 && m_firstWireBroken ? 0 : m_wires[wire].volts(wind, m_temperatureC));
        if (wire == 0) {
            m_pitotMps += (windMps[0] - m_pitotMps) * Streamline::stepS / pitotLagS;
            driveTurbine(windMps, others);
        }
    }
    ++m_steps;
}

} // namespace gustbench
