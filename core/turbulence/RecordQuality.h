#pragma once

#include "core/signal/Histogram.h"
#include "core/turbulence/SignalStatistics.h"

namespace gustbench {

// How far the statistics of a record can be trusted.

/// Why a signal has no statistics beyond its moments, or no spectrum.
enum class SignalFlaw { TooFewSamples, HugeValue, Constant, TooManyGaps, NoSpectrum };

inline constexpr std::size_t fewestSignalSamples = 64;

/// Whether a sample is so large that the seventh power of an increment, summed, would leave a double's range.
inline bool holdsHugeValue(const Moments& moments)
{
    return std::max(-moments.extent.low, moments.extent.high) > 1e40;
}

/// The first that applies.
std::optional<SignalFlaw> flawOf(const BasicStatistics& basics);

/// Whether gaps take a quarter or more of the pairs at the lag of the integral time.
bool gapsSpoilLongLags(const SignalStatistics& signal);
/// Whether the signal stands still for 50 samples, and for longer than its integral time.
bool seemsFrozen(const SignalStatistics& signal);

/// The means and deviations of up to 20 consecutive blocks, and the tests for a trend in them.
struct Stationarity {
    std::vector<double> timesS; ///< of the blocks' middles, without the gaps
    std::vector<double> means;
    std::vector<double> deviations;
    double meanTrendProbability = undefined;
    double deviationTrendProbability = undefined;

    bool meanHasTrend() const { return meanTrendProbability < 0.01; }
    bool deviationHasTrend() const { return deviationTrendProbability < 0.01; }
};

Stationarity stationarityOf(const SignalStatistics& signal);

/// How the moments of ever more of a record depart from those of the whole.
struct Convergence {
    std::vector<double> lengthsS;
    std::vector<double> mean;      ///< over σ
    std::vector<double> deviation; ///< over σ
    std::vector<double> skewness;
    std::vector<double> flatness;     ///< over the whole record's
    double integralTimes = undefined; ///< the record's length in them
};

Convergence convergenceOf(const SignalStatistics& signal);

/// Half the band of a structure function at the lag 1, as a fraction; undefined without bands.
double structureUncertainty(const SignalStatistics& signal, int order);

/// The PDF of the samples; undefined in empty bins. The signal must not be constant.
BinnedDensity sampleDensityOf(const SignalStatistics& signal);

} // namespace gustbench
