#include "core/turbulence/Spectrum.h"

#include "core/turbulence/Increments.h"
#include "core/turbulence/Kernels.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <stdexcept>

namespace gustbench {

std::vector<double> hannWindow(std::size_t length)
{
    std::vector<double> window(length);
    for (std::size_t i = 0; i < length; ++i)
        window[i] = i <= length / 2 ? square(std::sin(pi * real(i) / real(length))) : window[length - i];
    return window;
}

WelchAccumulator::WelchAccumulator(double rateHz, std::size_t length)
    : m_rateHz(rateHz), m_window(hannWindow(length)), m_fft(length, Fft::Buffers::Shared),
      m_squares(2 * (length / 2 + 1))
{
}

void WelchAccumulator::addWindow(std::span<const double> samples)
{
    kernels::taper(samples, kernels::mean(samples), m_window.data(), m_fft.samples().data());
    m_fft.forward();
    kernels::addSquares(m_fft.spectrum(), m_squares.data());
    ++m_windows;
}

void WelchAccumulator::add(const Piece& piece)
{
    const std::size_t length = m_window.size();
    forEachWindow(piece, length, length - length / 2,
                  [this](std::span<const double> samples) { addWindow(samples); });
}

void WelchAccumulator::push(std::span<const double> block)
{
    const std::size_t length = m_window.size();
    while (!block.empty()) {
        const auto piece = block.first(std::min(block.size(), length - m_pending.size()));
        m_pending.insert(m_pending.end(), piece.begin(), piece.end());
        block = block.subspan(piece.size());
        if (m_pending.size() < length)
            return;
        addWindow(m_pending);
        m_pending.erase(m_pending.begin(), m_pending.end() - static_cast<std::ptrdiff_t>(length / 2));
    }
}

void WelchAccumulator::merge(const WelchAccumulator& other)
{
    if (m_window.size() != other.m_window.size())
        throw std::invalid_argument("spectra of different lengths");
    std::ranges::transform(m_squares, other.m_squares, m_squares.begin(), std::plus());
    m_windows += other.m_windows;
}

Spectrum WelchAccumulator::result() const
{
    if (m_windows == 0)
        return {};
    const std::size_t length = m_window.size();
    const std::size_t bins = length / 2 + 1;
    const double windows = real(m_windows);
    const double scale = 1 / (m_rateHz * windows *
                              std::inner_product(m_window.begin(), m_window.end(), m_window.begin(), 0.0));
    // Neighbouring Hann windows at half overlap correlate by 1/6 (Welch 1967).
    const double freedom = windows / (1 + (windows - 1) / windows / 18);

    Spectrum spectrum{std::vector<double>(bins), std::vector<double>(bins), std::vector<double>(bins),
                      m_windows};
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const double sides = bin == 0 || 2 * bin == length ? 1 : 2;
        spectrum.frequencyHz[bin] = real(bin) * m_rateHz / real(length);
        spectrum.density[bin] = sides * scale * (m_squares[2 * bin] + m_squares[2 * bin + 1]);
        spectrum.freedom[bin] = sides * freedom;
    }
    return spectrum;
}

Spectrum WelchAccumulator::provisionalResult() const
{
    if (m_windows > 0 || m_pending.size() < 16)
        return result();
    WelchAccumulator coarse(m_rateHz, std::bit_floor(m_pending.size() / 2));
    coarse.push(m_pending);
    return coarse.result();
}

std::size_t defaultWelchLength(double rateHz, std::size_t plannedSamples)
{
    const std::size_t longest = std::clamp<std::size_t>(nearestCount(8 * rateHz), 1 << 14, 1 << 19);
    return std::bit_floor(std::clamp<std::size_t>(plannedSamples / 8, 8, longest));
}

Spectrum logBinned(const Spectrum& spectrum, double binsPerDecade)
{
    const std::vector<double>& frequencies = spectrum.frequencyHz;
    Spectrum binned{.windows = spectrum.windows};
    auto first = std::ranges::upper_bound(frequencies, 0.0);
    while (first != frequencies.end()) {
        const double edgeHz =
            std::pow(10.0, (std::floor(std::log10(*first) * binsPerDecade) + 1) / binsPerDecade);
        auto last = std::lower_bound(first + 1, frequencies.end(), edgeHz);
        // A sliver at the end would be far noisier than its neighbours.
        if (frequencies.end() - last < (last - first) / 2)
            last = frequencies.end();
        const auto index = first - frequencies.begin();
        const auto count = static_cast<std::size_t>(last - first);
        binned.frequencyHz.push_back((*first + *(last - 1)) / 2);
        binned.density.push_back(kernels::mean(std::span(spectrum.density).subspan(index, count)));
        if (!spectrum.freedom.empty()) {
            // The Hann window correlates a bin's power with that of its neighbours by 4/9 and 1/36.
            const double n = real(count);
            const double overlap = 1 + 2 * ((n - 1) * 4 / 9 + std::max(n - 2, 0.0) / 36) / n;
            binned.freedom.push_back(spectrum.freedom[index] * n / overlap);
        }
        first = last;
    }
    return binned;
}

Line fitSpectralSlope(const Spectrum& binned, Range frequencyHz)
{
    std::vector<double> logFrequency;
    std::vector<double> logDensity;
    for (std::size_t bin = 0; bin < binned.density.size(); ++bin) {
        if (withinRounding(frequencyHz, binned.frequencyHz[bin])) {
            logFrequency.push_back(std::log(binned.frequencyHz[bin]));
            logDensity.push_back(std::log(binned.density[bin]));
        }
    }
    return fitLine(logFrequency, logDensity);
}

} // namespace gustbench
