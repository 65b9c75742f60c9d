#include "core/turbulence/IncrementPdf.h"

#include "core/signal/Interpolation.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

namespace gustbench {

void ScaledHistogram::addDifferences(std::span<const double> later, const double* earlier)
{
    const double binsPerUnit = 1 / (binWidth * m_rms);
    constexpr double middle = binCount / 2.0 + 1;
    for (std::size_t i = 0; i < later.size(); ++i)
        ++m_counts[static_cast<int>(
            std::min(std::max((later[i] - earlier[i]) * binsPerUnit + middle, 0.0), binCount + 1.0))];
    m_total += real(later.size());
}

ScaledHistogram ScaledHistogram::of(std::span<const double> values)
{
    const Moments moments = momentsOf(values);
    ScaledHistogram histogram(std::hypot(moments.mean, moments.deviation));
    if (histogram.rms() > 0)
        histogram.addDifferences(values, std::vector(values.size(), 0.0).data());
    return histogram;
}

std::function<double(double)> ScaledHistogram::interpolated() const
{
    std::vector<double> padded(m_counts.size());
    for (std::size_t bin = 1; bin <= binCount; ++bin)
        padded[bin] = real(m_counts[bin]) / (m_total * binWidth * m_rms);
    return [padded, width = binWidth * m_rms](double value) {
        return sampleAt(padded, value / width + (binCount + 1) / 2.0);
    };
}

double ScaledHistogram::reach() const
{
    const std::vector<double> shares = exceedance();
    return binWidth *
           static_cast<double>(std::ranges::count_if(shares, [](double share) { return share > 0; }));
}

std::vector<double> ScaledHistogram::centres()
{
    constexpr double outermost = (binCount - 1) * binWidth / 2;
    return linearSpace(-outermost, outermost, binCount);
}

std::vector<double> ScaledHistogram::density() const
{
    std::vector<double> values(binCount, undefined);
    for (std::size_t bin = 0; bin < binCount; ++bin)
        if (m_counts[bin + 1] > 0)
            values[bin] = real(m_counts[bin + 1]) / (m_total * binWidth);
    return values;
}

std::vector<double> ScaledHistogram::sizes()
{
    return linearSpace(0, binCount * binWidth / 2, binCount / 2 + 1);
}

std::vector<double> ScaledHistogram::exceedance() const
{
    std::vector<double> shares(binCount / 2 + 1, undefined);
    std::size_t beyond = 0;
    for (std::size_t fromEnd = 0; fromEnd < shares.size(); ++fromEnd) {
        beyond += m_counts[fromEnd] + m_counts[binCount + 1 - fromEnd];
        if (beyond > 0)
            shares[shares.size() - 1 - fromEnd] = real(beyond) / m_total;
    }
    return shares;
}

IncrementPdfAccumulator::IncrementPdfAccumulator(std::span<const std::size_t> lags,
                                                 std::span<const double> rms, std::vector<double> gustSizes,
                                                 std::size_t samplesPerPart)
    : m_history(lags), m_histograms(rms.begin(), rms.end()), m_gustSizes(std::move(gustSizes)),
      m_gusts(m_gustSizes.size()),
      m_samplesPerPart(samplesPerPart > 0 ? samplesPerPart : std::numeric_limits<std::size_t>::max())
{
}

void IncrementPdfAccumulator::push(std::span<const double> block)
{
    while (!block.empty()) {
        const auto piece =
            block.first(std::min(block.size(), m_samplesPerPart - m_samples % m_samplesPerPart));
        for (std::vector<Gusts>& parts : m_gusts)
            parts.resize(m_samples / m_samplesPerPart + 1);
        m_history.push(piece, [this](std::size_t lag, std::span<const double> later, const double* earlier) {
            m_histograms[lag].addDifferences(later, earlier);
            if (m_gusts.empty())
                return;
            std::size_t beyond = 0;
            for (std::size_t i = 0; i < later.size(); ++i)
                beyond += std::abs(later[i] - earlier[i]) > m_gustSizes[lag];
            m_gusts[lag].back().pairs += real(later.size());
            m_gusts[lag].back().beyond += real(beyond);
        });
        m_samples += piece.size();
        block = block.subspan(piece.size());
    }
}

} // namespace gustbench
