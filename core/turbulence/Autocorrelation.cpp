#include "core/turbulence/Autocorrelation.h"

#include "core/turbulence/BlockMeans.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace gustbench {
namespace {

/// S₂ reaches twice the variance where the correlation reaches zero.
std::size_t guessOfFirstZero(const BasicStatistics& basics, std::size_t longestSegment)
{
    const Increments& increments = basics.total.increments;
    const std::vector<double> s2 = increments.structureFunction(2);
    std::size_t guess = longestSegment;
    for (std::size_t i = 0; i < s2.size(); ++i)
        if (s2[i] >= 2 * square(basics.moments.deviation))
            guess = std::min(guess, increments.lags[i]);
    return guess;
}

class CorrelationReader : public PassReader {
public:
    CorrelationReader(double centre, std::size_t lagCount) : m_centre(centre), m_lagCount(lagCount) {}

    std::size_t lookBack() const override { return m_lagCount; }
    /// Each piece costs one transform more than it has blocks.
    std::size_t worthwhileSamples() const override { return 16 * m_lagCount; }

    void take(std::size_t lane, std::span<const Piece> pieces) override
    {
        if (!m_lanes[lane])
            m_lanes[lane].emplace(m_centre, m_lagCount);
        for (const Piece& piece : pieces)
            m_lanes[lane]->add(piece);
    }

    std::vector<double> result()
    {
        CorrelationAccumulator* whole = joinLanes(m_lanes);
        return whole ? whole->result() : std::vector<double>();
    }

private:
    double m_centre;
    std::size_t m_lagCount;
    Lanes<CorrelationAccumulator> m_lanes;
};

/// The sums of products of the means of `width` samples, for `lagCount` lags.
std::vector<double> productSums(const Series& series, double centre, std::size_t lagCount, std::size_t width,
                                const Progress& progress, PassReader* alongside)
{
    if (width == 1) {
        CorrelationReader reader(centre, lagCount);
        readInParallel(series, {&reader, alongside}, progress);
        return reader.result();
    }
    CorrelationAccumulator accumulator(centre, lagCount);
    BlockMeansReader means(
        width, [&](std::span<const double> block) { accumulator.push(block); },
        [&] { accumulator.endSegment(); });
    readInParallel(series, {&means, alongside}, progress);
    accumulator.endSegment();
    return accumulator.result();
}

/// A view in which each sample is `valueOf` it.
template <typename Function>
Series withEachSample(Series series, Function valueOf)
{
    for (Channel& segment : series.segments)
        segment = segment.converted(segment.unit, [=](std::span<double> block) {
            std::ranges::transform(block, block.begin(), valueOf);
        });
    return series;
}

/// For each of `lagCount` lags, the pairs of means of `width` samples that the segments would hold without
/// gaps.
std::vector<double> pairsWithoutGaps(const Series& series, std::size_t lagCount, std::size_t width)
{
    std::vector<double> counts(lagCount);
    for (const Channel& segment : series.segments)
        for (std::size_t lag = 0, means = segment.size() / width; lag < std::min(lagCount, means); ++lag)
            counts[lag] += real(means - lag);
    return counts;
}

/// Gaps take away pairs, which would lower the correlation. It keeps only the bias that the segments' own
/// ends give it. False if it had to be cut off, where too few pairs were left.
bool makeUpForGaps(std::vector<double>& values, const Series& series, const BasicStatistics& basics,
                   std::size_t width, const Progress& progress)
{
    const std::vector<double> whole = pairsWithoutGaps(series, values.size(), width);
    const Series present =
        withEachSample(series, [](double sample) { return std::isfinite(sample) ? 1.0 : 0.0; });
    const std::vector<double> left =
        productSums(present, 0, std::bit_ceil(values.size()), width, progress, nullptr);
    constexpr double leastShare = 0.05;
    for (std::size_t lag = 0; lag < values.size(); ++lag) {
        const double share = left[lag] * real(width) / real(basics.moments.count) * (whole[0] / whole[lag]);
        if (!(share >= leastShare)) {
            values.resize(lag);
            return false;
        }
        values[lag] /= share;
    }
    return true;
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
    : m_centre(centre), m_length(lagCount), m_fft(2 * lagCount, Fft::Buffers::Shared),
      m_products(lagCount + 1)
{
}

void CorrelationAccumulator::push(std::span<const double> block)
{
    while (!block.empty()) {
        const auto piece = block.first(std::min(block.size(), m_length - m_pending.size()));
        m_pending.insert(m_pending.end(), piece.begin(), piece.end());
        block = block.subspan(piece.size());
        if (m_pending.size() == m_length) {
            addBlock(m_pending);
            m_pending.clear();
        }
    }
}

void CorrelationAccumulator::endSegment()
{
    if (!m_pending.empty())
        addBlock(m_pending);
    m_pending.clear();
    m_previous.clear();
}

void CorrelationAccumulator::add(const Piece& piece)
{
    if (const std::span past = piece.past(m_length); !past.empty()) {
        transform(past, m_length - past.size());
        m_previous.assign(m_fft.spectrum().begin(), m_fft.spectrum().end());
    }
    for (std::size_t first = 0; first < piece.samples.size(); first += m_length)
        addBlock(piece.part(first, m_length).samples);
    m_previous.clear();
}

void CorrelationAccumulator::transform(std::span<const double> block, std::size_t offset)
{
    const std::span<double> samples = m_fft.samples();
    std::ranges::fill(samples.first(offset), 0.0);
    kernels::subtract(block, m_centre, samples.data() + offset);
    std::ranges::fill(samples.subspan(offset + block.size()), 0.0);
    m_fft.forward();
}

void CorrelationAccumulator::addBlock(std::span<const double> block)
{
    // A record full of gaps would otherwise pay a whole transform for each scrap.
    if (m_previous.empty() && block.size() < m_length && square(real(block.size())) < 30 * real(m_length)) {
        m_directSums.resize(std::max(m_directSums.size(), block.size()));
        for (std::size_t later = 0; later < block.size(); ++later)
            for (std::size_t lag = 0; lag <= later; ++lag)
                m_directSums[lag] += (block[later] - m_centre) * (block[later - lag] - m_centre);
        return;
    }
    transform(block, 0);
    m_previous.resize(m_products.size());
    kernels::addLaggedProducts(m_fft.spectrum(), m_previous.data(), m_products.data());
}

void CorrelationAccumulator::merge(const CorrelationAccumulator& other)
{
    std::ranges::transform(m_products, other.m_products, m_products.begin(), std::plus());
    m_directSums.resize(std::max(m_directSums.size(), other.m_directSums.size()));
    std::ranges::transform(other.m_directSums, m_directSums, m_directSums.begin(), std::plus());
}

std::vector<double> CorrelationAccumulator::result()
{
    std::ranges::copy(m_products, m_fft.spectrum().begin());
    m_fft.inverse();
    std::vector<double> sums(m_fft.samples().data(), m_fft.samples().data() + m_length);
    std::ranges::transform(m_directSums, sums, sums.begin(), std::plus());
    return sums;
}

Autocorrelation autocorrelationOf(const Series& series, const BasicStatistics& basics,
                                  const Progress& progress, PassReader* alongside)
{
    if (!(basics.moments.deviation > 0))
        return {};
    // A missing sample that stands at the mean adds nothing to any product, and breaks no pair that spans it.
    const double mean = basics.moments.mean;
    const Series unbroken = basics.missing == 0 ? series : withEachSample(series, [=](double sample) {
        return std::isfinite(sample) ? sample : mean;
    });
    if (basics.missing > 0 && alongside)
        readInParallel(series, {std::exchange(alongside, nullptr)}, progress);
    const std::size_t longest = series.longestSegment();
    constexpr std::size_t mostLags = 1 << 20;
    for (std::size_t reach = std::max<std::size_t>(guessOfFirstZero(basics, longest) * 3 / 2, 4096);;
         reach *= 4) {
        reach = std::bit_ceil(std::min(reach, longest));
        const std::size_t width = reach > mostLags ? reach >> 17 : 1;
        Autocorrelation correlation{
            real(width) / series.rateHz,
            productSums(unbroken, mean, reach / width, width, progress, std::exchange(alongside, nullptr))};
        // Lags without any pair hold only rounding errors, which must not pass for a zero.
        correlation.values.resize(std::min(correlation.values.size(), longest / width));
        const double scale = real(width) / (real(basics.moments.count) * square(basics.moments.deviation));
        for (double& value : correlation.values)
            value *= scale;
        const bool whole =
            basics.missing == 0 || makeUpForGaps(correlation.values, series, basics, width, progress);
        if (!whole || correlation.lagsAbove(0) > 0 || reach >= longest)
            return correlation;
    }
}

} // namespace gustbench
