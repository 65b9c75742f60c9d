#include "core/turbine/Ripple.h"

#include "core/signal/Fft.h"

#include <Eigen/Dense>

#include <algorithm>
#include <bit>

namespace gustbench {
namespace {

constexpr double bandsPerOctave = 8;
/// No rotor turns more slowly.
constexpr double longestTurnS = 20;
/// A ripple is left alone while the drift that it mimics is below this share of the true one.
constexpr double harmlessShare = 0.015;
/// The share of its variance that outlasts a mean over the usual turn, when the speed is a tenth off.
constexpr double leftByOneMean = 0.01;

/// The steps of y, less a fit that is cubic in x and linear in y.
struct Unexplained {
    std::vector<double> steps; ///< 0 where a sample is missing
    std::vector<double> x;     ///< less its mean, and likewise
    double pull = 0;           ///< the relaxation rate, per sample, times the variance of y at a given x
};

Unexplained unexplainedOf(std::span<const double> x, std::span<const double> y)
{
    const std::size_t size = y.size() - 2;
    const auto valid = [&](std::size_t at) {
        return std::abs(x[at + 1]) + std::abs(x[at + 2]) + std::abs(y[at]) + std::abs(y[at + 1]) +
                   std::abs(y[at + 2]) <
               1e30;
    };
    double count = 0;
    double sumX = 0;
    double sumY = 0;
    for (std::size_t at = 0; at < size; ++at) {
        if (valid(at)) {
            count += 1;
            sumX += x[at + 1];
            sumY += y[at];
        }
    }
    const double meanX = sumX / count;
    const double meanY = sumY / count;
    using Terms = Eigen::Matrix<double, 4, 1>;
    const auto termsAt = [&](std::size_t at) {
        const double wind = ((x[at + 1] + x[at + 2]) / 2 - meanX) / (std::abs(meanX) + 1);
        return Terms(1, wind, wind * wind, wind * wind * wind);
    };
    // The sample before a step stands in for y, as it shares no noise with the step.
    const auto valuesAt = [&](std::size_t at) {
        return Eigen::Vector3d(y[at] - meanY, (y[at + 1] + y[at + 2]) / 2 - meanY, y[at + 2] - y[at + 1]);
    };
    Eigen::Matrix4d normal = Eigen::Matrix4d::Zero();
    Eigen::Matrix<double, 4, 3> products = Eigen::Matrix<double, 4, 3>::Zero();
    Eigen::Vector3d withEarlier = Eigen::Vector3d::Zero();
    for (std::size_t at = 0; at < size; ++at) {
        if (valid(at)) {
            const Terms terms = termsAt(at);
            const Eigen::Vector3d values = valuesAt(at);
            normal += terms * terms.transpose();
            products += terms * values.transpose();
            withEarlier += values[0] * values;
        }
    }
    const Eigen::Matrix<double, 4, 3> byX = normal.ldlt().solve(products);
    withEarlier -= byX.transpose() * products.col(0);
    const double slope = withEarlier[2] / withEarlier[1];
    const Terms factors = byX.col(2) - slope * byX.col(1);

    Unexplained result{std::vector<double>(size), std::vector<double>(size), -withEarlier[2] / count};
    for (std::size_t at = 0; at < size; ++at) {
        if (valid(at)) {
            const Eigen::Vector3d values = valuesAt(at);
            result.steps[at] = values[2] - slope * values[1] - factors.dot(termsAt(at));
            result.x[at] = x[at + 1] - meanX;
        }
    }
    return result;
}

struct Band {
    double frequency = 0; ///< in cycles a sample; the centre of its power
    double width = 0;
    double density = 0;
    double lines = 0;
};

/// The periodogram from `lowest` up, in bands that hold enough lines for a steady mean.
std::vector<Band> bandsOf(const std::vector<double>& samples, double lowest)
{
    const std::size_t length = std::bit_ceil(samples.size());
    Fft fft(length);
    std::ranges::fill(fft.samples(), 0.0);
    const std::size_t taper = samples.size() / 8;
    for (std::size_t at = 0; at < samples.size(); ++at) {
        const std::size_t inside = std::min(at, samples.size() - 1 - at);
        fft.samples()[at] =
            samples[at] * (inside < taper ? square(std::sin(pi / 2 * real(inside) / real(taper))) : 1);
    }
    fft.forward();
    const std::span<const Complex> spectrum = fft.spectrum();
    const double filled = 0.85 * real(samples.size());
    std::vector<Band> bands;
    for (std::size_t first = std::max<std::size_t>(8, nearestCount(lowest * real(length)));;) {
        const std::size_t end =
            std::max(first + 12, nearestCount(real(first) * std::exp2(1 / bandsPerOctave)));
        if (end > spectrum.size())
            return bands;
        double power = 0;
        double moment = 0;
        for (std::size_t line = first; line < end; ++line) {
            power += std::norm(spectrum[line]);
            moment += std::norm(spectrum[line]) * real(line);
        }
        const double width = real(end - first) / real(length);
        bands.push_back(
            {moment / power / real(length), width, 2 * power / real(end - first) / filled, width * filled});
        first = end;
    }
}

struct Hump {
    double frequency = 0;
    double variance = 0; ///< of the signal whose steps these are
};

/// The peaks that stand `factor` times above the valleys on both sides, and further than chance would lift
/// them.
std::vector<Hump> humpsOf(const std::vector<Band>& bands, double factor)
{
    const auto reach = static_cast<std::ptrdiff_t>(bandsPerOctave);
    const std::ptrdiff_t size = std::ssize(bands);
    std::vector<Hump> humps;
    for (std::ptrdiff_t peak = 1; peak + 1 < size; ++peak) {
        const auto valley = [&](std::ptrdiff_t step) {
            std::ptrdiff_t lowest = peak;
            for (std::ptrdiff_t at = peak + step; at >= 0 && at < size && std::abs(at - peak) <= reach &&
                                                  bands[at].density < bands[peak].density;
                 at += step)
                lowest = bands[at].density < bands[lowest].density ? at : lowest;
            return lowest;
        };
        const auto standsOver = [&](const Band& low) {
            const double chance = 4.5 * std::sqrt(1 / bands[peak].lines + 1 / low.lines);
            return bands[peak].density > low.density * factor * std::exp(chance);
        };
        const std::ptrdiff_t left = valley(-1);
        const std::ptrdiff_t right = valley(1);
        if (!standsOver(bands[left]) || !standsOver(bands[right]))
            continue;
        const double floor = std::max(bands[left].density, bands[right].density);
        Hump hump;
        for (std::ptrdiff_t at = left; at <= right; ++at) {
            const Band& band = bands[at];
            const double variance =
                std::max(band.density - floor, 0.0) * band.width / square(2 * std::sin(pi * band.frequency));
            hump.variance += variance;
            hump.frequency += variance * band.frequency;
        }
        hump.frequency /= hump.variance;
        humps.push_back(hump);
    }
    return humps;
}

} // namespace

std::optional<Ripple> rippleOf(std::span<const double> x, std::span<const double> y, double rateHz)
{
    if (y.size() < 512)
        return {};
    const Unexplained unexplained = unexplainedOf(x, y);
    const double lowest = 0.5 / (longestTurnS * rateHz);
    std::vector<Hump> humps = humpsOf(bandsOf(unexplained.steps, lowest), 1.3);
    if (humps.empty())
        return {};
    // A periodic wind leaves its own frequency and its first harmonics behind, and these are response.
    for (const Hump& driven : humpsOf(bandsOf(unexplained.x, lowest / 4), 5))
        std::erase_if(humps, [&](const Hump& hump) {
            return Range{0.8, 4.4}.contains(hump.frequency / driven.frequency);
        });

    // An oscillation passes for a pull of up to its angular frequency times its variance.
    const auto pullOf = [](const Hump& hump) { return 2 * std::sin(pi * hump.frequency) * hump.variance; };
    double pull = 0;
    double variance = 0;
    for (const Hump& hump : humps) {
        pull += pullOf(hump);
        variance += hump.variance;
    }
    const double harmless = harmlessShare * std::abs(unexplained.pull);
    if (!(pull > harmless))
        return {};
    const auto slowest = std::ranges::find_if(
        humps, [&](const Hump& hump) { return pullOf(hump) > harmless / real(humps.size() + 1); });
    return Ripple{1 / slowest->frequency, std::sqrt(variance), pull * leftByOneMean > harmless};
}

} // namespace gustbench
