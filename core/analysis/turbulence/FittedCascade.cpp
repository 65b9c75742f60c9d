#include "core/analysis/turbulence/FittedCascade.h"

#include "core/base/Error.h"
#include "core/signal/Interpolation.h"
#include "core/signal/SpeedUnits.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t fewestEddies = 50;
constexpr std::size_t mostForFit = 1 << 19;

/// Increments are taken along the wind, also where the probe's axis points against it.
double directionOf(const AnalysedSignal& signal)
{
    return mayBeSpeed(signal.unit()) && signal.moments().mean < -signal.moments().deviation ? -1 : 1;
}

} // namespace

FittedCascade::FittedCascade(const AnalysisInput& input, const Settings& settings, const Progress& progress)
    : m_input(input), m_settings(settings), m_progress(progress),
      m_signal(input, settings, progress.part(0, 0.3))
{
    m_signal.requireVariation();
    const double integralS =
        settings.optionalNumber("large_scale").value_or(m_signal.correlation()->integralS());
    if (integralS * rateHz() < 3)
        throw Error(Text::tr(
            "The large scale is under three samples, which leaves no range of scales for a cascade."));
    m_samples = input.remembered("cascade samples" + m_signal.key(), [&] {
        return CascadeSamples(m_signal.series(), m_signal.moments().mean,
                              directionOf(m_signal) * m_signal.moments().deviation, progress.part(0.3, 0.4));
    });
    m_integralSamples = nearestCount(std::fmin(integralS * rateHz(), real(m_samples->size() / fewestEddies)));
    m_markov = input.remembered(QString("markov %1 ").arg(m_integralSamples) + m_signal.key(),
                                [&] { return testMarkov(); });
}

FittedCascade::Markov FittedCascade::testMarkov() const
{
    Markov markov;
    double lowest = infinity;
    for (const std::size_t step : defaultLags(10 * std::max<std::size_t>(m_integralSamples / 3, 6))) {
        m_progress.checkCancelled();
        // No real signal is exactly Markov, so the verdict is comparable only at a fixed number of
        // trajectories.
        const MarkovTest test = wilcoxonTest(m_samples->trajectories(3 * step, 3 * step, 10000), step);
        markov.stepsS.push_back(real(step) / rateHz());
        markov.tests.push_back(test);
        if (!markov.passed && (test.passed() || test.statistic < lowest)) {
            lowest = test.statistic;
            markov.step = step;
            markov.passed = test.passed();
        }
    }
    return markov;
}

QStringList FittedCascade::warnings() const
{
    QStringList warnings;
    if (m_signal.series().size() > CascadeSamples::mostSamples)
        warnings << Text::tr("The cascade uses only the first %1 of the record.")
                        .arg(formatQuantity(CascadeSamples::mostSamples / rateHz(), "s"));
    if (!markov().passed && markov().step > 0 && !m_settings.has("markov_length"))
        warnings << Text::tr("Wilcoxon’s test rejects the Markov property at every step. The model uses the "
                             "step at which it comes closest.");
    return warnings;
}

std::shared_ptr<const FittedCascade::Fit> FittedCascade::fit() const
{
    const auto chosenS = m_settings.optionalNumber("markov_length");
    const std::size_t step =
        chosenS ? std::max<std::size_t>(nearestCount(*chosenS * rateHz()), 1) : markov().step;
    if (step == 0)
        throw Error(Text::tr("The record is too short for Wilcoxon’s test, so there is no Markov length."));
    if (step > m_samples->size() / (6 * fewestEddies) || 6 * step >= m_signal.survey().longestStretch)
        throw Error(Text::tr("The record is too short for a cascade in steps of %1: that takes %2 of them.")
                        .arg(formatQuantity(real(step) / rateHz(), "s"), QString::number(6 * fewestEddies)));
    const std::size_t largest = std::max(m_integralSamples, 6 * step);
    return m_input.remembered(QString("cascade %1 %2 ").arg(step).arg(largest) + m_signal.key(),
                              [&] { return fitScales(step, largest); });
}

FittedCascade::Fit FittedCascade::fitScales(std::size_t step, std::size_t largest) const
{
    const Trajectories all = m_samples->trajectories(largest, 1, mostForFit);
    const Moments top = momentsOf(all(largest));
    if (top.count < 1000 || !(top.deviation > 0))
        throw Error(Text::tr("The record has too few unbroken stretches as long as the large scale, %1.")
                        .arg(formatQuantity(real(largest) / rateHz(), "s")));

    Fit fit{.step = step};
    std::vector<CoefficientEstimate> refined;
    constexpr std::size_t scaleCount = 14;
    for (const double exact : logarithmicSpace(real(2 * step), real(largest), scaleCount)) {
        const std::size_t scale = nearestCount(exact);
        if (!fit.scales.empty() && fit.scales.back() == scale)
            continue;
        m_progress.report(0.4 + 0.5 * real(fit.scales.size()) / scaleCount);
        fit.scales.push_back(scale);
        fit.estimates.push_back(estimateAtScale(all, scale, step));
        refined.push_back(fit.estimates.back().refined);
    }
    fit.refined = {.mean = directionOf(m_signal) * m_signal.moments().mean,
                   .deviation = m_signal.moments().deviation,
                   .largeScaleS = real(largest) / rateHz(),
                   .smallScaleS = real(step) / rateHz(),
                   .largeScaleVariance = square(top.deviation),
                   .largeScaleShapeFactor = std::log(top.flatness / 3) / 4,
                   .laws = fitScaleLaws(refined, real(largest)),
                   .unit = m_signal.unit()};
    // A law that is fitted down to 1.4 steps need not stay positive down to one.
    if (!fit.refined.usable())
        fit.refined.smallScaleS *= 2;
    return fit;
}

CascadeModel FittedCascade::model() const
{
    const CascadeModel model = fit()->refined;
    if (!model.usable())
        throw Error(Text::tr(
            "The fitted diffusion is not above zero at every scale, so the record gives no cascade model."));
    return model;
}

Trajectories FittedCascade::trajectories(std::size_t most) const
{
    return m_samples->trajectories(fit()->scales.back(), 1, most);
}

std::size_t FittedCascade::shownScale() const
{
    const auto fitted = fit();
    const double middle = std::sqrt(real(3 * fitted->step) * real(fitted->scales.back()));
    const double wanted = m_settings.has("scale") ? m_settings.number("scale") * rateHz() : middle;
    const auto nearest = std::ranges::min_element(fitted->scales, {}, [&](std::size_t scale) {
        return scale < 3 * fitted->step ? infinity : std::abs(std::log(real(scale) / wanted));
    });
    return static_cast<std::size_t>(nearest - fitted->scales.begin());
}

} // namespace gustbench
