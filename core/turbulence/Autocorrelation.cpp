#include "core/turbulence/Autocorrelation.h"

#include "core/turbulence/BlockMeans.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace gustbench {
namespace {

/// S₂ reaches twice the variance where the correlation reaches zero.
std::size_t guessOfFirstZero(const Survey& survey)
{
    const Increments& increments = survey.total.increments;
    const std::vector<double> s2 = increments.structureFunction(2);
    std::size_t guess = survey.longestStretch;
    for (std::size_t i = 0; i < s2.size(); ++i)
        if (s2[i] >= 2 * square(survey.moments.deviation))
            guess = std::min(guess, increments.lags[i]);
    return guess;
}

} // namespace

std::size_t Autocorrelation::lagsAbove(double level) const
{
    const auto below = std::ranges::find_if(values, [=](double value) { return value < level; });
    return below == values.end() ? 0 : static_cast<std::size_t>(below - values.begin());
}

double Autocorrelation::integralS(double level) const
{
    const std::size_t count = lagsAbove(level);
    if (count == 0)
        return undefined;
    return (std::accumulate(values.data(), values.data() + count, 0.0) -
            (values[0] + values[count - 1]) / 2) *
           stepS;
}

double Autocorrelation::crossingS(double level) const
{
    const std::size_t count = lagsAbove(level);
    if (count == 0)
        return undefined;
    return (real(count - 1) + (values[count - 1] - level) / (values[count - 1] - values[count])) * stepS;
}

CorrelationAccumulator::CorrelationAccumulator(double centre, std::size_t lagCount)
    : m_centre(centre), m_length(lagCount), m_fft(2 * lagCount), m_products(lagCount + 1),
      m_directSums(lagCount)
{
    m_pending.reserve(m_length);
}

void CorrelationAccumulator::push(std::span<const double> block)
{
    while (!block.empty()) {
        const auto piece = block.first(std::min(block.size(), m_length - m_pending.size()));
        m_pending.insert(m_pending.end(), piece.begin(), piece.end());
        block = block.subspan(piece.size());
        if (m_pending.size() == m_length)
            transformPending();
    }
}

void CorrelationAccumulator::transformPending()
{
    const std::span<double> samples = m_fft.samples();
    std::ranges::transform(m_pending, samples.begin(),
                           [centre = m_centre](double sample) { return sample - centre; });
    std::ranges::fill(samples.subspan(m_pending.size()), 0.0);
    m_pending.clear();
    m_fft.forward();

    // The block pairs with itself and with the one before; shifting that by half the length alternates its
    // signs.
    const std::span<const Complex> now = m_fft.spectrum();
    m_previous.resize(now.size());
    double sign = 1;
    for (std::size_t bin = 0; bin < now.size(); ++bin, sign = -sign) {
        const Complex a = now[bin] + sign * m_previous[bin];
        const Complex b = now[bin];
        m_products[bin] +=
            Complex(a.real() * b.real() + a.imag() * b.imag(), a.real() * b.imag() - a.imag() * b.real());
        m_previous[bin] = b;
    }
}

void CorrelationAccumulator::endSegment()
{
    // A record full of gaps would otherwise pay a whole transform for each scrap.
    if (m_previous.empty() && square(real(m_pending.size())) < 30 * real(m_length)) {
        for (std::size_t later = 0; later < m_pending.size(); ++later)
            for (std::size_t lag = 0; lag <= later; ++lag)
                m_directSums[lag] += (m_pending[later] - m_centre) * (m_pending[later - lag] - m_centre);
    } else if (!m_pending.empty()) {
        transformPending();
    }
    m_pending.clear();
    m_previous.clear();
}

std::vector<double> CorrelationAccumulator::result()
{
    std::ranges::copy(m_products, m_fft.spectrum().begin());
    m_fft.inverse();
    std::vector<double> sums = m_directSums;
    std::ranges::transform(sums, m_fft.samples(), sums.begin(), std::plus());
    return sums;
}

Autocorrelation autocorrelationOf(const Series& series, const Survey& survey, const Progress& progress)
{
    if (!(survey.moments.deviation > 0))
        return {};
    constexpr std::size_t mostLags = 1 << 20;
    for (std::size_t reach = std::max<std::size_t>(guessOfFirstZero(survey) * 3 / 2, 4096);; reach *= 4) {
        reach = std::bit_ceil(std::min(reach, survey.longestStretch));
        const std::size_t width = reach > mostLags ? reach >> 17 : 1;
        CorrelationAccumulator accumulator(survey.moments.mean, reach / width);
        BlockMeans means(width, accumulator);
        accumulate(series, progress, means);

        Autocorrelation correlation{real(width) / series.rateHz, accumulator.result()};
        // Lags without any pair hold only rounding errors, which must not pass for a zero.
        correlation.values.resize(std::min(correlation.values.size(), survey.longestStretch / width));
        const double scale = real(width) / (real(survey.moments.count) * square(survey.moments.deviation));
        for (double& value : correlation.values)
            value *= scale;
        if (correlation.lagsAbove(0) > 0 || reach >= survey.longestStretch)
            return correlation;
    }
}

} // namespace gustbench
