#include "core/analysis/turbulence/AnalysedCascade.h"

#include "core/base/Error.h"
#include "core/signal/Units.h"

#include <algorithm>

namespace gustbench {
namespace {

struct SamplesRequest {
    SignalOptions signal;
    double direction = 1;

    bool operator==(const SamplesRequest&) const = default;
};

CascadeSamples readSamples(const AnalysisInput& input, const SamplesRequest& request,
                           const Progress& progress)
{
    const Moments moments = rememberedBasics(input, request.signal, progress)->moments;
    return {request.signal.source.seriesIn(input), moments.mean, request.direction * moments.deviation,
            progress};
}

struct MarkovRequest {
    SamplesRequest samples;
    std::size_t integralScale = 0;

    bool operator==(const MarkovRequest&) const = default;
};

MarkovLength testMarkov(const AnalysisInput& input, const MarkovRequest& request, const Progress& progress)
{
    return markovLengthOf(*input.remembered(readSamples, request.samples, progress), request.integralScale,
                          progress);
}

struct FitRequest {
    SignalOptions signal;
    CascadeFitOptions fit;

    bool operator==(const FitRequest&) const = default;
};

CascadeFit fitScales(const AnalysisInput& input, const FitRequest& request, const Progress& progress)
{
    CascadeFit fit =
        fitCascade(*input.remembered(readSamples, {request.signal, request.fit.direction}, progress),
                   *rememberedBasics(input, request.signal, progress), request.fit, progress);
    fit.model.unit = request.signal.source.seriesIn(input).unit;
    return fit;
}

} // namespace

AnalysedCascade::AnalysedCascade(const AnalysisInput& input, const Settings& settings,
                                 const Progress& progress)
    : m_input(input), m_settings(settings), m_progress(progress),
      m_signal(input, settings, progress.part(0, 0.3))
{
    m_signal.requireVariation();
    const double integralS =
        settings.optionalNumber("large_scale").value_or(m_signal.statistics().correlation.integralS());
    if (integralS * rateHz() < 3)
        throw Error(Text::tr(
            "The large scale is under three samples, which leaves no range of scales for a cascade."));
    m_direction = windDirectionOf(m_signal.moments(), mayBeSpeed(m_signal.unit()));
    const SamplesRequest samples{m_signal.options(), m_direction};
    m_samples = input.remembered(readSamples, samples, progress.part(0.3, 0.4));
    m_integralScale = usableIntegralScale(*m_samples, integralS * rateHz());
    m_markov = input.remembered(testMarkov, {samples, m_integralScale}, progress.part(0.4, 0.4));
}

Messages AnalysedCascade::warnings() const
{
    Messages warnings;
    if (m_signal.series().size() > CascadeSamples::mostSamples)
        warnings << Text::tr("The cascade uses only the first %1 of the record.")
                        .arg(formatQuantity(CascadeSamples::mostSamples / rateHz(), "s"));
    if (!markov().passed && markov().step > 0 && !m_settings.has("markov_length"))
        warnings << Text::tr("Wilcoxon’s test rejects the Markov property at every step. The model uses the "
                             "step at which it comes closest.");
    return warnings;
}

std::shared_ptr<const CascadeFit> AnalysedCascade::fit() const
{
    const auto chosenS = m_settings.optionalNumber("markov_length");
    const std::size_t step =
        chosenS ? std::max<std::size_t>(nearestCount(*chosenS * rateHz()), 1) : markov().step;
    if (step == 0)
        throw Error(Text::tr("The record is too short for Wilcoxon’s test, so there is no Markov length."));
    const CascadeFitOptions options{.step = step, .integralScale = m_integralScale, .direction = m_direction};
    auto fitted = m_input.remembered(fitScales, {m_signal.options(), options}, m_progress.part(0.4, 0.9));
    if (fitted->failure == CascadeFit::Failure::TooShort)
        throw Error(
            Text::tr("The record is too short for a cascade in steps of %1: that takes %2 of them.")
                .arg(formatQuantity(real(step) / rateHz(), "s"), QString::number(CascadeFit::fewestSteps)));
    if (fitted->failure == CascadeFit::Failure::TooFewStretches)
        throw Error(Text::tr("The record has too few unbroken stretches as long as the large scale, %1.")
                        .arg(formatQuantity(real(options.largeScale()) / rateHz(), "s")));

    return fitted;
}

std::shared_ptr<const CascadeFit> AnalysedCascade::usableFit() const
{
    auto fitted = fit();
    if (!fitted->model.usable())
        throw Error(Text::tr(
            "The fitted diffusion is not above zero at every scale, so the record gives no cascade model."));
    return fitted;
}

std::size_t AnalysedCascade::shownScale() const
{
    return fit()->indexNear(m_settings.has("scale") ? std::optional(m_settings.number("scale") * rateHz())
                                                    : std::nullopt);
}

} // namespace gustbench
