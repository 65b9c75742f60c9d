#pragma once

#include "core/base/Settings.h"
#include "core/signal/Random.h"

#include <functional>
#include <optional>

namespace gustbench {

/// The 1.8 m model turbine of Neuhaus (2022), or a variant of it.
struct TurbineSpec {
    double radiusM = 0.9;
    double inertiaKgM2 = 0.2;
    double airDensityKgM3 = 1.2;
    double designTipSpeedRatio = 7.5;
    double designPowerCoefficient = 0.373;
    double torqueFactor = 1; ///< times the controller constant that holds the design tip speed ratio
    double cutInRpm = 370;
    Range torqueControlRpm{410, 530};
    double ratedRpm = 550;
    double ratedTorqueNm = 4.3;
    /// Of tip speed ratio and pitch in degrees.
    std::function<double(double, double)> powerCoefficient;
    /// Of a blade element rotor; an empty name is the example.
    std::optional<QString> rotorFile;

    static Schema schema();
    static TurbineSpec from(const Settings& settings);
    static TurbineSpec ofRotorFile(const QString& path);

    double aerodynamicTorqueNm(double windMps, double speedRadPerS, double pitchDeg) const;
    /// What the controller asks of the generator while the blades are not pitched.
    double generatorTorqueNm(double speedRadPerS) const;
    double steadySpeedRadPerS(double windMps) const;
    double steadyPowerW(double windMps) const;
};

class SimulatedTurbine {
public:
    struct Reading {
        double powerW = 0;
        double speedRpm = 0;
        double torqueNm = 0;
        double pitchDeg = 0;
    };

    /// Starts at its steady state in `windMps`.
    SimulatedTurbine(TurbineSpec spec, double stepS, double windMps, const Random& random);
    Reading step(double windMps);

private:
    void controlPitch();

    TurbineSpec m_spec;
    double m_stepS;
    Random m_random;
    double m_speedRadPerS;
    double m_azimuthRad = 0;
    double m_pitchDeg = 0;
    double m_pitchIntegralDeg = 0;
};

} // namespace gustbench
