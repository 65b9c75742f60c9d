#include "core/turbulence/cascade/FokkerPlanck.h"

#include "core/signal/Interpolation.h"
#include "core/turbulence/IncrementPdf.h"
#include "core/turbulence/cascade/Coefficients.h"

#include <algorithm>

namespace gustbench {
namespace {

/// Above so many Markov lengths a step is short enough to pass for a diffusion.
constexpr double mostLeaps = 32;
/// The parabola was fitted within five standard deviations. Carried further, it would grow power-law tails
/// that no record shows and that would rule the fourth moment.
constexpr double fittedDeviations = 5;

/// x / (eˣ - 1)
double bernoulli(double x)
{
    return std::abs(x) < 1e-9 ? 1 : x / std::expm1(x);
}

/// ln p of each value, from their own histogram.
std::vector<double> logDensities(std::vector<double> values)
{
    const ScaledHistogram histogram = ScaledHistogram::of(values);
    const auto density = histogram.interpolated();
    // A value beyond the histogram still stands for one count.
    const double least = 0.5 / (real(values.size()) * ScaledHistogram::binWidth * histogram.rms());
    for (double& value : values)
        value = std::log(std::max(density(value), least));
    return values;
}

} // namespace

FokkerPlanckSolution::FokkerPlanckSolution(const CascadeModel& model,
                                           const std::function<double(double)>& density)
    : m_model(model), m_scaleS(model.largeScaleS)
{
    // The nodes crowd towards zero, enough for increments that shrink in proportion to the square root of the
    // scale.
    const double widest = 8 * std::sqrt(model.largeScaleVariance);
    const double core = widest / 16 * std::sqrt(model.smallScaleS / model.largeScaleS);
    for (const double x : linearSpace(-std::asinh(widest / core), std::asinh(widest / core), 501))
        m_nodes.push_back(core * std::sinh(x));
    for (std::size_t i = 0; i < m_nodes.size(); ++i) {
        m_widths.push_back((m_nodes[std::min(i + 1, m_nodes.size() - 1)] - m_nodes[i > 0 ? i - 1 : 0]) / 2);
        m_density.push_back(density(m_nodes[i]));
    }
    const double total = moment(0);
    for (double& value : m_density)
        value /= total;
}

void FokkerPlanckSolution::advanceTo(double scaleS)
{
    if (!m_model.markovStepS)
        return diffuseTo(scaleS);
    if (scaleS >= m_scaleS)
        return;
    // Two parts of a step are not the whole step, so the scales that were asked for before must leave no
    // trace.
    if (m_lastWholeStep) {
        m_scaleS = m_lastWholeStep->scaleS;
        m_density = m_lastWholeStep->density;
        m_lastWholeStep.reset();
    }
    const double stepS = *m_model.markovStepS;
    if (const double diffusedS = std::max(scaleS, mostLeaps * stepS); diffusedS < m_scaleS)
        diffuseTo(diffusedS);
    constexpr double rounding = 1e-6;
    while (m_scaleS > scaleS * (1 + rounding)) {
        const double nextS = (std::ceil(m_scaleS / stepS - rounding) - 1) * stepS;
        if (nextS < scaleS * (1 - rounding))
            m_lastWholeStep = Stop{m_scaleS, m_density};
        leapTo(std::max(nextS, scaleS));
    }
}

void FokkerPlanckSolution::leapTo(double scaleS)
{
    const CascadeCoefficients coefficients = m_model.at(std::sqrt(m_scaleS * scaleS));
    const double ratio = m_scaleS / scaleS;
    const double reach = fittedDeviations * std::sqrt(moment(2));
    std::vector<double> next(m_nodes.size()), shares(m_nodes.size());
    for (std::size_t from = 0; from < m_nodes.size(); ++from) {
        const double mean = propagate(coefficients, m_nodes[from], ratio).mean;
        // A Gaussian much narrower than the nodes' spacing would fall between them.
        const double variance =
            std::max(propagate(coefficients, std::clamp(m_nodes[from], -reach, reach), ratio).variance,
                     square(m_widths[from] / 2));
        double total = 0;
        for (std::size_t to = 0; to < m_nodes.size(); ++to) {
            const double exponent = square(m_nodes[to] - mean) / (2 * variance);
            shares[to] = exponent < 40 ? std::exp(-exponent) : 0;
            total += shares[to] * m_widths[to];
        }
        for (std::size_t to = 0; to < m_nodes.size() && total > 0; ++to)
            next[to] += m_density[from] * m_widths[from] * shares[to] / total;
    }
    m_density = std::move(next);
    m_scaleS = scaleS;
}

void FokkerPlanckSolution::diffuseTo(double scaleS)
{
    const double length = std::log(m_scaleS / scaleS);
    const std::size_t steps = nearestCount(std::ceil(length / 0.004));
    for (std::size_t i = 0; i < steps; ++i)
        step(m_model.at(m_scaleS * std::exp(-length * (real(i) + 0.5) / real(steps))), length / real(steps));
    m_scaleS = std::min(m_scaleS, scaleS);
}

// An implicit step with Scharfetter and Gummel's fluxes keeps the density positive and its integral exact.
void FokkerPlanckSolution::step(const CascadeCoefficients& coefficients, double length)
{
    const std::size_t count = m_nodes.size();
    const double reach = fittedDeviations * std::sqrt(moment(2));
    const auto diffusion = [&](double u) { return coefficients.diffusion(std::clamp(u, -reach, reach)); };
    std::vector<double> rightwards(count), leftwards(count); // the rates out of each node
    for (std::size_t i = 0; i + 1 < count; ++i) {
        const double gap = m_nodes[i + 1] - m_nodes[i], middle = m_nodes[i] + gap / 2;
        const double peclet = coefficients.drift(middle) / diffusion(middle) * gap;
        rightwards[i] = length / gap * bernoulli(-peclet) * diffusion(m_nodes[i]);
        leftwards[i + 1] = length / gap * bernoulli(peclet) * diffusion(m_nodes[i + 1]);
    }
    std::vector<double> diagonal(count);
    for (std::size_t i = 0; i < count; ++i) {
        diagonal[i] = m_widths[i] + rightwards[i] + leftwards[i];
        m_density[i] *= m_widths[i];
        if (i > 0) {
            diagonal[i] -= rightwards[i - 1] / diagonal[i - 1] * leftwards[i];
            m_density[i] += rightwards[i - 1] / diagonal[i - 1] * m_density[i - 1];
        }
    }
    for (std::size_t i = count; i-- > 0;)
        m_density[i] =
            (m_density[i] + (i + 1 < count ? leftwards[i + 1] * m_density[i + 1] : 0)) / diagonal[i];
}

double FokkerPlanckSolution::densityAt(double u) const
{
    return std::abs(u) <= m_nodes.back() ? interpolate(m_nodes, m_density, u) : 0;
}

double FokkerPlanckSolution::moment(int order) const
{
    double sum = 0;
    for (std::size_t i = 0; i < m_nodes.size(); ++i) {
        double term = m_density[i] * m_widths[i];
        for (int power = 0; power < order; ++power)
            term *= m_nodes[i];
        sum += term;
    }
    return sum;
}

Entropies entropiesOf(const Trajectories& trajectories, const CascadeModel& model, double rateHz,
                      std::size_t markovStep, const Progress& progress)
{
    const std::size_t largest = nearestCount(model.largeScaleS * rateHz),
                      smallest = nearestCount(model.smallScaleS * rateHz);
    std::vector<double> u = trajectories(largest);
    Entropies entropies{.medium = std::vector(u.size(), 0.0), .system = logDensities(u)};
    for (std::size_t scale = largest; scale > smallest;) {
        const std::size_t stride = std::max(markovStep, scale / 20);
        const std::size_t next = scale >= smallest + stride + markovStep ? scale - stride : smallest;
        const CascadeCoefficients c = model.at(std::sqrt(real(scale) * real(next)) / rateHz);
        const auto force = [&](double x) { return c.drift(x) / c.diffusion(x); };
        const std::vector<double> after = trajectories(next);
        // The fall of the potential ln D2 - ∫ D1/D2 du, by Simpson's rule.
        for (std::size_t i = 0; i < u.size(); ++i)
            entropies.medium[i] +=
                (after[i] - u[i]) * (force(u[i]) + 4 * force((u[i] + after[i]) / 2) + force(after[i])) / 6 -
                std::log(c.diffusion(after[i]) / c.diffusion(u[i]));
        u = after;
        scale = next;
        progress.report(std::log(real(largest) / real(scale)) / std::log(real(largest) / real(smallest)));
    }
    const std::vector<double> last = logDensities(u);
    for (std::size_t i = 0; i < u.size(); ++i) {
        entropies.system[i] -= last[i];
        entropies.total.push_back(entropies.medium[i] + entropies.system[i]);
    }
    return entropies;
}

} // namespace gustbench
