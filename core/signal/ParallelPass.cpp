#include "core/signal/ParallelPass.h"

#include "core/base/Parallel.h"
#include "core/platform/ProcessSettings.h"

#include <memory>

namespace gustbench {
namespace {

constexpr std::size_t mostRoundSamples = 1 << 23;
/// A block is searched for gaps while it is still in the cache.
constexpr std::size_t blockSamples = 1 << 16;
/// Lanes begin on cache lines.
constexpr std::size_t lineSamples = 8;

std::size_t roundedUp(std::size_t count, std::size_t unit)
{
    return (count + unit - 1) / unit * unit;
}

/// Room for a round, behind the samples that readers look back on.
class SlidingBuffer {
public:
    SlidingBuffer(std::size_t lookBack, std::size_t roundSamples, std::size_t longestSegment)
        : m_kept(roundedUp(lookBack, lineSamples)),
          // Sliding only now and then keeps the copying in proportion to the record.
          m_size(std::min(m_kept + std::max(roundSamples, 2 * m_kept), longestSegment)),
          m_storage(std::make_unique_for_overwrite<double[]>(m_size + pageBytes / sizeof(double)))
    {
        void* start = m_storage.get();
        std::size_t space = m_size * sizeof(double) + pageBytes;
        m_samples = static_cast<double*>(std::align(pageBytes, m_size * sizeof(double), start, space));
        preferLargePages(std::as_writable_bytes(std::span(m_samples, m_size)));
    }

    void clear() { m_end = 0; }
    std::span<double> next(std::size_t count)
    {
        if (m_end + count > m_size) {
            std::copy(m_samples + m_end - m_kept, m_samples + m_end, m_samples);
            m_end = m_kept;
        }
        m_end += count;
        return {m_samples + m_end - count, count};
    }

private:
    std::size_t m_kept;
    std::size_t m_size;
    std::unique_ptr<double[]> m_storage;
    double* m_samples = nullptr;
    std::size_t m_end = 0;
};

/// Fills `samples` and finds their pieces, which do not know their places yet.
std::vector<Piece> readLane(const Channel& segment, std::size_t first, std::span<double> samples,
                            const Progress& progress)
{
    std::vector<Piece> pieces;
    const BlockSink add = [&](std::span<const double> valid) {
        if (!pieces.empty() && std::to_address(pieces.back().samples.end()) == valid.data())
            pieces.back().samples = {pieces.back().samples.data(), std::to_address(valid.end())};
        else
            pieces.push_back({valid});
    };
    for (std::size_t done = 0; done < samples.size(); done += blockSamples) {
        progress.checkCancelled();
        const std::span block = samples.subspan(done, std::min(blockSamples, samples.size() - done));
        segment.read(first + done, block);
        splitAtGaps(block, add, [] {});
    }
    return pieces;
}

/// Tells the pieces of one round after another where they lie.
class Places {
public:
    void beginSegment() { m_stretch = 0; }

    /// The round begins at the sample `first` of its segment.
    std::vector<Piece> number(std::span<std::vector<Piece>> lanes, std::span<const double> round,
                              std::size_t first)
    {
        std::vector<Piece> all;
        const double* reached = round.data();
        for (std::vector<Piece>& lane : lanes) {
            for (Piece& piece : lane) {
                piece.before = piece.samples.data() == reached ? m_stretch : 0;
                piece.index = m_valid;
                piece.beforeStretch =
                    first + static_cast<std::size_t>(piece.samples.data() - round.data()) - piece.before;
                m_stretch = piece.before + piece.samples.size();
                m_valid += piece.samples.size();
                reached = std::to_address(piece.samples.end());
                all.push_back(piece);
            }
        }
        if (reached != std::to_address(round.end()))
            m_stretch = 0;
        return all;
    }

private:
    std::size_t m_stretch = 0;
    std::size_t m_valid = 0;
};

} // namespace

std::size_t longestSegmentOf(const Series& series)
{
    return series.segments.empty() ? 0 : std::ranges::max(series.segments, {}, &Channel::size).size();
}

void readInParallel(const Series& series, std::vector<PassReader*> readers, const Progress& progress)
{
    std::erase(readers, nullptr);
    const std::size_t longestSegment = longestSegmentOf(series);
    std::size_t lookBack = 0;
    std::size_t laneSamples = PassReader::usualLaneSamples;
    for (const PassReader* reader : readers) {
        lookBack = std::clamp(reader->lookBack(), lookBack, longestSegment);
        laneSamples = std::clamp(reader->worthwhileSamples(), laneSamples, mostRoundSamples / 2);
    }
    laneSamples = roundedUp(laneSamples, lineSamples);
    const std::size_t laneCount =
        std::min({threadCount(), mostRoundSamples / laneSamples, PassReader::mostLanes});

    SlidingBuffer buffer(lookBack, laneCount * laneSamples, longestSegment);
    Places places;
    const double total = real(series.size());
    double done = 0;
    for (const Channel& segment : series.segments) {
        buffer.clear();
        places.beginSegment();
        for (std::size_t first = 0; first < segment.size();) {
            const std::span round = buffer.next(std::min(laneCount * laneSamples, segment.size() - first));
            const std::size_t share =
                roundedUp(std::max((round.size() + laneCount - 1) / laneCount, laneSamples / 4), lineSamples);
            std::vector<std::vector<Piece>> lanes((round.size() + share - 1) / share);
            inParallel(lanes.size(), [&](std::size_t lane) {
                const std::span rest = round.subspan(lane * share);
                lanes[lane] = readLane(segment, first + lane * share,
                                       rest.first(std::min(share, rest.size())), progress);
            });
            const std::vector<Piece> pieces = places.number(lanes, round, first);
            inParallel(lanes.size(), [&](std::size_t lane) {
                for (PassReader* reader : readers)
                    if (!lanes[lane].empty())
                        reader->take(lane, lanes[lane]);
            });
            for (PassReader* reader : readers)
                reader->endRound(pieces);
            first += round.size();
            done += real(round.size());
            progress.report(done / total);
        }
    }
}

} // namespace gustbench
