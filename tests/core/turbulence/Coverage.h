#pragma once

#include "core/base/Json.h"
#include "tests/core/turbulence/KnownSignals.h"

#include <map>

// How often the 95 % bands of `analyze` hold the truth.

namespace gustbench::test {

/// An Ornstein-Uhlenbeck process with a time of 10 samples, whose kicks have an amplitude exp(ω). ω is
/// another such process, with a time of 30 samples and the variance `intermittency`. All its moments have
/// closed forms.
struct ModulatedProcess {
    static constexpr double mean = 10, deviation = 1, time = 10, amplitudeTime = 30;
    double intermittency = 0;

    std::vector<double> samples(std::size_t count, std::uint64_t seed) const
    {
        const double memory = std::exp(-1 / time);
        OrnsteinUhlenbeck logAmplitude(amplitudeTime, 1, Random(seed, 1));
        std::vector<double> values = whiteNoise(count + 200, seed);
        double value = 0;
        for (double& sample : values) {
            value = memory * value +
                    std::sqrt(1 - square(memory)) *
                        std::exp(std::sqrt(intermittency) * logAmplitude.next() - intermittency) * sample;
            sample = mean + deviation * value;
        }
        return {values.begin() + 200, values.end()};
    }

    /// Given ω an increment is Gaussian, so S₄ / 3 S₂² is the mean of exp(4 cov ω) over pairs of its kicks.
    double shapeFactor(int lag) const
    {
        const auto weight = [=](int age) {
            return square(std::exp(-age / time) - (age >= lag ? std::exp((lag - age) / time) : 0));
        };
        double sum = 0, total = 0;
        for (int first = 0; first < lag + 150; ++first) {
            for (int second = 0; second < lag + 150; ++second) {
                sum += weight(first) * weight(second) *
                       std::exp(4 * intermittency * std::exp(-std::abs(first - second) / amplitudeTime));
                total += weight(first) * weight(second);
            }
        }
        return std::log(sum / total) / 4;
    }
};

/// The share of the records whose band covers, by statistic. A missing band does not cover.
inline std::map<QString, double> coverageOf(const ModulatedProcess& process, std::size_t records,
                                            std::size_t samples)
{
    const std::array lags{1, 10, 100};
    const std::array truths{process.shapeFactor(lags[0]), process.shapeFactor(lags[1]),
                            process.shapeFactor(lags[2])};
    std::map<QString, double> shares;
    const auto count = [&](const QString& name, const std::optional<Range>& band, double truth) {
        shares[name] += (band && band->contains(truth)) / real(records);
    };
    for (std::uint64_t seed = 1; seed <= records; ++seed) {
        const Analysed result("analyze", {recordOf(process.samples(samples, seed), 1000)},
                              {{"lags", QJsonArray{lags[0], lags[1], lags[2]}}}, {"overview"});
        count("mean", result.finding("mean").band, ModulatedProcess::mean);
        count("std", result.finding("std").band, ModulatedProcess::deviation);
        const std::vector<double> low = numbersOf(result["increments"]["shape_factor_low"]),
                                  high = numbersOf(result["increments"]["shape_factor_high"]);
        for (std::size_t i = 0; i < lags.size(); ++i)
            count(QString("shape factor at lag %1").arg(lags[i]), Range{low[i], high[i]}, truths[i]);
    }
    return shares;
}

} // namespace gustbench::test
