#include "core/turbulence/CrossSpectrum.h"

#include "core/turbulence/Kernels.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

namespace gustbench {
namespace {

using PairSink = std::function<void(std::span<const double>, std::span<const double>)>;

void forEachPairOfBlocks(const Series& first, const Series& second, const PairSink& push,
                         const std::function<void()>& endSegment, const Progress& progress)
{
    constexpr std::size_t blockSize = 1 << 16;
    std::size_t done = 0;
    for (std::size_t segment = 0; segment < first.segments.size(); ++segment) {
        const std::size_t size = std::min(first.segments[segment].size(), second.segments[segment].size());
        for (std::size_t start = 0; start < size; start += blockSize) {
            const std::size_t count = std::min(blockSize, size - start);
            std::vector<double> a = first.segments[segment].slice(start, count).readAll();
            const std::vector<double> b = second.segments[segment].slice(start, count).readAll();
            std::ranges::transform(a, b, a.begin(),
                                   [](double x, double y) { return std::isfinite(y) ? x : undefined; });
            splitAtGaps(
                a,
                [&](std::span<const double> stretch) {
                    push(stretch, std::span(b).subspan(stretch.data() - a.data(), stretch.size()));
                },
                endSegment);
            progress.report(real(done += count) / real(first.size()));
        }
        endSegment();
    }
}

/// The peak of the cross-correlation, between samples.
double delayInSamples(std::span<const Complex> cross, std::size_t length)
{
    const std::vector<double> correlation = samplesOf(cross, length);
    // A periodic signal has troughs as deep as its peaks, so only a clearly deeper one means opposite signs.
    const auto [lowest, highest] = std::ranges::minmax(correlation);
    const double sign = -lowest > 1.25 * highest ? -1 : 1;
    const auto size = [&](std::size_t lag) { return sign * correlation[lag % length]; };
    std::size_t peak = 0;
    for (std::size_t lag = 1; lag < length; ++lag)
        peak = size(lag) > size(peak) ? lag : peak;
    const double before = size(peak + length - 1), after = size(peak + 1);
    return real(peak) - (2 * peak > length ? real(length) : 0) +
           (after - before) / (2 * (2 * size(peak) - before - after));
}

std::vector<Complex> binnedCross(Spectrum axis, std::span<const Complex> cross, double delayS)
{
    Spectrum imaginary = axis;
    for (std::size_t bin = 0; bin < cross.size(); ++bin) {
        const Complex turned = cross[bin] * std::polar(1.0, 2 * pi * axis.frequencyHz[bin] * delayS);
        axis.density[bin] = turned.real();
        imaginary.density[bin] = turned.imag();
    }
    const std::vector<double> reals = logBinned(axis, 10).density;
    std::vector<Complex> binned(reals.size());
    std::ranges::transform(reals, logBinned(imaginary, 10).density, binned.begin(),
                           [](double x, double y) { return Complex(x, y); });
    return binned;
}

} // namespace

std::vector<double> CrossSpectrum::chanceCoherence() const
{
    // The coherence is the larger of two estimates, and each gets half of the 5 %.
    std::vector<double> levels(first.freedom.size());
    std::ranges::transform(first.freedom, levels.begin(), [](double freedom) {
        return freedom > 2 ? 1 - std::pow(0.025, 2 / (freedom - 2)) : 1;
    });
    return levels;
}

Bands CrossSpectrum::coherenceBand() const
{
    Bands band;
    for (std::size_t bin = 0; bin < coherence.size(); ++bin) {
        // Fisher's transform of the coherence's root is nearly Gaussian.
        const double z = std::atanh(std::sqrt(std::min(coherence[bin], 1 - 1e-12)));
        const double variance = 1 / std::max(first.freedom[bin] - 2, 1.0);
        band.low.push_back(square(std::tanh(std::max(z - variance - 1.96 * std::sqrt(variance), 0.0))));
        band.high.push_back(square(std::tanh(z + 1.96 * std::sqrt(variance))));
    }
    return band;
}

std::vector<double> CrossSpectrum::magnitude() const
{
    std::vector<double> sizes(cross.size());
    std::ranges::transform(cross, sizes.begin(), [](Complex value) { return std::abs(value); });
    return sizes;
}

std::vector<double> CrossSpectrum::significantPhaseDeg() const
{
    const std::vector<double> chance = chanceCoherence(), sizes = magnitude();
    std::vector<double> phasesDeg(cross.size(), undefined);
    for (std::size_t bin = 0; bin < cross.size(); ++bin)
        if (square(sizes[bin]) > chance[bin] * first.density[bin] * second.density[bin])
            phasesDeg[bin] = degrees(std::arg(cross[bin]));
    return phasesDeg;
}

CrossSpectrum crossSpectrumOf(const Series& first, const Series& second, std::size_t welchLength,
                              const Progress& progress)
{
    const std::vector<double> window = hannWindow(welchLength);
    std::array<Fft, 2> transforms{Fft(welchLength), Fft(welchLength)};
    std::array<WelchAccumulator, 2> welch{WelchAccumulator(first.rateHz, welchLength),
                                          WelchAccumulator(first.rateHz, welchLength)};
    std::array<std::vector<double>, 2> pending;
    std::array<MomentAccumulator, 2> moments;
    std::vector<Complex> cross(welchLength / 2 + 1);
    double firstPower = 0, products = 0, originA = undefined, originB = undefined;

    const auto push = [&](std::span<const double> a, std::span<const double> b) {
        if (std::isnan(originA))
            std::tie(originA, originB) = std::pair(kernels::mean(a), kernels::mean(b));
        for (std::size_t i = 0; i < a.size(); ++i)
            products += (a[i] - originA) * (b[i] - originB);
        for (const std::size_t side : {0, 1}) {
            const auto block = side == 0 ? a : b;
            moments[side].push(block);
            welch[side].push(block);
            pending[side].insert(pending[side].end(), block.begin(), block.end());
        }
        std::size_t start = 0;
        for (; start + welchLength <= pending[0].size(); start += welchLength - welchLength / 2) {
            for (const std::size_t side : {0, 1}) {
                const auto samples = std::span(pending[side]).subspan(start, welchLength);
                kernels::taper(samples, kernels::mean(samples), window.data(),
                               transforms[side].samples().data());
                transforms[side].forward();
            }
            const auto x = transforms[0].spectrum(), y = transforms[1].spectrum();
            for (std::size_t bin = 0; bin < cross.size(); ++bin)
                cross[bin] += std::conj(x[bin]) * y[bin];
            firstPower += std::norm(x[1]);
        }
        for (std::vector<double>& samples : pending)
            samples.erase(samples.begin(), samples.begin() + static_cast<std::ptrdiff_t>(start));
    };
    const auto endSegment = [&] {
        for (const std::size_t side : {0, 1}) {
            pending[side].clear();
            welch[side].endSegment();
        }
    };
    forEachPairOfBlocks(first, second, push, endSegment, progress);

    const Spectrum spectrum = welch[0].result();
    const Moments a = moments[0].result(), b = moments[1].result();
    CrossSpectrum result{.first = logBinned(spectrum, 10), .second = logBinned(welch[1].result(), 10)};
    result.covariance = products / real(a.count) - (a.mean - originA) * (b.mean - originB);
    result.correlation = result.covariance / (a.deviation * b.deviation);
    if (spectrum.empty() || !(firstPower > 0 && b.deviation > 0))
        return result;
    result.delayS = delayInSamples(cross, welchLength) / first.rateHz;
    // The products take the same scale as the first signal's own power.
    for (Complex& value : cross)
        value *= spectrum.density[1] / firstPower;
    if (welchLength % 2 == 0)
        cross.back() /= 2;
    result.cross = binnedCross(spectrum, cross, 0);
    // Within a wide bin a delay turns the phase right round, which would cancel the sum.
    const std::vector<Complex> aligned = binnedCross(spectrum, cross, result.delayS);
    for (std::size_t bin = 0; bin < aligned.size(); ++bin)
        result.coherence.push_back(std::max(std::norm(aligned[bin]), std::norm(result.cross[bin])) /
                                   (result.first.density[bin] * result.second.density[bin]));
    return result;
}

} // namespace gustbench
