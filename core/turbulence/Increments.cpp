#include "core/turbulence/Increments.h"

#include "core/signal/Fits.h"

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
    : m_result{.rateHz = rateHz, .lags = std::move(lags), .allOrders = allOrders}
{
    m_result.sums.resize(m_result.lags.size());
    if (!m_result.lags.empty())
        m_longestLag = std::ranges::max(m_result.lags);
}

void IncrementAccumulator::prime(std::span<const double> block)
{
    // Dropping old samples only now and then keeps the copying in proportion to the record.
    if (m_history.size() > m_longestLag + std::max<std::size_t>(m_longestLag / 2, 1 << 14))
        m_history.erase(m_history.begin(), m_history.end() - static_cast<std::ptrdiff_t>(m_longestLag));
    m_history.insert(m_history.end(), block.begin(), block.end());
}

void IncrementAccumulator::push(std::span<const double> block)
{
    // One piece stays in the first-level cache while all lags pass over it.
    constexpr std::size_t cachedSamples = 2048;
    for (std::size_t first = 0; first < block.size(); first += cachedSamples) {
        const auto piece = block.subspan(first, std::min(cachedSamples, block.size() - first));
        prime(piece);
        const std::span<const double> history = m_history;
        for (std::size_t i = 0; i < m_result.lags.size(); ++i) {
            const std::size_t lag = m_result.lags[i];
            const std::size_t start = std::max(history.size() - piece.size(), lag);
            if (start < history.size())
                kernels::addIncrementPowers(history.subspan(start), &history[start - lag], m_result.allOrders,
                                            m_result.sums[i]);
        }
    }
}

Increments IncrementAccumulator::take()
{
    Increments taken = m_result;
    std::ranges::fill(m_result.sums, kernels::PowerSums());
    return taken;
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

} // namespace gustbench
