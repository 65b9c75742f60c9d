#include "core/turbulence/Bootstrap.h"

#include "core/signal/Random.h"
#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t replicateCount = 200;
constexpr std::size_t fewestBlocks = 8;
constexpr std::size_t mostBlocks = 64;

std::optional<Range> bandAbout(double estimate, std::vector<double> replicates, std::size_t blocks,
                               Bootstrap::Scale scale)
{
    const bool logarithmic = scale == Bootstrap::Scale::Logarithmic;
    if (logarithmic) {
        estimate = std::log(estimate);
        std::ranges::transform(replicates, replicates.begin(), [](double value) { return std::log(value); });
    }
    const Moments spread = momentsOf(replicates);
    if (!std::isfinite(estimate) || 10 * spread.count < 9 * replicates.size())
        return {};
    // Resampling few blocks understates their variance, and that variance is itself uncertain.
    const double freedom = real(blocks - 1);
    const double half = studentFactor(freedom) * spread.deviation * std::sqrt(real(blocks) / freedom);
    // A record that misses the rare events has both a low estimate and a small spread. The first term of the
    // Cornish-Fisher expansion of Student's ratio widens the skewed side for that.
    const double skew =
        std::isfinite(spread.skewness) ? spread.skewness * (2 * square(1.96) + 1) / 6 * spread.deviation : 0;
    const Range band{estimate - half + std::min(skew, 0.0), estimate + half + std::max(skew, 0.0)};
    return logarithmic ? Range{std::exp(band.low), std::exp(band.high)} : band;
}

} // namespace

Bootstrap::Bootstrap(const BasicStatistics& basics, double integralTimeS) : m_total(basics.total)
{
    const double durationS = real(basics.moments.count) / basics.rateHz;
    // Uncorrelated samples have an integral time of about zero, yet a block needs several.
    const double integralTimes = durationS / std::max(integralTimeS, 1 / basics.rateHz);
    if (!(integralTimes >= 2 * fewestBlocks) || basics.moments.count < 64 ||
        basics.batches.size() < fewestBlocks)
        return;
    m_strained = integralTimes < 10 * fewestBlocks;

    std::vector<std::size_t> counts{
        std::clamp(static_cast<std::size_t>(integralTimes / 10), fewestBlocks, mostBlocks)};
    if (counts.front() > fewestBlocks)
        counts.push_back(fewestBlocks);
    Random random(1);
    for (const std::size_t count : counts) {
        const std::vector<Sums> blocks = basics.blocks(count);
        Level level{blocks.size(), durationS / real(blocks.size()) / 2, std::vector<Sums>(replicateCount)};
        for (Sums& replicate : level.replicates)
            for (std::size_t draw = 0; draw < blocks.size(); ++draw)
                replicate.merge(blocks[random.below(blocks.size())]);
        m_levels.push_back(std::move(level));
    }
}

std::optional<Range> Bootstrap::band(const std::function<double(const Sums&)>& statistic, Scale scale,
                                     double lagS) const
{
    const auto level =
        std::ranges::find_if(m_levels, [=](const Level& each) { return lagS <= each.longestLagS; });
    if (level == m_levels.end())
        return {};
    std::vector<double> values(replicateCount);
    std::ranges::transform(level->replicates, values.begin(), statistic);
    return bandAbout(statistic(m_total), values, level->blocks, scale);
}

Bands Bootstrap::bands(std::span<const std::size_t> lags,
                       const std::function<std::vector<double>(const Increments&)>& statistic,
                       Scale scale) const
{
    Bands result{std::vector(lags.size(), undefined), std::vector(lags.size(), undefined)};
    const std::vector<double> estimates = statistic(m_total.increments.at(lags));
    double coveredS = 0;
    for (const Level& level : m_levels) {
        std::vector<std::vector<double>> values(lags.size());
        for (const Sums& replicate : level.replicates) {
            const std::vector<double> curve = statistic(replicate.increments.at(lags));
            for (std::size_t i = 0; i < lags.size(); ++i)
                values[i].push_back(curve[i]);
        }
        for (std::size_t i = 0; i < lags.size(); ++i) {
            const double lagS = real(lags[i]) / m_total.increments.rateHz;
            if (lagS <= coveredS || lagS > level.longestLagS)
                continue;
            if (const auto band = bandAbout(estimates[i], values[i], level.blocks, scale)) {
                result.low[i] = band->low;
                result.high[i] = band->high;
            }
        }
        coveredS = level.longestLagS;
    }
    return result;
}

BandedCurve Bootstrap::curve(std::span<const std::size_t> lags,
                             const std::function<std::vector<double>(const Increments&)>& statistic,
                             Scale scale) const
{
    const Increments increments = m_total.increments.at(lags);
    return {increments.lagsS(), statistic(increments), bands(lags, statistic, scale)};
}

std::optional<Range> bandFromParts(double estimate, std::span<const double> parts)
{
    const Moments spread = momentsOf(parts);
    if (spread.count < 4 || !std::isfinite(estimate))
        return {};
    const double freedom = real(spread.count - 1);
    const double half = studentFactor(freedom) * spread.deviation / std::sqrt(freedom);
    return Range{estimate - half, estimate + half};
}

BandedValue geometricMeanOf(std::span<const double> logarithms)
{
    const double mean = momentsOf(logarithms).mean;
    const auto band = bandFromParts(mean, logarithms);
    return {std::exp(mean),
            band ? std::optional(Range{std::exp(band->low), std::exp(band->high)}) : std::nullopt};
}

} // namespace gustbench
