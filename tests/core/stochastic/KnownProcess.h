#pragma once

#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/signal/Record.h"

namespace gustbench::test {

/// A Langevin process with known coefficients under an Ornstein-Uhlenbeck wind, by plain Euler steps.
struct KnownProcess {
    static double steadyPower(double wind) { return 123 * wind * wind * wind / 216; }

    double rateHz = 100;
    double durationS = 1800;
    double meanWind = 6;
    double windDeviation = 0.7;
    double windTimeS = 5;
    double relaxationRate = 0.75;
    double d2 = 20;
    /// By default it relaxes towards steadyPower().
    std::function<double(double wind, double power)> d1;

    /// With the channels `u` and `power`.
    Record record(std::uint64_t seed) const
    {
        const double stepS = 1 / rateHz;
        const std::vector<double> wind = OrnsteinUhlenbeck(windTimeS, stepS, Random(seed))
                                             .take(nearestCount(durationS * rateHz), meanWind, windDeviation);
        Random noise(seed, 1);
        std::vector<double> power;
        double now = steadyPower(wind.front());
        for (const double speed : wind) {
            power.push_back(now);
            now += stepS * (d1 ? d1(speed, now) : relaxationRate * (steadyPower(speed) - now)) +
                   std::sqrt(2 * d2 * stepS) * noise.normal();
        }
        return {
            .path = QString("process %1").arg(seed),
            .channels = {Channel::of("u", "m/s", rateHz, wind), Channel::of("power", "W", rateHz, power)}};
    }
};

} // namespace gustbench::test
