#pragma once

#include "core/signal/Random.h"
#include "core/signal/Record.h"

#include <algorithm>

namespace gustbench::test {

/// A large turbine with a known curve and the faults of real records. It shares nothing with the simulator.
/// Its power relaxes in 5 s under an Ornstein-Uhlenbeck wind of 8 ± 1.2 m/s and 20 s.
struct FieldTurbine {
    static constexpr double meanWind = 8;
    static constexpr double windDeviation = 1.2;
    static constexpr double relaxationS = 5;

    double rateHz = 10; ///< a divisor of 20
    double durationS = 4 * 3600;
    double d2 = 100;            ///< kW²/s
    double ripple = 0;          ///< the amplitudes of 1P and of 3P, as shares of the power
    double turnS = 4.3;         ///< at 1000 kW
    bool variableSpeed = false; ///< the rotor's speed goes as the cube root of the power
    double noiseKw = 0;
    double ratedWind = infinity;
    double correlation = 1; ///< of the probe's wind with the rotor's
    double delayS = 0;      ///< from the probe to the rotor

    double steadyKw(double wind) const { return 1000 * std::pow(std::min(wind, ratedWind) / meanWind, 3); }

    /// With the channels `wind` and `power`.
    Record record(std::uint64_t seed) const
    {
        constexpr double stepS = 0.05;
        const double windKept = std::exp(-stepS / 20);
        const double powerKept = std::exp(-stepS / relaxationS);
        const std::size_t stride = nearestCount(1 / (rateHz * stepS));
        Random random(seed);
        const auto advance = [&](double& gust) {
            gust = windKept * gust + std::sqrt(1 - square(windKept)) * random.normal();
        };
        double atRotor = random.normal();
        double elsewhere = random.normal();
        double steady = steadyKw(meanWind + windDeviation * atRotor);
        double now = steady;
        double azimuth = 0;
        std::vector<double> wind;
        std::vector<double> power;
        for (std::size_t step = 0; real(step) * stepS < durationS; ++step) {
            if (step % stride == 0) {
                wind.push_back(meanWind + windDeviation * (correlation * atRotor +
                                                           std::sqrt(1 - square(correlation)) * elsewhere));
                power.push_back(now * (1 + ripple * (std::sin(azimuth) + std::sin(3 * azimuth + 1))) +
                                noiseKw * random.normal());
            }
            advance(atRotor);
            advance(elsewhere);
            const double before = steady;
            steady = steadyKw(meanWind + windDeviation * atRotor);
            now = powerKept * now + (1 - powerKept) * (before + steady) / 2 +
                  std::sqrt(d2 * relaxationS * (1 - square(powerKept))) * random.normal();
            azimuth += 2 * pi * stepS / turnS * (variableSpeed ? std::cbrt(now / 1000) : 1);
        }
        wind.erase(wind.begin(), wind.begin() + std::lround(delayS * rateHz));
        power.resize(wind.size());
        return {.path = "turbine.csv",
                .channels = {Channel::of("wind", "m/s", rateHz, wind),
                             Channel::of("power", "kW", rateHz, power)}};
    }
};

} // namespace gustbench::test
