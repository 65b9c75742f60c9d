#include "core/devices/simulated/SimulatedTurbine.h"

#include "core/base/Text.h"
#include "core/signal/Interpolation.h"
#include "core/turbine/BladeElements.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double idlingRadPerS = 0.5; // a rotor at rest would never start
constexpr double featheredDeg = 90;

/// Where `falling` crosses zero between `low` and `high`, or the end that comes nearest.
double rootOf(const std::function<double(double)>& falling, double low, double high)
{
    for (int halving = 0; halving < 50; ++halving)
        (falling((low + high) / 2) > 0 ? low : high) = (low + high) / 2;
    return low;
}

/// The rotor gives its shape alone. The controller is tuned to its best point, and keeps its speeds.
TurbineSpec withBladeElements(TurbineSpec spec, const Rotor& rotor)
{
    const double usualTorqueNm = spec.generatorTorqueNm(spec.torqueControlRpm.high * radPerSPerRpm);
    const RotorState best = bestRotorState(rotor, 0);
    spec.designTipSpeedRatio = best.tipSpeedRatio;
    spec.designPowerCoefficient = best.powerCoefficient;
    spec.ratedTorqueNm *= spec.generatorTorqueNm(spec.torqueControlRpm.high * radPerSPerRpm) / usualTorqueNm;
    spec.powerCoefficient = PowerSurface::of(rotor, linearSpace(0.25, 20, 80), linearSpace(0, 40, 21));
    return spec;
}

} // namespace

Schema TurbineSpec::schema()
{
    return {Parameter::choice("turbine", Text::tr("Turbine"),
                              {{"baseline", Text::tr("Baseline")},
                               {"heavy", Text::tr("Heavy rotor: 1.5 times the inertia")},
                               {"detuned", Text::tr("Detuned controller: 0.6 times the torque")},
                               {"blade-element", Text::tr("Blade element rotor")}}),
            Parameter::of(Parameter::Type::File, "rotor", Text::tr("Rotor file"))
                .folded()
                .explained(Text::tr(
                    "For the blade element rotor, which is scaled to 0.9 m. Default: the example."))};
}

TurbineSpec TurbineSpec::ofRotorFile(const QString& path)
{
    return withBladeElements({.rotorFile = path}, Rotor::load(path));
}

TurbineSpec TurbineSpec::from(const Settings& settings)
{
    TurbineSpec spec;
    if (settings.text("turbine") == "blade-element") {
        spec = ofRotorFile(settings.text("rotor"));
        if (!(spec.designPowerCoefficient > 0.05))
            settings.refuse("rotor", Text::tr("gives next to no power at a pitch of 0°"));
        return spec;
    }
    if (settings.has("rotor"))
        settings.refuse("rotor", Text::tr("needs the turbine “blade-element”"));
    if (settings.text("turbine") == "heavy")
        spec.inertiaKgM2 *= 1.5;
    if (settings.text("turbine") == "detuned")
        spec.torqueFactor = 0.6;
    // A smooth hill with its top at the design point, from which pitching takes power away.
    spec.powerCoefficient = [best = spec.designPowerCoefficient,
                             design = spec.designTipSpeedRatio](double tipSpeedRatio, double pitchDeg) {
        const double x = tipSpeedRatio / design;
        return x * (best * (4 * std::sqrt(x) - 3 * x) - 0.02 * pitchDeg * (1 + pitchDeg / 20));
    };
    return spec;
}

double TurbineSpec::aerodynamicTorqueNm(double windMps, double speedRadPerS, double pitchDeg) const
{
    const double wind = std::max(windMps, 0.05);
    const double windPowerW = airDensityKgM3 / 2 * pi * square(radiusM) * wind * wind * wind;
    return windPowerW * powerCoefficient(speedRadPerS * radiusM / wind, pitchDeg) / speedRadPerS;
}

double TurbineSpec::generatorTorqueNm(double speedRadPerS) const
{
    const double constant = torqueFactor * controllerConstant(radiusM, airDensityKgM3, designPowerCoefficient,
                                                              designTipSpeedRatio);
    const double rpm = speedRadPerS / radPerSPerRpm;
    const double torqueNm =
        constant * square(std::clamp(rpm, torqueControlRpm.low, torqueControlRpm.high) * radPerSPerRpm);
    if (rpm < torqueControlRpm.low)
        return torqueNm * std::max(rpm - cutInRpm, 0.0) / (torqueControlRpm.low - cutInRpm);
    const double transition = (rpm - torqueControlRpm.high) / (ratedRpm - torqueControlRpm.high);
    return std::lerp(torqueNm, ratedTorqueNm, std::clamp(transition, 0.0, 1.0));
}

double TurbineSpec::steadySpeedRadPerS(double windMps) const
{
    return rootOf(
        [&](double speed) { return aerodynamicTorqueNm(windMps, speed, 0) - generatorTorqueNm(speed); },
        idlingRadPerS, ratedRpm * radPerSPerRpm);
}

double TurbineSpec::steadyPowerW(double windMps) const
{
    const double speedRadPerS = steadySpeedRadPerS(windMps);
    return speedRadPerS * generatorTorqueNm(speedRadPerS);
}

SimulatedTurbine::SimulatedTurbine(TurbineSpec spec, double stepS, double windMps, const Random& random)
    : m_spec(std::move(spec)), m_stepS(stepS), m_random(random),
      m_speedRadPerS(m_spec.steadySpeedRadPerS(windMps))
{
    m_pitchDeg = m_pitchIntegralDeg = rootOf(
        [&](double pitchDeg) {
            return m_spec.aerodynamicTorqueNm(windMps, m_speedRadPerS, pitchDeg) - m_spec.ratedTorqueNm;
        },
        0, featheredDeg);
}

void SimulatedTurbine::controlPitch()
{
    constexpr double proportionalDegPerRadPerS = 2.7;
    constexpr double integralDegPerRad = 4.2;
    constexpr double actuatorLagS = 0.05;
    constexpr double fastestDegPerS = 60;
    // Pitched blades react more strongly, so the gains fall with the pitch.
    const double excessRadPerS = (m_speedRadPerS - m_spec.ratedRpm * radPerSPerRpm) / (1 + m_pitchDeg / 4);
    m_pitchIntegralDeg =
        std::clamp(m_pitchIntegralDeg + integralDegPerRad * excessRadPerS * m_stepS, 0.0, featheredDeg);
    const double wantedDeg =
        std::clamp(m_pitchIntegralDeg + proportionalDegPerRadPerS * excessRadPerS, 0.0, featheredDeg);
    m_pitchDeg +=
        m_stepS * std::clamp((wantedDeg - m_pitchDeg) / actuatorLagS, -fastestDegPerS, fastestDegPerS);
    if (wantedDeg == 0 && m_pitchDeg < 1e-6)
        m_pitchDeg = 0;
}

SimulatedTurbine::Reading SimulatedTurbine::step(double windMps)
{
    constexpr double ripple = 0.004;
    constexpr double torqueNoiseNm = 0.003;
    controlPitch();
    const double brakingNm = m_spec.generatorTorqueNm(m_speedRadPerS);
    const double drivingNm = m_spec.aerodynamicTorqueNm(windMps, m_speedRadPerS, m_pitchDeg);
    m_speedRadPerS =
        std::max(m_speedRadPerS + m_stepS * (drivingNm - brakingNm) / m_spec.inertiaKgM2, idlingRadPerS);
    m_azimuthRad += m_speedRadPerS * m_stepS;
    if (m_azimuthRad > pi)
        m_azimuthRad -= 2 * pi;

    const double torqueNm =
        brakingNm * (1 + ripple * std::sin(m_azimuthRad)) + torqueNoiseNm * m_random.normal();
    return {torqueNm * m_speedRadPerS, m_speedRadPerS / radPerSPerRpm, torqueNm, m_pitchDeg};
}

} // namespace gustbench
