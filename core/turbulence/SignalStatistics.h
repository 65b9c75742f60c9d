#pragma once

#include "core/turbulence/Autocorrelation.h"
#include "core/turbulence/Bootstrap.h"
#include "core/turbulence/RecordChecks.h"
#include "core/turbulence/SpectralShape.h"

namespace gustbench {

/// Which lags and windows the passes over a signal use.
struct StatisticsOptions {
    std::size_t plannedSamples = 0;     ///< of the longest segment; the default lags and windows follow it
    std::vector<std::size_t> extraLags; ///< besides the default ones
    std::size_t welchLength = 0;        ///< 0 for the default

    StatisticsPlan planFor(const Series& series) const;
    bool operator==(const StatisticsOptions&) const = default;
};

/// What both passes over a signal find. The estimators of scales, exponents and quality start from it.
struct SignalStatistics {
    std::shared_ptr<const BasicStatistics> basics;
    std::vector<std::size_t> standardLags; ///< the default lags, without the extra ones
    Spectrum wideSpectrum;
    SpectralShape shape;
    Autocorrelation correlation;
    RecordChecks checks;
    Bootstrap bootstrap;

    const Moments& moments() const { return basics->moments; }
    Increments increments(std::span<const std::size_t> lags) const
    {
        return basics->total.increments.at(lags);
    }
    Increments standardIncrements() const { return increments(standardLags); }
    /// One of the moments, such as `&Moments::mean`, with its band.
    BandedValue moment(const std::function<double(const Moments&)>& which,
                       Bootstrap::Scale scale = Bootstrap::Scale::Linear) const;
};

/// Makes the second pass. `basics` come from the first, under the same options, and hold a valid sample.
SignalStatistics signalStatisticsOf(const Series& series, const StatisticsOptions& options,
                                    std::shared_ptr<const BasicStatistics> basics,
                                    const Progress& progress = {});
/// Makes both passes, with the defaults for the series' length.
SignalStatistics signalStatisticsOf(const Series& series);

/// The shape of the wide spectrum. A constant has none.
SpectralShape spectralShapeOf(const BasicStatistics& basics);

} // namespace gustbench
