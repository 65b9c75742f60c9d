#include "core/turbulence/cascade/Coefficients.h"

#include "core/signal/Fits.h"
#include "core/stochastic/Estimate.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t partCount = 12;
constexpr std::size_t binCount = 33;
constexpr double binWidth = 0.3; ///< in standard deviations
constexpr double fewestInBin = 40;

/// Sums over the trajectories in one bin of u. `next` is the increment one Markov length further down.
enum Term { Count, U, UU, D1, D2, D4, NextU, NextNext, TermCount };
using Terms = std::array<double, TermCount>;
using Bins = std::array<Terms, binCount>;

void add(Bins& sum, const Bins& other, double sign)
{
    for (std::size_t bin = 0; bin < binCount; ++bin)
        for (std::size_t term = 0; term < TermCount; ++term)
            sum[bin][term] += sign * other[bin][term];
}

std::vector<double> meansOf(const Bins& bins, Term term)
{
    std::vector<double> means;
    for (const Terms& bin : bins)
        means.push_back(bin[Count] > 0 ? bin[term] / bin[Count] : undefined);
    return means;
}

std::vector<double> countsOf(const Bins& bins)
{
    std::vector<double> counts;
    for (const Terms& bin : bins)
        counts.push_back(bin[Count]);
    return counts;
}

/// The factors of 1, u and u².
std::vector<double> fitParabola(const Bins& bins, std::span<const double> values,
                                std::span<const double> weights)
{
    const std::array basis{std::vector(binCount, 1.0), meansOf(bins, U), meansOf(bins, UU)};
    const std::vector<double> factors = fitLinearModel(basis, values, weights);
    return factors.empty() ? std::vector(3, undefined) : factors;
}

CascadeCoefficients fitLimit(const Bins& bins)
{
    const std::vector<double> counts = countsOf(bins);
    const std::vector<double> drift = fitLinearModel(std::array{meansOf(bins, U)}, meansOf(bins, D1), counts);
    const std::vector<double> parabola = fitParabola(bins, meansOf(bins, D2), counts);
    return {drift.empty() ? undefined : -drift[0], parabola[0], -parabola[1], parabola[2]};
}

/// The integral of exp(-rate s) over the step.
double decayed(double rate, double step)
{
    return std::abs(rate * step) < 1e-9 ? step : -std::expm1(-rate * step) / rate;
}

double squaredResidual(const Terms& bin, double slope)
{
    return (bin[NextNext] - 2 * slope * bin[NextU] + square(slope) * bin[UU]) / bin[Count];
}

/// Reweighted least squares converges to the maximum of a Gaussian's likelihood.
CascadeCoefficients fitPropagator(const Bins& bins, double ratio)
{
    const std::vector<double> u = meansOf(bins, U), uu = meansOf(bins, UU);
    std::vector<double> variances(binCount, 1), residuals(binCount), weights(binCount), parabola;
    double slope = 0;
    for (int round = 0; round < 8; ++round) {
        double products = 0, squares = 0;
        for (std::size_t bin = 0; bin < binCount; ++bin) {
            products += bins[bin][NextU] / variances[bin];
            squares += bins[bin][UU] / variances[bin];
        }
        slope = products / squares;
        for (std::size_t bin = 0; bin < binCount; ++bin) {
            residuals[bin] = squaredResidual(bins[bin], slope);
            weights[bin] = bins[bin][Count] / square(variances[bin]);
        }
        parabola = fitParabola(bins, residuals, weights);
        if (!(parabola[0] > 0))
            return {};
        for (std::size_t bin = 0; bin < binCount; ++bin)
            variances[bin] =
                std::fmax(parabola[0] + parabola[1] * u[bin] + parabola[2] * uu[bin], parabola[0] / 2);
    }
    // The inverse of propagate().
    const double step = std::log(ratio);
    const double gamma = -std::log(slope) / step;
    const double beta = std::log1p(parabola[2] / square(slope)) / (2 * step);
    return {gamma, parabola[0] / (2 * decayed(2 * (gamma - beta), step)),
            -parabola[1] / (2 * slope * decayed(gamma - 2 * beta, step)), beta};
}

double meanLogLikelihood(const Bins& bins, const CascadeCoefficients& coefficients, double ratio)
{
    double sum = 0, count = 0;
    for (const Terms& bin : bins) {
        if (bin[Count] == 0)
            continue;
        const double variance = propagate(coefficients, bin[U] / bin[Count], ratio).variance;
        sum -=
            bin[Count] *
            (std::log(variance) + squaredResidual(bin, propagate(coefficients, 1, ratio).mean) / variance) /
            2;
        count += bin[Count];
    }
    return sum / count;
}

CoefficientEstimate estimateFrom(const Bins& all, std::span<const Bins> leaveOneOut, double scale,
                                 const std::function<CascadeCoefficients(const Bins&)>& fit)
{
    CoefficientEstimate estimate{scale, fit(all)};
    std::vector<CascadeCoefficients> fits(partCount);
    std::ranges::transform(leaveOneOut, fits.begin(), fit);
    for (const auto member : cascadeMembers) {
        std::vector<double> values(partCount);
        std::ranges::transform(fits, values.begin(), member);
        estimate.error.*member = jackknife(estimate.value.*member, values).halfBand();
    }
    return estimate;
}

/// A line through values at these steps meets step 0 at their sum with these weights.
std::vector<double> extrapolationWeights(std::span<const double> steps)
{
    const Moments moments = momentsOf(steps);
    std::vector<double> weights;
    for (const double step : steps)
        weights.push_back((1 - moments.mean * (step - moments.mean) / square(moments.deviation)) /
                          real(steps.size()));
    return weights;
}

std::vector<Bins> sumByPart(const Trajectories& trajectories, std::size_t scale, std::size_t markovStep,
                            bool withLimit)
{
    const std::vector<double> u = trajectories(scale);
    const double width = binWidth * momentsOf(u).deviation;
    std::vector<Bins> parts(partCount, Bins{});
    if (!(width > 0))
        return parts;
    Terms outside{};
    std::vector<Terms*> places(u.size());
    for (std::size_t i = 0; i < u.size(); ++i) {
        const double position = u[i] / width + binCount / 2.0;
        places[i] = position >= 0 && position < binCount
                        ? &parts[i * partCount / u.size()][static_cast<std::size_t>(position)]
                        : &outside;
    }

    std::vector<double> steps{real(markovStep), real(2 * markovStep)};
    if (markovStep > 1)
        steps.push_back(std::floor(1.5 * real(markovStep)));
    const std::vector<double> weights = extrapolationWeights(steps);
    for (std::size_t k = 0; k < (withLimit ? steps.size() : 1); ++k) {
        const std::vector<double> next = trajectories(scale - nearestCount(steps[k]));
        const double factor = weights[k] * real(scale) / steps[k];
        for (std::size_t i = 0; i < u.size(); ++i) {
            Terms& terms = *places[i];
            const double change = next[i] - u[i];
            terms[D1] += factor * change;
            terms[D2] += factor / 2 * square(change);
            terms[D4] += factor / 24 * square(square(change));
            if (k == 0) {
                terms[Count] += 1;
                terms[U] += u[i];
                terms[UU] += square(u[i]);
                terms[NextU] += next[i] * u[i];
                terms[NextNext] += square(next[i]);
            }
        }
    }
    return parts;
}

} // namespace

Propagated propagate(const CascadeCoefficients& c, double u, double ratio)
{
    // The mean and the variance are exact for constant coefficients, however long the step.
    const double step = std::log(ratio);
    const double slope = std::exp(-c.gamma * step);
    const double constant = 2 * c.alpha * decayed(2 * (c.gamma - c.beta), step);
    const double variance = constant - 2 * c.delta * slope * decayed(c.gamma - 2 * c.beta, step) * u +
                            square(slope * u) * std::expm1(2 * c.beta * step);
    return {slope * u, std::max(variance, constant / 10)};
}

CoefficientsAtScale estimateAtScale(const Trajectories& trajectories, std::size_t scale,
                                    std::size_t markovStep)
{
    const bool withLimit = scale >= 3 * markovStep;
    const std::vector<Bins> parts = sumByPart(trajectories, scale, markovStep, withLimit);
    Bins all{};
    for (const Bins& part : parts)
        add(all, part, 1);
    std::vector<Bins> leaveOneOut(partCount, all);
    for (std::size_t part = 0; part < partCount; ++part)
        add(leaveOneOut[part], parts[part], -1);

    const double ratio = real(scale) / real(scale - markovStep);
    CoefficientsAtScale estimate{
        .refined = estimateFrom(all, leaveOneOut, real(scale) / std::sqrt(ratio),
                                [=](const Bins& bins) { return fitPropagator(bins, ratio); })};
    if (!withLimit)
        return estimate;
    estimate.limit = estimateFrom(all, leaveOneOut, real(scale), fitLimit);
    estimate.likelihoodGain = meanLogLikelihood(all, estimate.refined.value, ratio) -
                              meanLogLikelihood(all, estimate.limit->value, ratio);

    double count = 0, second = 0, fourth = 0;
    for (std::size_t bin = 0; bin < binCount; ++bin) {
        count += all[bin][Count];
        second += all[bin][D2];
        fourth += all[bin][D4];
        if (all[bin][Count] < fewestInBin)
            continue;
        CoefficientsAtScale::Bin entry{all[bin][U] / all[bin][Count]};
        for (std::size_t order = 0; order < entry.value.size(); ++order) {
            const auto mean = [&](const Bins& bins) { return bins[bin][D1 + order] / bins[bin][Count]; };
            std::vector<double> values(partCount);
            std::ranges::transform(leaveOneOut, values.begin(), mean);
            entry.value[order] = mean(all);
            entry.error[order] = jackknife(entry.value[order], values).halfBand();
        }
        estimate.bins.push_back(entry);
    }
    estimate.fourthOverSecond = fourth * count / square(second);
    return estimate;
}

std::array<ScaleLaw, 4> fitScaleLaws(std::span<const CoefficientEstimate> estimates, double largeScale)
{
    std::array<ScaleLaw, 4> laws;
    for (std::size_t i = 0; i < laws.size(); ++i) {
        std::vector<double> x, y, weights;
        for (const CoefficientEstimate& estimate : estimates) {
            if (!estimate.value.usable() || !(estimate.error.*cascadeMembers[i] > 0))
                continue;
            x.push_back(estimate.scale / largeScale);
            y.push_back(estimate.value.*cascadeMembers[i]);
            // The law is only an approximation, so no single precise scale may bend it to itself.
            weights.push_back(1 / (square(estimate.error.*cascadeMembers[i]) + square(0.05 * y.back())));
        }
        laws[i] = ScaleLaw::fit(x, y, weights);
    }
    return laws;
}

} // namespace gustbench
