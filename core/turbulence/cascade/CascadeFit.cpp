#include "core/turbulence/cascade/CascadeFit.h"

#include "core/signal/Interpolation.h"
#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t fewestEddies = CascadeFit::fewestSteps / 6;
constexpr std::size_t mostForFit = 1 << 19;
constexpr std::size_t scaleCount = 14;

} // namespace

double windDirectionOf(const Moments& moments, bool signalIsSpeed)
{
    return signalIsSpeed && moments.mean < -moments.deviation ? -1 : 1;
}

std::size_t usableIntegralScale(const CascadeSamples& samples, double integralScale)
{
    return nearestCount(std::fmin(integralScale, real(samples.size() / fewestEddies)));
}

MarkovLength markovLengthOf(const CascadeSamples& samples, std::size_t integralScale,
                            const Progress& progress)
{
    MarkovLength markov{.steps = defaultLags(10 * std::max<std::size_t>(integralScale / 3, 6))};
    double lowest = infinity;
    for (const std::size_t step : markov.steps) {
        progress.checkCancelled();
        // No real signal is exactly Markov, so the verdict is comparable only at a fixed number of
        // trajectories.
        const MarkovTest test = wilcoxonTest(samples.trajectories(3 * step, 3 * step, 10000), step);
        markov.tests.push_back(test);
        if (!markov.passed && (test.passed() || test.statistic < lowest)) {
            lowest = test.statistic;
            markov.step = step;
            markov.passed = test.passed();
        }
    }
    return markov;
}

double CascadeFit::fourthOverSecond() const
{
    std::vector<double> ratios;
    for (const CoefficientsAtScale& estimate : estimates)
        if (estimate.limit)
            ratios.push_back(estimate.fourthOverSecond);
    return median(ratios);
}

double CascadeFit::likelihoodGain() const
{
    std::vector<double> gains(estimates.size());
    std::ranges::transform(estimates, gains.begin(), &CoefficientsAtScale::likelihoodGain);
    return median(gains);
}

std::size_t CascadeFit::indexNear(std::optional<double> scale) const
{
    const double wanted = scale.value_or(std::sqrt(real(3 * step) * real(scales.back())));
    const auto nearest = std::ranges::min_element(scales, {}, [&](std::size_t each) {
        return each < 3 * step ? infinity : std::abs(std::log(real(each) / wanted));
    });
    return static_cast<std::size_t>(nearest - scales.begin());
}

CascadeFit fitCascade(const CascadeSamples& samples, const BasicStatistics& basics,
                      const CascadeFitOptions& options, const Progress& progress)
{
    const std::size_t step = options.step;
    if (step > samples.size() / CascadeFit::fewestSteps || 6 * step >= basics.longestStretch)
        return {CascadeFit::Failure::TooShort};
    const std::size_t largest = options.largeScale();
    const Trajectories all = samples.trajectories(largest, 1, mostForFit);
    const Moments top = momentsOf(all(largest));
    if (top.count < 1000 || !(top.deviation > 0))
        return {CascadeFit::Failure::TooFewStretches};

    CascadeFit fit{.step = step};
    std::vector<CoefficientEstimate> refined;
    for (const double exact : logarithmicSpace(real(2 * step), real(largest), scaleCount)) {
        const std::size_t scale = nearestCount(exact);
        if (!fit.scales.empty() && fit.scales.back() == scale)
            continue;
        progress.report(real(fit.scales.size()) / scaleCount);
        fit.scales.push_back(scale);
        fit.estimates.push_back(estimateAtScale(all, scale, step));
        refined.push_back(fit.estimates.back().refined);
    }
    fit.model = {.mean = options.direction * basics.moments.mean,
                 .deviation = basics.moments.deviation,
                 .largeScaleS = real(largest) / basics.rateHz,
                 .smallScaleS = real(step) / basics.rateHz,
                 .largeScaleVariance = square(top.deviation),
                 .largeScaleShapeFactor = std::log(top.flatness / 3) / 4,
                 .laws = fitScaleLaws(refined, real(largest)),
                 .markovStepS = real(step) / basics.rateHz};
    // A law that is fitted down to 1.4 steps need not stay positive down to one.
    if (!fit.model.usable())
        fit.model.smallScaleS *= 2;
    return fit;
}

} // namespace gustbench
