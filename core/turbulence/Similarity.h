#pragma once

#include "core/turbulence/SignalStatistics.h"

namespace gustbench {

/// The second record's scales over the first one's.
struct SimilarityOptions {
    std::optional<double> timeScale;  ///< default: the ratio of the integral times
    std::optional<double> speedScale; ///< default: the ratio of the means
};

/// Two records on the first one's scales, and how alike they are there.
struct Similarity {
    /// Why a default scale is undefined. All else is then undefined too.
    enum class Failure { ZeroMean, FirstHasNoIntegralTime, SecondHasNoIntegralTime };

    struct Scaled {
        BandedCurve spectrum;
        BandedCurve shapeFactor;
    };

    std::optional<Failure> failure;
    double timeScale = undefined;
    double speedScale = undefined;
    Scaled first;
    Scaled second;
    double deviationRatio = undefined; ///< second over first
    double sharedDecades = undefined;  ///< of frequency
    Range sharedLagsS;
    /// Root mean squares over the shared range, which must span an octave.
    double spectrumFactor = undefined;
    double shapeFactorDifference = undefined;
};

/// Both have a spectrum.
Similarity similarityOf(const SignalStatistics& first, const SignalStatistics& second,
                        const SimilarityOptions& options);

/// A view from time 0, with its times divided by `timeScale` and its samples by `speedScale`.
Channel dividedByScales(const Channel& channel, double timeScale, double speedScale);

} // namespace gustbench
