#pragma once

#include "core/turbulence/ScaleOptions.h"

namespace gustbench {

/// What one of several estimators gives for a length or a rate.
struct ScaleEstimate {
    BandedValue result;
    bool comparable = true; ///< false for another definition, or where the record cannot support it

    /// Whether it enters the summary.
    bool counts() const { return comparable && result.value > 0 && std::isfinite(result.value); }
};

/// The median and the extremes of the estimates that count.
struct ScaleSummary {
    std::size_t count = 0;
    double median = undefined; ///< undefined where they disagree
    Range spread{undefined, undefined};
    std::optional<Range> band; ///< takes in all their values and bands; nothing unless one has a band

    bool disagree() const { return spread.high > 3 * spread.low; }

    static ScaleSummary of(std::initializer_list<ScaleEstimate> estimates);
};

/// With the band's ends multiplied by these factors, for a bias that may be there.
BandedValue widened(BandedValue estimate, Range factors);

/// The integral of the correlation up to where it falls to `level`.
BandedValue integralTimeOf(const SignalStatistics& signal, double level = 0);
/// The integral time up to the first zero, times the convection speed.
BandedValue integralLengthOf(const SignalStatistics& signal, const ScaleOptions& options);

/// The integral length times `factorOf` the moments, with the band of that product.
BandedValue integralLengthTimes(const SignalStatistics& signal, const ScaleOptions& options,
                                const std::function<double(const Moments&)>& factorOf);

/// The integral length in metres, by each estimator.
struct IntegralLengths {
    ScaleEstimate firstZero;
    ScaleEstimate spectrum;
    ScaleEstimate exponentialFit;
    ScaleEstimate oneOverE;
    ScaleEstimate integralToOneOverE;
    ScaleSummary summary;
};

IntegralLengths integralLengthsOf(const SignalStatistics& signal, const ScaleOptions& options);

/// The Taylor length by extrapolation to r = 0.
struct TaylorLength {
    enum class Verdict {
        Resolved,
        UpperBound, ///< the smallest eddies are not resolved; it has no band
        TooFewLags, ///< from here on it has no value
        Rough,      ///< down to the shortest lags
        NoSpeed,
        Noisy, ///< not resolved, yet with more gradients than the inertial range explains, so no bound either
    };

    Verdict verdict = Verdict::TooFewLags;
    BandedValue lengthM;
    TaylorFit fit;

    bool found() const { return verdict == Verdict::Resolved || verdict == Verdict::UpperBound; }
};

TaylorLength taylorLengthOf(const SignalStatistics& signal, const ScaleOptions& options);

/// The Taylor length in metres, by each estimator.
struct TaylorLengths {
    ScaleEstimate extrapolation;
    ScaleEstimate gradient;
    ScaleEstimate spectrum;
    ScaleEstimate zeroCrossings;
    ScaleEstimate longitudinal; ///< √2 times the first, by another definition
    ScaleSummary summary;
};

TaylorLengths taylorLengthsOf(const SignalStatistics& signal, const ScaleOptions& options);

} // namespace gustbench
