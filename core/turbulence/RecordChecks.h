#pragma once

#include "core/turbulence/BasicStatistics.h"

namespace gustbench {

/// What a look at every sample and its neighbours finds.
struct RecordChecks {
    std::size_t clippedLow = 0; ///< samples piled up at the smallest value; 0 when the tail is natural
    std::size_t clippedHigh = 0;
    std::size_t spikes = 0;        ///< single samples that leap from both neighbours by over 12 mean steps
    std::size_t longestFrozen = 0; ///< the most equal samples in a row
    double smallestStep = undefined;
    double meanCrossingsPerS = undefined;
    std::vector<double> counts; ///< in equal bins from the smallest value to the largest
};

/// Makes the checks in a pass that other statistics can share.
class CheckReader : public PassReader {
public:
    /// `basics` must include the lag 1, and outlive the reader.
    explicit CheckReader(const BasicStatistics& basics);

    std::size_t lookBack() const override { return 2; }
    void take(std::size_t lane, std::span<const Piece> pieces) override;
    void endRound(std::span<const Piece> pieces) override;
    RecordChecks result();

    struct Bin {
        double count = 0;
        double steps = 0;   ///< the sizes of the steps that led here, summed
        double repeats = 0; ///< samples equal to the one before
    };

private:
    struct Tally {
        std::vector<Bin> bins;
        double smallestStep = infinity;
        std::size_t crossings = 0;
        std::size_t spikes = 0;
        /// Runs of equal samples in this round: the longest, and the two that may go on in other lanes.
        std::size_t longestRun = 0;
        std::optional<std::size_t> firstRun; ///< the repeats before the first other sample, if one came
        std::size_t lastRun = 0;

        void merge(const Tally& other);
    };

    void add(const Piece& piece, Tally& tally) const;
    bool hasBins() const;

    const BasicStatistics& m_basics;
    double m_meanStep;
    Lanes<Tally> m_lanes;
    std::size_t m_run = 0;
    std::size_t m_longestRun = 0;
};

/// The two-sided probability of so many reverse arrangements without a trend (Kendall's
/// test). Undefined for fewer than 8 values.
double trendProbability(std::span<const double> values);

} // namespace gustbench
