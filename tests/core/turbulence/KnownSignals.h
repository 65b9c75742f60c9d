#pragma once

#include "core/analysis/Analysis.h"
#include "core/signal/Fft.h"
#include "core/signal/OrnsteinUhlenbeck.h"

// Signals whose statistics follow from how they are made, and a short way to analyse them.

namespace gustbench::test {

inline std::vector<double> whiteNoise(std::size_t count, std::uint64_t seed, double mean = 0,
                                      double deviation = 1)
{
    Random random(seed);
    std::vector<double> samples(count);
    for (double& sample : samples)
        sample = mean + deviation * random.normal();
    return samples;
}

/// Turns noise of variance 1 into a periodic signal with this one-sided density and mean.
inline std::vector<double> coloured(const std::vector<double>& noise, double rateHz, double mean,
                                    const std::function<double(double)>& densityAt)
{
    std::vector<Complex> spectrum = spectrumOf(noise);
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin)
        spectrum[bin] *= std::sqrt(densityAt(real(bin) * rateHz / real(noise.size())) * rateHz / 2);
    spectrum[0] += mean * real(noise.size());
    return samplesOf(spectrum, noise.size());
}

/// Noise of variance 1 whose log amplitude has the variance (μ/9) ln 2 in each octave of time.
inline std::vector<double> intermittentNoise(std::size_t count, std::uint64_t seed, double mu, int octaves)
{
    const double variance = mu / 9 * std::numbers::ln2;
    std::vector<OrnsteinUhlenbeck> processes;
    processes.reserve(octaves);
    for (int octave = 0; octave < octaves; ++octave)
        processes.emplace_back(std::pow(2.0, octave), 1, Random(seed, octave + 1));
    std::vector<double> samples = whiteNoise(count, seed);
    for (double& sample : samples) {
        double sum = 0;
        for (OrnsteinUhlenbeck& process : processes)
            sum += process.next();
        sample *= std::exp(std::sqrt(variance) * sum - variance * octaves);
    }
    return samples;
}

/// A von Kármán spectrum with Pao's viscous end, whose 15 ν ∫ k² E dk equals the ε of its inertial range.
struct ModelSpectrum {
    static constexpr double speed = 10, dissipation = 1, viscosity = 1.5e-5, lowest = 2, constant = 2 / 4.02,
                            rateHz = 20000;
    static inline const double eta = std::pow(std::pow(viscosity, 3) / dissipation, 0.25);
    static inline const double variance = constant * std::pow(lowest, -2.0 / 3) * std::sqrt(pi) / 2 *
                                          std::tgamma(1.0 / 3) / std::tgamma(5.0 / 6);

    static double energy(double k)
    {
        return constant * std::pow(square(k) + square(lowest), -5.0 / 6) *
               std::exp(-11.25 * constant * std::pow(k * eta, 4.0 / 3));
    }
    static std::vector<double> samples(std::uint64_t seed, double share = 1, double mean = speed)
    {
        return coloured(whiteNoise(1 << 20, seed), rateHz, mean,
                        [=](double f) { return share * energy(2 * pi * f / speed) * 2 * pi / speed; });
    }
};

inline Record recordOf(std::vector<double> samples, double rateHz, const QString& unit = "m/s")
{
    return {.path = "made-up.csv",
            .title = "made-up",
            .channels = {Channel::of("u", unit, rateHz, std::move(samples))}};
}

/// The sections of an analysis, run as its command would.
struct Analysed {
    Analysed(const QString& id, std::vector<Record> records, const QJsonObject& values = {},
             const QStringList& only = {})
    {
        const Analysis analysis = analysisById(id);
        const AnalysisInput input(std::move(records));
        for (const Method& method : analysis.methods) {
            if (!only.isEmpty() && !only.contains(method.id))
                continue;
            sections.push_back(runMethod(method, input, Settings(analysis.parameters, values)));
            for (const QString& key : sections.back().json.keys())
                json[key] = sections.back().json[key];
            warnings += sections.back().warnings.join(u'\n') + u'\n';
            failures += sections.back().failure;
        }
    }

    QJsonValue operator[](const QString& key) const { return json[key]; }
    double number(const QString& key) const { return json[key].toDouble(undefined); }
    Finding finding(const QString& key) const
    {
        for (const Section& section : sections)
            for (const Finding& each : section.findings)
                if (each.key == key)
                    return each;
        return {};
    }

    std::vector<Section> sections;
    QJsonObject json;
    QString warnings;
    QString failures;
};

} // namespace gustbench::test
