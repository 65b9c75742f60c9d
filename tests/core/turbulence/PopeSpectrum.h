#pragma once

#include "core/base/Numbers.h"
#include "core/signal/Fft.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Random.h"

#include <functional>
#include <map>

// Gaussian records with the longitudinal spectrum of Pope's model (2000, eq. 6.246), and filters for them.

namespace gustbench::test {

/// The share of the power that passes at a frequency.
using PowerGain = std::function<double(double)>;

inline PowerGain butterworth(int order, double cutoffHz)
{
    return [=](double f) { return 1 / (1 + std::pow(f / cutoffHz, 2 * order)); };
}

/// Of order 4, with half the power at the cut-off.
inline PowerGain bessel(double cutoffHz)
{
    return [=](double f) {
        const Complex s(0, 2.114 * f / cutoffHz);
        return std::norm(105.0 / ((((s + 10.0) * s + 45.0) * s + 105.0) * s + 105.0));
    };
}

/// Of order 5, with a ripple of 0.5 dB.
inline PowerGain chebyshev(double cutoffHz)
{
    return [=](double f) {
        const double x = f / cutoffHz;
        return 1 / (1 + 0.122 * square(((16 * x * x - 20) * x * x + 5) * x));
    };
}

struct PopeSpectrum {
    static constexpr double speed = 10, dissipation = 10, lengthM = 0.5, viscosity = 1.5e-5, rateHz = 20000;

    static double kolmogorovLengthM() { return std::pow(std::pow(viscosity, 3) / dissipation, 0.25); }
    static double variance()
    {
        return 2.0 / 3 * integral([](double) { return 1; });
    }
    static double taylorLengthM() { return std::sqrt(15 * viscosity * variance() / dissipation); }
    static double reynoldsTaylor() { return std::sqrt(variance()) * taylorLengthM() / viscosity; }
    static double integralLengthM() { return pi * longitudinal(0) / (2 * variance()); }

    /// E₁₁ (eq. 6.216)
    static double longitudinal(double k1)
    {
        return integral([=](double k) { return k > k1 ? (1 - square(k1 / k)) / k : 0; });
    }

    /// A periodic record. What lies above half the rate is folded down, as sampling does.
    static std::vector<double> samples(std::size_t count, std::uint64_t seed, const PowerGain& gain = {})
    {
        return drawn(amplitudes(count, gain), seed);
    }

    /// The root mean square of each bin of a record's transform.
    static std::vector<double> amplitudes(std::size_t count, const PowerGain& gain = {})
    {
        constexpr double lowestHz = 0.01, perEFold = 40;
        static const std::vector<double> logDensities = [] {
            std::vector<double> table(600);
            for (std::size_t i = 0; i < table.size(); ++i)
                table[i] = std::log(longitudinal(2 * pi * lowestHz * std::exp(real(i) / perEFold) / speed) *
                                    2 * pi / speed);
            return table;
        }();
        const auto density = [&](double f) {
            return std::exp(sampleAt(logDensities, std::log(std::max(f / lowestHz, 1.0)) * perEFold)) *
                   (gain ? gain(f) : 1);
        };
        std::vector<double> sizes(count / 2 + 1);
        for (std::size_t bin = 0; bin < sizes.size(); ++bin) {
            const double f = real(bin) * rateHz / real(count);
            sizes[bin] = std::sqrt((density(f) + density(rateHz - f)) * rateHz * real(count) / 2);
        }
        return sizes;
    }

    static std::vector<double> drawn(const std::vector<double>& amplitudes, std::uint64_t seed)
    {
        const std::size_t count = 2 * (amplitudes.size() - 1);
        Random random(seed);
        std::vector<Complex> spectrum;
        spectrum.reserve(amplitudes.size());
        for (const double size : amplitudes)
            spectrum.push_back(Complex{random.normal(), random.normal()} * (size / std::numbers::sqrt2));
        spectrum.front() = speed * real(count) + std::numbers::sqrt2 * spectrum.front().real();
        return samplesOf(spectrum, count);
    }

private:
    /// Of the energy spectrum times `weightAt` the wavenumber.
    static double integral(const std::function<double(double)>& weightAt)
    {
        constexpr double step = 0.01;
        static const std::map<double, double> energies = [] {
            std::map<double, double> parts;
            for (int i = -700; i < 1200; ++i) {
                const double k = std::exp(i * step), kL = k * lengthM, kEta = k * kolmogorovLengthM();
                parts[k] = 1.5 * std::pow(dissipation, 2.0 / 3) * std::pow(k, -5.0 / 3) *
                           std::pow(kL / std::sqrt(square(kL) + 6.78), 11.0 / 3) *
                           std::exp(-5.2 * (std::pow(std::pow(kEta, 4) + std::pow(0.4, 4), 0.25) - 0.4)) * k *
                           step;
            }
            return parts;
        }();
        double sum = 0;
        for (const auto& [k, energy] : energies)
            sum += energy * weightAt(k);
        return sum;
    }
};

} // namespace gustbench::test
