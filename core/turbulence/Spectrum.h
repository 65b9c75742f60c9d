#pragma once

#include "core/signal/Fft.h"
#include "core/signal/Fits.h"
#include "core/signal/ParallelPass.h"

#include <vector>

namespace gustbench {

/// A one-sided power spectral density.
struct Spectrum {
    std::vector<double> frequencyHz;
    std::vector<double> density; ///< in the signal's unit squared per Hz
    std::vector<double> freedom; ///< the degrees of freedom of each value; empty when unknown
    std::size_t windows = 0;     ///< how many were averaged

    bool empty() const { return density.empty(); }
};

/// Welch's method with SciPy's defaults: periodic Hann window, half overlap, each window's mean removed.
class WelchAccumulator {
public:
    /// `length` is at least 2.
    WelchAccumulator(double rateHz, std::size_t length);

    void push(std::span<const double> block);
    void endSegment() { m_pending.clear(); }
    /// Instead of push(): adds the windows that end in the piece.
    void add(const Piece& piece);
    void merge(const WelchAccumulator& other);
    /// Every bin, from 0 Hz. Empty until a whole window has come.
    Spectrum result() const;
    /// For live plots: the result, or before the first whole window a coarser one of the samples so far.
    Spectrum provisionalResult() const;

private:
    void addWindow(std::span<const double> samples);

    double m_rateHz;
    std::vector<double> m_window;
    Fft m_fft;
    std::vector<double> m_pending;
    std::vector<double> m_squares; ///< of real and imaginary parts in turn
    std::size_t m_windows = 0;
};

std::vector<double> hannWindow(std::size_t length);

/// The largest power of two within an eighth of the record, and within 8 s or 16384 samples, whichever is
/// more.
std::size_t defaultWelchLength(double rateHz, std::size_t plannedSamples);

/// Means over bins of equal width in log frequency, without 0 Hz. Evenly spaced bins go in.
Spectrum logBinned(const Spectrum& spectrum, double binsPerDecade = 20);

/// A line through ln density against ln frequency within `frequencyHz`. Bin the spectrum first, so that every
/// decade counts the same.
Line fitSpectralSlope(const Spectrum& binned, Range frequencyHz);

} // namespace gustbench
