#include "core/turbulence/Gusts.h"

#include "core/signal/Mapping.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

std::vector<std::size_t> lagsFor(const SignalStatistics& signal, const GustOptions& options)
{
    std::vector<std::size_t> lags = options.lags.value_or(signal.standardLags);
    std::ranges::sort(lags);
    std::erase_if(lags, [&](std::size_t lag) {
        return !(signal.increments({&lag, 1}).structureFunction(2)[0] > 0);
    });
    const double longest =
        options.lags ? infinity : std::fmax(3 * signal.correlation.integralS() * signal.basics->rateHz, 100);
    return spreadLags(lags, nearestCount(longest), options.lags ? 6 : 5);
}

/// The band of the share of gusts; nothing unless five parts of the record have some.
std::optional<Range> shareBand(double share, double pairs, std::span<const IncrementPdfs::Gusts> parts)
{
    // Residuals of the ratio weigh each part by its size.
    std::vector<double> residuals;
    std::size_t partsWithGusts = 0;
    for (const auto& part : parts) {
        residuals.push_back((part.beyond - share * part.pairs) * real(parts.size()) / pairs);
        partsWithGusts += part.beyond > 0;
    }
    const std::optional<Range> band = partsWithGusts >= 5 ? bandFromParts(share, residuals) : std::nullopt;
    if (!band)
        return {};
    return Range{share * std::exp(-band->width() / 2 / share), share * std::exp(band->width() / 2 / share)};
}

} // namespace

std::vector<GustsAtLag> gustsOf(const Series& series, const SignalStatistics& signal,
                                const GustOptions& options, const Progress& progress)
{
    PdfPlan plan{.lags = lagsFor(signal, options)};
    if (plan.lags.empty())
        return {};
    const Increments increments = signal.increments(plan.lags);
    const std::size_t parts = signal.bootstrap.blockCount();
    plan.rms = mapped(increments.structureFunction(2), [](double s2) { return std::sqrt(s2); });
    plan.gustSizes = mapped(plan.rms, [&](double rms) { return options.size.value_or(4 * rms); });
    plan.samplesPerPart = parts > 0 ? signal.moments().count / parts + 1 : 0;
    const IncrementPdfs counted = incrementPdfsOf(series, plan, progress);

    std::vector<GustsAtLag> results;
    for (std::size_t i = 0; i < plan.lags.size(); ++i) {
        double pairs = 0, beyond = 0;
        for (const auto& part : counted.gusts[i]) {
            pairs += part.pairs;
            beyond += part.beyond;
        }
        const double share = beyond / pairs;
        results.push_back(
            {.lagS = increments.lagsS()[i],
             .rms = plan.rms[i],
             .shapeFactor = increments.shapeFactor()[i],
             .histogram = counted.histograms[i],
             .size = plan.gustSizes[i],
             .count = beyond,
             .probability = {share, parts > 0 ? shareBand(share, pairs, counted.gusts[i]) : std::nullopt},
             .gaussianProbability = gaussianExceedance(plan.gustSizes[i] / plan.rms[i])});
    }
    return results;
}

} // namespace gustbench
