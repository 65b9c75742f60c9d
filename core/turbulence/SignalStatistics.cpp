#include "core/turbulence/SignalStatistics.h"

#include <algorithm>

namespace gustbench {

StatisticsPlan StatisticsOptions::planFor(const Series& series) const
{
    StatisticsPlan plan{.lags = defaultLags(plannedSamples),
                        .welchLength =
                            welchLength > 0 ? welchLength : defaultWelchLength(series.rateHz, plannedSamples),
                        .mayShortenWelch = welchLength == 0,
                        .mayFillGaps = true};
    for (const std::size_t lag : extraLags)
        if (lag < series.size() && std::ranges::find(plan.lags, lag) == plan.lags.end())
            plan.lags.push_back(lag);
    return plan;
}

BandedValue SignalStatistics::moment(const std::function<double(const Moments&)>& which,
                                     Bootstrap::Scale scale) const
{
    return bootstrap.estimate([&](const Sums& sums) { return which(sums.moments.result()); }, scale);
}

SignalStatistics signalStatisticsOf(const Series& series, const StatisticsOptions& options,
                                    std::shared_ptr<const BasicStatistics> basics, const Progress& progress)
{
    const BasicStatistics& first = *basics;
    CheckReader checks(first);
    Autocorrelation correlation = autocorrelationOf(series, first, progress, &checks);
    const double integralS = correlation.integralS();
    return {.basics = std::move(basics),
            .standardLags = defaultLags(options.plannedSamples),
            .wideSpectrum = first.wideSpectrum(),
            .shape = spectralShapeOf(first),
            .correlation = std::move(correlation),
            .checks = checks.result(),
            .bootstrap = Bootstrap(first, std::isnan(integralS) ? infinity : integralS)};
}

SignalStatistics signalStatisticsOf(const Series& series)
{
    const StatisticsOptions options{.plannedSamples = series.longestSegment()};
    return signalStatisticsOf(
        series, options,
        std::make_shared<const BasicStatistics>(basicStatisticsOf(series, options.planFor(series))));
}

SpectralShape spectralShapeOf(const BasicStatistics& basics)
{
    return basics.moments.deviation > 0 ? shapeOf(basics.wideSpectrum(), basics.rateHz) : SpectralShape();
}

} // namespace gustbench
