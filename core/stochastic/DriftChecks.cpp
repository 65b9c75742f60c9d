#include "core/stochastic/DriftChecks.h"

#include "core/signal/Fits.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t correlationLags = 30;

void addPowers(std::array<double, 5>& sums, double value)
{
    double power = 1;
    for (double& sum : sums) {
        sum += power;
        power *= value;
    }
}

/// The variance and the fourth central moment.
std::pair<double, double> centralMoments(const std::array<double, 5>& sums)
{
    const double mean = sums[1] / sums[0];
    return {sums[2] / sums[0] - square(mean),
            (sums[4] - 4 * mean * sums[3] + 6 * square(mean) * sums[2]) / sums[0] - 3 * square(square(mean))};
}

} // namespace

DriftChecker::DriftChecker(const DriftField& field)
    : m_field(field), m_lastBandS(field.settings.bandLagsS().back()), m_sums(field.cells.size()),
      m_histogram(nearestCount(2 * DriftChecks::residualReach / DriftChecks::residualBin)),
      m_products(correlationLags), m_pairs(correlationLags)
{
    const DriftSettings& settings = field.settings;
    for (std::size_t index = 0; index < lagCount; ++index)
        m_lags[index] = settings.firstLag + index * (settings.lastLag - settings.firstLag) / (lagCount - 1);
    for (std::size_t lag = 0; settings.overLags && lag <= settings.lastLag; ++lag)
        m_weights.push_back(lag < settings.firstLag ? 0 : settings.lagWeight(lag));
}

void DriftChecker::push(std::span<const double> x, std::span<const double> y)
{
    m_x.insert(m_x.end(), x.begin(), x.end());
    m_y.insert(m_y.end(), y.begin(), y.end());
    // Starts that lie close together say the same, so about eight are taken within each last lag.
    const std::size_t last = m_lags.back();
    std::size_t first = 0;
    for (; first + 2 * last <= m_y.size(); first += last)
        for (std::size_t start = first; start < first + last; start += last / 8 + 1)
            take(start, start == first);
    m_x.erase(m_x.begin(), m_x.begin() + static_cast<std::ptrdiff_t>(first));
    m_y.erase(m_y.begin(), m_y.begin() + static_cast<std::ptrdiff_t>(first));
}

void DriftChecker::endSegment()
{
    m_x.clear();
    m_y.clear();
    m_recent.clear();
}

double DriftChecker::placeX(std::size_t start) const
{
    double held = m_x[start];
    if (m_weights.empty() || !std::isfinite(held))
        return held;
    double mean = 0;
    for (std::size_t lag = 0; lag < m_weights.size(); ++lag) {
        held = std::isfinite(m_x[start + lag]) ? m_x[start + lag] : held;
        mean += m_weights[lag] * held;
    }
    return mean;
}

void DriftChecker::take(std::size_t start, bool asResidual)
{
    const auto ahead = std::span(m_y).subspan(start, m_lags.back() + 1);
    const DriftCell* cell = m_field.cellAt(placeX(start), m_y[start]);
    double residual = undefined;
    if (cell && !cell->thin && std::ranges::all_of(ahead, [](double y) { return std::isfinite(y); })) {
        for (std::size_t index = 0; index < lagCount; ++index)
            addPowers(m_sums[cell - m_field.cells.data()][index], ahead[m_lags[index]] - ahead.front());
        // The last band's mean lag lies a little before the last lag.
        const double restS = real(m_lags.back()) / m_field.settings.rateHz - m_lastBandS;
        const double variance = cell->m2.back() - square(cell->m1.back()) + 2 * cell->d2.value * restS;
        residual =
            (ahead.back() - ahead.front() - cell->m1.back() - cell->d1.value * restS) / std::sqrt(variance);
    }
    if (!asResidual)
        return;

    if (std::isfinite(residual)) {
        addPowers(m_residualSums, residual);
        if (std::abs(residual) < DriftChecks::residualReach)
            m_histogram[std::min(m_histogram.size() - 1,
                                 nearestCount(std::floor((residual + DriftChecks::residualReach) /
                                                         DriftChecks::residualBin)))] += 1;
        for (std::size_t back = 0; back < m_recent.size(); ++back) {
            if (std::isfinite(m_recent[back])) {
                m_products[back] += residual * m_recent[back];
                m_pairs[back] += 1;
            }
        }
    }
    m_recent.push_front(residual);
    m_recent.resize(std::min(m_recent.size(), correlationLags));
}

double DriftChecker::d4Of(std::size_t cell) const
{
    std::vector<double> lagsS;
    std::vector<double> cumulants;
    for (std::size_t index = 0; index < lagCount; ++index) {
        const auto [variance, fourth] = centralMoments(m_sums[cell][index]);
        lagsS.push_back(real(m_lags[index]) / m_field.settings.rateHz);
        cumulants.push_back(fourth - 3 * square(variance));
    }
    return fitLine(lagsS, cumulants).slope / 24;
}

DriftChecks DriftChecker::result() const
{
    DriftChecks checks{.residuals = nearestCount(m_residualSums[0])};
    std::vector<std::pair<double, double>> ratios; // with their weights
    double weight = 0;
    for (std::size_t index = 0; index < m_field.cells.size(); ++index) {
        const DriftCell& cell = m_field.cells[index];
        checks.d4.push_back(cell.thin ? undefined : d4Of(index));
        if (const double ratio = checks.d4.back() / square(cell.d2.value) / m_field.settings.tauS().centre();
            std::isfinite(ratio)) {
            ratios.emplace_back(ratio, real(cell.count));
            weight += real(cell.count);
        }
    }
    std::ranges::sort(ratios);
    double below = 0;
    for (const auto& [ratio, count] : ratios) {
        if (below < weight / 2)
            checks.d4Ratio = ratio;
        below += count;
    }

    const auto [variance, fourth] = centralMoments(m_residualSums);
    checks.residualFlatness = fourth / square(variance);
    for (const double count : m_histogram)
        checks.residualDensity.push_back(count / m_residualSums[0] / DriftChecks::residualBin);
    for (std::size_t back = 0; back < correlationLags; ++back)
        checks.residualCorrelation.push_back(m_products[back] / m_pairs[back] / variance);
    return checks;
}

double varianceIntercept(const DriftCell& cell, const DriftSettings& settings)
{
    const std::vector<std::size_t> edges = settings.bandEdges();
    double sum = 0;
    for (std::size_t band = 0; band < cell.m1.size(); ++band)
        sum += real(edges[band + 1] - edges[band]) * (cell.m2[band] - square(cell.m1[band]));
    return sum / real(edges.back() - edges.front()) - 2 * cell.d2.value * settings.tauS().centre();
}

InterceptCheck InterceptCheck::of(const DriftField& field)
{
    double count = 0;
    double intercepts = 0;
    double drifts = 0;
    double variances = 0;
    for (const DriftCell& cell : field.cells) {
        if (cell.thin)
            continue;
        const double weight = real(cell.count);
        count += weight;
        intercepts += weight * square(cell.intercept.value);
        drifts += weight * square(cell.d1.value * field.settings.tauS().centre());
        // Noise also decides which cell a sample starts in, which moves part of its variance into M1.
        variances += weight * (varianceIntercept(cell, field.settings) + square(cell.intercept.value));
    }
    return {std::sqrt(intercepts / drifts),
            count > 0 ? std::sqrt(std::max(variances / count / 2, 0.0)) : undefined};
}

} // namespace gustbench
