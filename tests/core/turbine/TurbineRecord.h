#pragma once

#include "core/devices/simulated/SimulatedTurbine.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/signal/Record.h"

namespace gustbench::test {

inline TurbineSpec turbineSpec(const QString& variant)
{
    return TurbineSpec::from(Settings(TurbineSpec::schema(), {{"turbine", variant}}));
}

/// The simulated turbine straight in an Ornstein-Uhlenbeck wind, without the tunnel, at 500 Hz.
inline Record turbineRecord(const QString& variant, double intensity, double durationS,
                            std::uint64_t seed = 1, double meanWind = 6)
{
    constexpr double rateHz = 500;
    const std::vector<double> wind =
        OrnsteinUhlenbeck(2, 1 / rateHz, Random(seed))
            .take(nearestCount(durationS * rateHz), meanWind, intensity * meanWind);
    SimulatedTurbine turbine(turbineSpec(variant), 1 / rateHz, wind.front(), Random(seed, 1));
    std::vector<double> power;
    std::vector<double> speed;
    std::vector<double> torque;
    for (const double windMps : wind) {
        const SimulatedTurbine::Reading reading = turbine.step(windMps);
        power.push_back(reading.powerW);
        speed.push_back(reading.speedRpm);
        torque.push_back(reading.torqueNm);
    }
    return {.path = variant + ".h5",
            .title = variant,
            .channels = {Channel::of("u", "m/s", rateHz, wind), Channel::of("power", "W", rateHz, power),
                         Channel::of("rotor_speed", "rpm", rateHz, speed),
                         Channel::of("torque", "N m", rateHz, torque)},
            .isRun = true,
            .simulated = true};
}

} // namespace gustbench::test
