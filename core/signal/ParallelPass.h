#pragma once

#include "core/signal/Series.h"

#include <algorithm>
#include <array>
#include <optional>

namespace gustbench {

/// Samples without a gap, in memory behind those that came before them.
struct Piece {
    std::span<const double> samples;
    std::size_t before = 0; ///< how many samples precede it in its unbroken stretch
    std::size_t index = 0;  ///< how many valid samples precede it in the series
    /// How many samples of its segment, missing ones too, precede its stretch. They are in memory as well.
    std::size_t beforeStretch = 0;

    /// Up to `count` samples that precede it in its stretch. `count` must be within the reader's look-back.
    std::span<const double> past(std::size_t count) const
    {
        return {samples.data() - std::min(count, before), samples.data()};
    }
    Piece part(std::size_t first, std::size_t count) const
    {
        return {samples.subspan(first, std::min(count, samples.size() - first)), before + first,
                index + first, beforeStretch};
    }
};

/// Calls `visit(group, part)` for the parts of a piece, in groups of `groupSize` valid samples of the series.
template <typename Visit>
void forEachGroup(const Piece& piece, std::size_t groupSize, Visit visit)
{
    for (std::size_t first = 0; first < piece.samples.size();) {
        const Piece part = piece.part(first, groupSize - (piece.index + first) % groupSize);
        visit(part.index / groupSize, part);
        first += part.samples.size();
    }
}

/// Calls `visit(window)` for each window that ends in the piece. They begin every `step` samples of its
/// stretch, and the reader must look back by `length`.
template <typename Visit>
void forEachWindow(const Piece& piece, std::size_t length, std::size_t step, Visit visit)
{
    const std::size_t done = piece.before < length ? 0 : (piece.before - length) / step + 1;
    for (std::size_t end = done * step + length - piece.before; end <= piece.samples.size(); end += step)
        visit(std::span(piece.samples.data() + end - length, length));
}

/// One statistic's part in a pass. The series is read in rounds; each round is cut into consecutive lanes,
/// which are taken at the same time. The cuts depend on nothing but the series and the number of threads,
/// so that sums which are joined in the order of the lanes round the same way every time.
class PassReader {
public:
    static constexpr std::size_t usualLaneSamples = 1 << 19;
    static constexpr std::size_t mostLanes = 16;
    /// What each lane keeps from round to round; made when it is first needed.
    template <typename State>
    using Lanes = std::array<std::optional<State>, mostLanes>;

    virtual ~PassReader() = default;
    /// The most samples that it needs before a piece.
    virtual std::size_t lookBack() const = 0;
    /// How many samples make a lane's fixed costs worth while.
    virtual std::size_t worthwhileSamples() const { return 0; }
    /// `pieces` follow one another, and there is at least one.
    virtual void take(std::size_t lane, std::span<const Piece> pieces) = 0;
    /// On the pass's own thread, with all pieces of the round.
    virtual void endRound(std::span<const Piece> /*pieces*/) {}
};

/// Merges all lanes into the first that was used, and gives that; null when none was.
template <typename State>
State* joinLanes(PassReader::Lanes<State>& lanes)
{
    State* whole = nullptr;
    for (std::optional<State>& lane : lanes) {
        if (lane && whole) {
            whole->merge(*lane);
            lane.reset();
        } else if (lane) {
            whole = &*lane;
        }
    }
    return whole;
}

std::size_t longestSegmentOf(const Series& series);

/// Reads the series once for all readers, on all cores, in memory that does not grow with it.
/// Null readers are passed over.
void readInParallel(const Series& series, std::vector<PassReader*> readers, const Progress& progress = {});

} // namespace gustbench
