#include "core/turbulence/Increments.h"

#include "core/signal/Fits.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <algorithm>
#include <stdexcept>

namespace gustbench {
namespace {

template <typename Function>
std::vector<double> eachLag(const std::vector<kernels::PowerSums>& sums, Function valueOf)
{
    std::vector<double> values(sums.size());
    std::ranges::transform(sums, values.begin(), valueOf);
    return values;
}

} // namespace

std::vector<double> Increments::lagsS() const
{
    std::vector<double> times(lags.size());
    std::ranges::transform(lags, times.begin(), [this](std::size_t lag) { return real(lag) / rateHz; });
    return times;
}

std::vector<double> Increments::pairs() const
{
    return eachLag(sums, [](const auto& sum) { return sum.plain[0]; });
}

std::vector<double> Increments::structureFunction(int order) const
{
    const bool known = allOrders || (order >= 2 && order <= 6);
    return eachLag(sums,
                   [=](const auto& sum) { return known ? sum.plain.at(order) / sum.plain[0] : undefined; });
}

std::vector<double> Increments::absoluteStructureFunction(int order) const
{
    if (order % 2 == 0)
        return structureFunction(order);
    return eachLag(sums, [&](const auto& sum) {
        return allOrders ? sum.absolute.at(order / 2) / sum.plain[0] : undefined;
    });
}

std::vector<double> Increments::shapeFactor() const
{
    return eachLag(sums, [](const auto& sum) {
        return std::log(sum.plain[4] * sum.plain[0] / (3 * square(sum.plain[2]))) / 4;
    });
}

Increments Increments::none(double rateHz, std::vector<std::size_t> lags, bool allOrders)
{
    std::vector<kernels::PowerSums> zeros(lags.size());
    return {rateHz, std::move(lags), std::move(zeros), allOrders};
}

void Increments::add(const Piece& piece)
{
    forEachPairRun(
        piece, lags,
        [this](std::size_t lag, std::span<const double> later, const double* earlier, kernels::Gaps gaps) {
            kernels::addIncrementPowers(later, earlier, allOrders, sums[lag], gaps);
        });
}

Increments Increments::at(std::span<const std::size_t> chosenLags) const
{
    Increments chosen{
        .rateHz = rateHz, .lags = {chosenLags.begin(), chosenLags.end()}, .allOrders = allOrders};
    chosen.sums.reserve(chosenLags.size());
    for (const std::size_t lag : chosenLags) {
        // Mostly the chosen lags are the first ones.
        const auto same = lags.begin() + std::min(std::ssize(chosen.sums), std::ssize(lags));
        const auto found = same != lags.end() && *same == lag ? same : std::ranges::find(lags, lag);
        chosen.sums.push_back(found == lags.end() ? kernels::PowerSums() : sums[found - lags.begin()]);
    }
    return chosen;
}

void Increments::merge(const Increments& other)
{
    if (lags.empty()) {
        *this = other;
        return;
    }
    if (lags != other.lags)
        throw std::invalid_argument("increments at different lags");
    for (std::size_t lag = 0; lag < sums.size(); ++lag) {
        for (std::size_t i = 0; i < sums[lag].plain.size(); ++i)
            sums[lag].plain[i] += other.sums[lag].plain[i];
        for (std::size_t i = 0; i < sums[lag].absolute.size(); ++i)
            sums[lag].absolute[i] += other.sums[lag].absolute[i];
    }
}

IncrementAccumulator::IncrementAccumulator(double rateHz, std::vector<std::size_t> lags, bool allOrders)
    : m_result(Increments::none(rateHz, std::move(lags), allOrders)), m_history(longestOf(m_result.lags))
{
}

void IncrementAccumulator::push(std::span<const double> block)
{
    m_result.add(m_history.append(block));
}

std::vector<std::size_t> defaultLags(std::size_t plannedSamples)
{
    const std::size_t longest = std::min<std::size_t>(plannedSamples / 10, 1 << 21);
    std::vector<std::size_t> lags{1};
    for (double step = 1;; ++step) {
        const std::size_t lag = nearestCount(std::pow(10.0, step / 8));
        if (lag > longest)
            return lags;
        if (lag != lags.back())
            lags.push_back(lag);
    }
}

double intermittencyFactor(const Increments& increments, Range lagS)
{
    std::vector<double> logLags = increments.lagsS();
    for (double& lag : logLags)
        lag = withinRounding(lagS, lag) ? std::log(lag) : undefined;
    return -9 * fitLine(logLags, increments.shapeFactor()).slope;
}

std::vector<double> Increments::skewness() const
{
    std::vector<double> values = structureFunction(3);
    std::ranges::transform(values, structureFunction(2), values.begin(),
                           [](double s3, double s2) { return s3 / std::pow(s2, 1.5); });
    return values;
}

std::vector<double> normalisedIncrements(std::vector<double> samples, std::size_t lag)
{
    for (std::size_t i = 0; i + lag < samples.size(); ++i)
        samples[i] = samples[i + lag] - samples[i];
    samples.resize(samples.size() - lag);
    const double rms = rmsAbout(samples, 0);
    for (double& increment : samples)
        increment /= rms;
    return samples;
}

std::vector<std::size_t> spreadLags(std::span<const std::size_t> lags, std::size_t longest, std::size_t count)
{
    const auto available = static_cast<std::size_t>(std::ranges::upper_bound(lags, longest) - lags.begin());
    if (available <= count)
        return {lags.data(), lags.data() + available};
    std::vector<std::size_t> chosen;
    for (const double index : linearSpace(0, real(available - 1), count))
        chosen.push_back(lags[nearestCount(index)]);
    return chosen;
}

} // namespace gustbench
