#include "core/turbulence/BasicStatistics.h"

#include "core/signal/GapFilling.h"
#include "core/turbulence/BlockMeans.h"

#include <algorithm>
#include <bit>
#include <map>

namespace gustbench {
namespace {

/// Moments and increments, for each batch of consecutive valid samples.
class BatchReader : public PassReader {
public:
    BatchReader(const Series& series, const StatisticsPlan& plan)
        : m_none{.increments = Increments::none(series.rateHz, plan.lags, true)},
          m_batchLength(series.size() / 256 + 1)
    {
    }

    std::size_t lookBack() const override { return longestOf(m_none.increments.lags); }

    void take(std::size_t lane, std::span<const Piece> pieces) override
    {
        for (const Piece& piece : pieces)
            forEachGroup(piece, m_batchLength, [&](std::size_t batch, const Piece& part) {
                Sums& sums = m_lanes[lane].try_emplace(batch, m_none).first->second;
                sums.moments.push(part.samples);
                sums.increments.add(part);
            });
    }

    void endRound(std::span<const Piece> /*pieces*/) override
    {
        for (std::map<std::size_t, Sums>& lane : m_lanes) {
            for (const auto& [batch, sums] : lane) {
                m_batches.resize(batch + 1);
                m_batches.back().merge(sums);
            }
            lane.clear();
        }
    }

    void report(BasicStatistics& basics)
    {
        if (m_batches.size() > 1 && 2 * m_batches.back().moments.result().count < m_batchLength) {
            m_batches[m_batches.size() - 2].merge(m_batches.back());
            m_batches.pop_back();
        }
        basics.total = m_none;
        for (const Sums& batch : m_batches)
            basics.total.merge(batch);
        basics.batches = std::move(m_batches);
    }

private:
    Sums m_none;
    std::size_t m_batchLength;
    std::array<std::map<std::size_t, Sums>, mostLanes> m_lanes;
    std::vector<Sums> m_batches;
};

/// The lengths of the unbroken stretches.
class StretchReader : public PassReader {
public:
    std::size_t lookBack() const override { return 0; }
    void take(std::size_t /*lane*/, std::span<const Piece> /*pieces*/) override {}

    void endRound(std::span<const Piece> pieces) override
    {
        for (const Piece& piece : pieces) {
            if (piece.before == 0)
                closeStretch();
            m_length += piece.samples.size();
        }
    }

    void report(BasicStatistics& basics)
    {
        closeStretch();
        basics.stretches = m_count;
        basics.longestStretch = m_longest;
    }

    std::size_t samples() const { return m_samples; }

    /// The plan's, unless it may be shortened and most samples lie in stretches that are too short for it.
    std::size_t welchLengthFor(const StatisticsPlan& plan) const
    {
        const std::size_t typical = typicalLength();
        return plan.mayShortenWelch && typical < plan.welchLength && typical >= 16 ? typical / 2
                                                                                   : plan.welchLength;
    }

    void closeStretch()
    {
        if (m_length == 0)
            return;
        ++m_count;
        m_samples += m_length;
        m_longest = std::max(m_longest, m_length);
        m_samplesByOctave[std::bit_width(m_length) - 1] += m_length;
        m_length = 0;
    }

private:
    /// The largest power of two such that stretches at least as long hold half of the samples.
    std::size_t typicalLength() const
    {
        std::size_t held = 0;
        for (std::size_t octave = m_samplesByOctave.size(); octave-- > 0;)
            if (held += m_samplesByOctave[octave]; 2 * held >= m_samples && held > 0)
                return std::size_t{1} << octave;
        return 0;
    }

    std::size_t m_length = 0;
    std::size_t m_count = 0;
    std::size_t m_longest = 0;
    std::size_t m_samples = 0;
    std::array<std::size_t, 64> m_samplesByOctave{};
};

class WelchReader : public PassReader {
public:
    WelchReader(double rateHz, std::size_t length) : m_rateHz(rateHz), m_length(length) {}

    std::size_t lookBack() const override { return m_length; }
    std::size_t worthwhileSamples() const override { return 4 * m_length; }

    void take(std::size_t lane, std::span<const Piece> pieces) override
    {
        if (!m_lanes[lane])
            m_lanes[lane].emplace(m_rateHz, m_length);
        for (const Piece& piece : pieces)
            m_lanes[lane]->add(piece);
    }

    Spectrum result()
    {
        const WelchAccumulator* whole = joinLanes(m_lanes);
        return whole ? whole->result() : Spectrum();
    }

private:
    double m_rateHz;
    std::size_t m_length;
    Lanes<WelchAccumulator> m_lanes;
};

/// One pass for the spectra at the Welch length of `basics`, and for `readers`.
void findSpectra(const Series& series, BasicStatistics& basics, std::vector<PassReader*> readers,
                 const Progress& progress)
{
    constexpr std::size_t slowLength = 1 << 14;
    const std::size_t longest = longestSegmentOf(series);
    const std::size_t width = longest / 8 / slowLength;
    WelchReader welch(series.rateHz, basics.welchLength);
    std::optional<WelchAccumulator> slow;
    BlockMeansReader means(
        width, [&](std::span<const double> block) { slow->push(block); }, [&] { slow->endSegment(); });
    if (basics.welchLength <= longest)
        readers.push_back(&welch);
    // Means damp and alias the top of their spectrum, so only its lowest thirtieth is used.
    if (width * slowLength >= 4 * basics.welchLength && 256 * width <= basics.welchLength) {
        slow.emplace(series.rateHz / real(width), slowLength);
        readers.push_back(&means);
    }
    readInParallel(series, std::move(readers), progress);
    basics.spectrum = welch.result();
    if (slow)
        basics.slowSpectrum = slow->result();
}

} // namespace

void Sums::merge(const Sums& other)
{
    moments.merge(other.moments);
    increments.merge(other.increments);
}

std::vector<Sums> BasicStatistics::blocks(std::size_t count) const
{
    std::vector<Sums> joined(std::min(count, batches.size()));
    for (std::size_t batch = 0; batch < batches.size() && count > 0; ++batch)
        joined[batch * joined.size() / batches.size()].merge(batches[batch]);
    return joined;
}

Spectrum BasicStatistics::wideSpectrum() const
{
    Spectrum fast = logBinned(spectrum);
    if (slowSpectrum.empty() || fast.empty())
        return fast;
    const double joinHz = 3.5 * spectrum.frequencyHz[1];
    Spectrum wide{.windows = spectrum.windows};
    const auto take = [&](const Spectrum& part, Range frequencyHz) {
        for (std::size_t bin = 0; bin < part.density.size(); ++bin) {
            if (frequencyHz.contains(part.frequencyHz[bin])) {
                wide.frequencyHz.push_back(part.frequencyHz[bin]);
                wide.density.push_back(part.density[bin]);
                wide.freedom.push_back(part.freedom[bin]);
            }
        }
    };
    take(logBinned(slowSpectrum), {0, joinHz});
    take(fast, {joinHz, infinity});
    return wide;
}

BasicStatistics basicStatisticsOf(const Series& series, const StatisticsPlan& plan, const Progress& progress)
{
    BasicStatistics basics{.rateHz = series.rateHz, .welchLength = plan.welchLength};
    BatchReader batches(series, plan);
    StretchReader stretches;
    findSpectra(series, basics, {&batches, &stretches}, progress);
    batches.report(basics);
    stretches.report(basics);
    basics.moments = basics.total.moments.result();
    basics.missing = series.size() - basics.moments.count;

    basics.unfilledWelchLength = stretches.welchLengthFor(plan);
    std::size_t welchLength = basics.unfilledWelchLength;
    const bool fills = plan.mayFillGaps && basics.missing > 0;
    const Series windowed = fills ? withShortGapsFilled(series) : series;
    if (fills) {
        StretchReader longer;
        findSpectra(windowed, basics, {&longer}, progress);
        longer.closeStretch();
        basics.filled = longer.samples() - basics.moments.count;
        welchLength = longer.welchLengthFor(plan);
    }
    if (welchLength != basics.welchLength) {
        basics.welchLength = welchLength;
        findSpectra(windowed, basics, {}, progress);
    }
    return basics;
}

} // namespace gustbench
