#include "core/signal/Shaping.h"

#include <algorithm>
#include <numeric>

namespace gustbench {

std::vector<double> filteredBy(std::span<const double> samples, double rateHz,
                               const std::function<Complex(double)>& response, Ends ends, double memoryS)
{
    const std::size_t count = samples.size();
    if (count == 0)
        return {};
    const std::size_t margin = nearestCount(std::min(memoryS * rateHz, real(count) + 10 * rateHz)) + 1;
    const std::size_t length = ends == Ends::Periodic ? count : fastFftLength(count + 4 * margin);
    Fft fft(length);
    std::ranges::copy(samples, fft.samples().begin());
    // The padding goes on from the last sample, blends over, and leads up to the first.
    const std::size_t padding = length - count;
    const auto inwards = [&](std::size_t distance) {
        return ends == Ends::Mirrored ? std::min(distance, count - 1) : 0;
    };
    for (std::size_t i = 0; i < padding; ++i)
        fft.samples()[count + i] =
            std::lerp(samples[count - 1 - inwards(i + 1)], samples[inwards(padding - i)],
                      ease(2 * real(i) / real(padding) - 0.5));
    fft.forward();
    const std::span<Complex> spectrum = fft.spectrum();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin)
        spectrum[bin] *= response(real(bin) * rateHz / real(length));
    fft.inverse();
    return {fft.samples().data(), fft.samples().data() + count};
}

std::vector<double> bandLimited(std::span<const double> samples, double rateHz, double cutoffHz, Ends ends)
{
    return filteredBy(
        samples, rateHz, [cutoffHz](double frequencyHz) { return taper(frequencyHz, cutoffHz); }, ends,
        8 / cutoffHz);
}

double taper(double value, double edge)
{
    return 1 - ease(2 * (value / edge - 1));
}

double ease(double fraction)
{
    return fraction <= 0 ? 0 : fraction >= 1 ? 1 : (1 - std::cos(pi * fraction)) / 2;
}

double softlyBounded(double value, Range untouched, Range bounds)
{
    if (untouched.contains(value))
        return value;
    const double knee = value > untouched.high ? untouched.high : untouched.low;
    const double room = (value > untouched.high ? bounds.high : bounds.low) - knee;
    return room == 0 ? knee : knee + room * std::tanh((value - knee) / room);
}

std::vector<double> stepMeans(const Channel& channel, double rateHz, double firstS, std::size_t count)
{
    constexpr std::size_t blockSize = 1 << 16;
    std::vector<double> sums(count);
    std::vector<double> counts(count);
    const Channel part = channel.during({firstS - 0.5 / rateHz, firstS + (real(count) - 0.5) / rateHz});
    const double firstStep = (part.startS - firstS) * rateHz + 0.5 + 1e-7;
    const double stepsPerSample = rateHz / part.rateHz;
    std::vector<double> block;
    for (std::size_t first = 0; first < part.size(); first += blockSize) {
        block.resize(std::min(blockSize, part.size() - first));
        part.read(first, block);
        for (std::size_t i = 0; i < block.size(); ++i) {
            const auto step =
                static_cast<std::size_t>(std::max(firstStep + real(first + i) * stepsPerSample, 0.0));
            if (step < count && std::isfinite(block[i])) {
                sums[step] += block[i];
                ++counts[step];
            }
        }
    }
    for (std::size_t step = 0; step < count; ++step)
        sums[step] = counts[step] > 0 ? sums[step] / counts[step] : undefined;
    return sums;
}

double meanOf(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / real(values.size());
}

double rmsAbout(std::span<const double> values, double centre)
{
    double sum = 0;
    for (const double value : values)
        sum += square(value - centre);
    return std::sqrt(sum / real(values.size()));
}

} // namespace gustbench
