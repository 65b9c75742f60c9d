#pragma once

#include "core/stochastic/DriftField.h"

namespace gustbench {

/// Estimates a DriftField from simultaneous samples of x and y. Its cost does not depend on the number of
/// lags, and its result does not depend on how the samples are cut into blocks.
class DriftAccumulator {
public:
    static constexpr std::size_t mostCells = 30'000;

    explicit DriftAccumulator(const DriftSettings& settings);

    /// Equally many of each. A missing y is a gap that no lag crosses; at a missing x no increment starts.
    void push(std::span<const double> x, std::span<const double> y);
    void endSegment();
    /// Adds what another one of the same settings has seen, as further segments.
    void merge(DriftAccumulator other);
    DriftField result() const;

private:
    struct Cell {
        std::int64_t column = 0;
        std::int64_t row = 0;
        GroupedSums sums;
        std::vector<double> bands; ///< for each band of lags, the sums of the increments and of their squares
    };
    /// Running sums of y and y², plain and weighted by the sample's index.
    struct Prefix {
        double y = 0;
        double square = 0;
        double yByIndex = 0;
        double squareByIndex = 0;
    };

    void consume(std::size_t starts);
    void addBands(std::span<double> bands, const Prefix* ahead, double value) const;
    Cell* cellAt(std::int64_t column, std::int64_t row);
    DriftCell summary(const Cell& cell) const;

    DriftSettings m_settings;
    std::vector<std::size_t> m_edges;
    std::vector<double> m_widths; ///< the lags in each band
    std::vector<Cell> m_cells;
    std::vector<std::uint32_t> m_slots; ///< a hash table of indices into m_cells, plus one
    std::vector<double> m_x;            ///< samples whose lags have not all arrived
    std::vector<double> m_y;
    std::vector<Prefix> m_prefix;
    std::size_t m_starts = 0;
    std::size_t m_beyondLimit = 0;
};

} // namespace gustbench
