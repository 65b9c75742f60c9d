#include "core/signal/Fft.h"

#include <fftw3.h>

#include <algorithm>
#include <climits>
#include <mutex>
#include <stdexcept>

namespace gustbench {
namespace {

// In FFTW only executing a plan is thread-safe.
std::mutex plannerMutex;

struct PlanDeleter {
    void operator()(fftw_plan plan) const
    {
        const std::scoped_lock lock(plannerMutex);
        fftw_destroy_plan(plan);
    }
};

struct BufferDeleter {
    void operator()(void* buffer) const { fftw_free(buffer); }
};

} // namespace

struct Fft::Plans {
    std::size_t length = 0;
    std::unique_ptr<double, BufferDeleter> ownSamples;
    std::unique_ptr<fftw_complex, BufferDeleter> spectrum;
    double* samples = nullptr;
    std::unique_ptr<fftw_plan_s, PlanDeleter> forward;
    std::unique_ptr<fftw_plan_s, PlanDeleter> inverse;
};

Fft::Fft(std::size_t length, Buffers buffers) : m_plans(std::make_unique<Plans>())
{
    if (length == 0 || length > INT_MAX)
        throw std::length_error("FFT length out of range");
    m_plans->length = length;
    m_plans->spectrum.reset(fftw_alloc_complex(length / 2 + 1));
    if (buffers == Buffers::Separate)
        m_plans->ownSamples.reset(fftw_alloc_real(length));
    m_plans->samples = buffers == Buffers::Separate ? m_plans->ownSamples.get()
                                                    : reinterpret_cast<double*>(m_plans->spectrum.get());
    if (!m_plans->samples || !m_plans->spectrum)
        throw std::bad_alloc();
    std::ranges::fill(samples(), 0.0);
    std::ranges::fill(spectrum(), Complex());
}

Fft::Fft(Fft&&) noexcept = default;
Fft& Fft::operator=(Fft&&) noexcept = default;
Fft::~Fft() = default;

std::span<double> Fft::samples()
{
    return {m_plans->samples, m_plans->length};
}

std::span<Complex> Fft::spectrum()
{
    return {reinterpret_cast<Complex*>(m_plans->spectrum.get()), m_plans->length / 2 + 1};
}

// Estimated plans leave the buffers alone and, unlike measured ones, round the same way every time.
void Fft::forward()
{
    if (!m_plans->forward) {
        const std::scoped_lock lock(plannerMutex);
        m_plans->forward.reset(fftw_plan_dft_r2c_1d(static_cast<int>(m_plans->length), m_plans->samples,
                                                    m_plans->spectrum.get(), FFTW_ESTIMATE));
    }
    fftw_execute(m_plans->forward.get());
}

void Fft::inverse()
{
    if (!m_plans->inverse) {
        const std::scoped_lock lock(plannerMutex);
        m_plans->inverse.reset(fftw_plan_dft_c2r_1d(
            static_cast<int>(m_plans->length), m_plans->spectrum.get(), m_plans->samples, FFTW_ESTIMATE));
    }
    fftw_execute(m_plans->inverse.get());
    const double scale = 1 / static_cast<double>(m_plans->length);
    for (double& sample : samples())
        sample *= scale;
}

std::vector<Complex> spectrumOf(std::span<const double> samples)
{
    Fft fft(samples.size());
    std::ranges::copy(samples, fft.samples().begin());
    fft.forward();
    return {fft.spectrum().begin(), fft.spectrum().end()};
}

std::vector<double> samplesOf(std::span<const Complex> spectrum, std::size_t length)
{
    Fft fft(length);
    std::copy_n(spectrum.begin(), std::min(spectrum.size(), fft.spectrum().size()), fft.spectrum().begin());
    fft.inverse();
    return {fft.samples().begin(), fft.samples().end()};
}

std::size_t fastFftLength(std::size_t atLeast)
{
    for (std::size_t length = std::max<std::size_t>(atLeast + atLeast % 2, 2);; length += 2) {
        std::size_t rest = length;
        for (const std::size_t factor : {2, 3, 5})
            while (rest % factor == 0)
                rest /= factor;
        if (rest == 1)
            return length;
    }
}

} // namespace gustbench
