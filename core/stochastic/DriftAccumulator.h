#pragma once

#include "core/stochastic/DriftField.h"

namespace gustbench {

/// Estimates a DriftField from simultaneous samples of x and y. Its cost does not depend on the number of
/// lags, and its result depends neither on how the samples are cut into blocks nor on the number of threads.
class DriftAccumulator {
public:
    static constexpr std::size_t mostCells = 30'000;

    explicit DriftAccumulator(const DriftSettings& settings);

    /// Equally many of each. A missing y is a gap that no lag crosses; at a missing x no increment starts.
    void push(std::span<const double> x, std::span<const double> y);
    void endSegment();
    DriftField result() const;

private:
    /// On cache lines of its own, as neighbours are filled by different threads.
    struct alignas(64) Cell {
        /// For each band of lags, the sums of the increments and of their squares.
        std::array<double, 2 * DriftSettings::mostBands> bands{};
        GroupedSums sums;
        std::int64_t column = 0;
        std::int64_t row = 0;
    };
    /// Consecutive samples at which increments start. Their lags have all arrived.
    struct Batch {
        std::size_t offset = 0; ///< in m_x and m_y
        std::size_t starts = 0;
        std::size_t startsBefore = 0;
    };
    struct Prefix;

    void queue(std::size_t starts);
    void consumeQueue();
    /// Fills m_placeX and m_lead.
    void place(const Batch& batch);
    void addBlur(const Batch& batch);
    void findCells(const Batch& batch, bool create);
    /// Adds the starts that lie in every `lanes`-th cell from `lane`.
    void addStarts(std::size_t lane, std::size_t lanes);
    void addStart(const Batch& batch, std::size_t start, const Prefix* ahead, Cell& cell,
                  std::size_t group) const;
    std::size_t slotOf(std::int64_t column, std::int64_t row) const;
    DriftCell summary(const Cell& cell) const;

    DriftSettings m_settings;
    std::vector<std::size_t> m_edges;
    double m_meanLag;
    double m_perLag;
    double m_toSlope;
    std::vector<double> m_widths; ///< the lags in each band
    std::vector<Cell> m_cells;
    std::vector<std::pair<std::int64_t, std::int64_t>>
        m_places;                       ///< of the cells, close together for the search
    std::vector<std::uint16_t> m_slots; ///< a hash table of indices into m_cells, plus one
    std::vector<double> m_x; ///< the queued samples, then from m_open on those whose lags are to come
    std::vector<double> m_y;
    std::vector<std::uint16_t> m_cellOf; ///< for each queued start
    std::vector<double> m_placeX;        ///< likewise: the x that its drift belongs to
    std::vector<double> m_lead;          ///< likewise: see DriftSums::lead
    std::vector<Batch> m_queue;
    double m_blurSum = 0;
    double m_blurCount = 0;
    std::size_t m_open = 0;
    std::size_t m_starts = 0;
    std::size_t m_beyondLimit = 0;
};

} // namespace gustbench
