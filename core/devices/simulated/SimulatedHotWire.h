#pragma once

#include "core/signal/Random.h"

#include <QJsonObject>

namespace gustbench {

/// A constant-temperature anemometer behind a 16-bit converter.
class SimulatedHotWire {
public:
    static constexpr double calibrationTemperatureC = 20;

    /// No two wires are quite alike.
    SimulatedHotWire(std::size_t index, const Random& random)
        : m_random(random), m_stillAirV2(1.45 + 0.01 * static_cast<double>(index))
    {
    }

    /// As measured in a calibration unit beforehand.
    QJsonObject calibration() const
    {
        return {{"format", 1}, {"kind", "king"}, {"a", m_stillAirV2}, {"b", cooling}, {"n", exponent}};
    }

    double volts(double windMps, double airTemperatureC)
    {
        constexpr double overheatK = 200;
        constexpr double ownPlumeMps = 0.03;
        constexpr double noiseV = 1e-4;
        constexpr double resolutionV = 5.0 / 65536;
        // A wire cannot tell the flow's direction.
        const double squaredSpeed = windMps * windMps + ownPlumeMps * ownPlumeMps;
        const double heating = 1 - (airTemperatureC - calibrationTemperatureC) / overheatK;
        const double exactV =
            std::sqrt(heating * (m_stillAirV2 + cooling * std::pow(squaredSpeed, exponent / 2)));
        return std::rint((exactV + noiseV * m_random.normal()) / resolutionV) * resolutionV;
    }

private:
    static constexpr double cooling = 0.81;
    static constexpr double exponent = 0.45;

    Random m_random;
    double m_stillAirV2;
};

} // namespace gustbench
