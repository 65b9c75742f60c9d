#pragma once

#include "core/turbulence/BasicStatistics.h"

namespace gustbench {

/// The biased autocorrelation about the mean of the whole series. Its pairs span gaps, which add nothing to
/// its bias.
struct Autocorrelation {
    double stepS = undefined;   ///< one sample, or more where the correlation outlasts 2²⁰ samples
    std::vector<double> values; ///< from lag 0; empty for a constant

    /// How many lags precede the first value below `level`; 0 when there is no such value.
    std::size_t lagsAbove(double level) const;
    /// Trapezoids over the lags before the first value below `level`; undefined without one.
    double integralS(double level = 0) const;
    /// Where it first falls to `level`, between lags.
    double crossingS(double level) const;
};

/// Sums (u(t) - centre)(u(t + lag) - centre) for every lag below a limit, by transforms of twice that length.
class CorrelationAccumulator {
public:
    CorrelationAccumulator(double centre, std::size_t lagCount);

    void push(std::span<const double> block);
    void endSegment();
    /// Instead of those two: adds the pairs that end in the piece.
    void add(const Piece& piece);
    void merge(const CorrelationAccumulator& other);
    /// Call it after endSegment().
    std::vector<double> result();

private:
    /// Transforms the block, which begins `offset` samples into an empty one.
    void transform(std::span<const double> block, std::size_t offset);
    void addBlock(std::span<const double> block);

    double m_centre;
    std::size_t m_length;
    Fft m_fft;
    std::vector<double> m_pending;
    std::vector<Complex> m_previous; ///< the transform of the block before; empty at a segment's start
    std::vector<Complex> m_products;
    std::vector<double> m_directSums;
};

/// Reaches at least to the first zero, where the record has one. `alongside` shares the first pass.
Autocorrelation autocorrelationOf(const Series& series, const BasicStatistics& basics,
                                  const Progress& progress = {}, PassReader* alongside = nullptr);

} // namespace gustbench
