#pragma once

#include <complex>
#include <memory>
#include <span>
#include <vector>

namespace gustbench {

using Complex = std::complex<double>;

/// A real Fourier transform of one length, with its own buffers. Use one object per thread.
class Fft {
public:
    enum class Buffers {
        Separate,
        Shared, ///< each transform overwrites its input, which is quicker for long ones
    };

    explicit Fft(std::size_t length, Buffers buffers = Buffers::Separate);
    Fft(Fft&&) noexcept;
    Fft& operator=(Fft&&) noexcept;
    ~Fft();

    std::span<double> samples();
    /// length / 2 + 1 bins.
    std::span<Complex> spectrum();
    /// From samples() to spectrum(), unscaled.
    void forward();
    /// From spectrum(), which it spoils, to samples(), divided by the length.
    void inverse();

private:
    struct Plans;
    std::unique_ptr<Plans> m_plans;
};

std::vector<Complex> spectrumOf(std::span<const double> samples);
std::vector<double> samplesOf(std::span<const Complex> spectrum, std::size_t length);

/// The first length from `atLeast` that transforms quickly.
std::size_t fastFftLength(std::size_t atLeast);

} // namespace gustbench
