#pragma once

#include "core/turbulence/IncrementPdf.h"
#include "core/turbulence/SignalStatistics.h"

namespace gustbench {

struct GustOptions {
    /// Up to six of them are used. Default: five from one sample to a few integral times.
    std::optional<std::vector<std::size_t>> lags;
    /// The size from which an increment is a gust. Default: four times the root mean square at each lag.
    std::optional<double> size;

    bool operator==(const GustOptions&) const = default;
};

/// The PDF of the increments at one lag, and how often they are gusts.
struct GustsAtLag {
    double lagS = undefined;
    double rms = undefined;
    double shapeFactor = undefined;
    ScaledHistogram histogram;
    double size = undefined;
    double count = 0; ///< the pairs beyond that size
    BandedValue probability;
    double gaussianProbability = undefined;

    double timesGaussian() const { return count > 0 ? probability.value / gaussianProbability : undefined; }
    double intervalS() const { return lagS / probability.value; }
};

/// By rising lag, and only for lags over which the signal changes. It reads the series once.
std::vector<GustsAtLag> gustsOf(const Series& series, const SignalStatistics& signal,
                                const GustOptions& options, const Progress& progress = {});

} // namespace gustbench
