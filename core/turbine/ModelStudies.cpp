#include "core/turbine/ModelStudies.h"

#include "core/atmosphere/IecGust.h"
#include "core/signal/Interpolation.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/turbine/DriftSuggestion.h"
#include "core/turbulence/Moments.h"

#include <algorithm>
#include <numeric>

namespace gustbench {
namespace {

constexpr double toleratedOutsideShare = 0.05;

struct Outcome {
    double value = 0;
    double outsideShare = 0;
};

StudyMap mapOver(std::vector<double> columns, std::vector<double> rows,
                 const std::function<Outcome(double column, double row)>& outcomeAt, const Progress& progress)
{
    StudyMap map{std::move(columns), std::move(rows)};
    for (const double row : map.rows) {
        progress.report(real(map.values.size()) / real(map.rows.size() * map.columns.size()));
        for (const double column : map.columns) {
            const Outcome outcome = outcomeAt(column, row);
            map.values.push_back(outcome.value);
            map.outside.push_back(outcome.outsideShare > toleratedOutsideShare);
        }
    }
    return map;
}

Outcome meanOf(const ModelResponse& response)
{
    return {std::accumulate(response.y.begin(), response.y.end(), 0.0) / real(response.y.size()),
            response.outsideShare()};
}

/// The mean over one period of `wind`, a function of the phase from 0 to 1, once the start has died away.
Outcome periodicMean(const DriftModel& model, double periodS, const std::function<double(double)>& wind)
{
    constexpr std::size_t samples = 48;
    std::vector<double> period;
    for (std::size_t index = 0; index <= samples; ++index)
        period.push_back(wind(real(index) / samples));
    ModelResponse response{{model.steadyState(period.front())}};
    const std::size_t periods =
        std::min<std::size_t>(2 + nearestCount(7 * model.relaxationS() / periodS), 5000);
    for (std::size_t count = 0; count < periods; ++count)
        response = respond(model, period, periodS / samples, response.y.back());
    response.y.pop_back();
    response.outside.pop_back();
    return meanOf(response);
}

std::vector<double> scaledBy(std::vector<double> values, double factor)
{
    for (double& value : values)
        value *= factor;
    return values;
}

StudyMap turbulenceMap(const DriftModel& model, const StudyScale& scale, const Progress& progress)
{
    constexpr double stepS = 0.05;
    std::vector<double> shape = OrnsteinUhlenbeck(2, stepS, Random(1)).take(2400);
    const Moments moments = momentsOf(shape);
    for (double& value : shape)
        value = (value - moments.mean) / moments.deviation;
    const auto outcomeAt = [&](double mean, double intensity) {
        std::vector<double> wind = shape;
        for (double& value : wind)
            value = mean * (1 + intensity * value);
        return meanOf(respond(model, wind, stepS * scale.timeFactor, model.steadyState(mean)));
    };
    return mapOver(scaledBy(linearSpace(5.2, 6.8, 17), scale.speedFactor()), linearSpace(0, 0.2, 21),
                   outcomeAt, progress);
}

} // namespace

StepResponse StepResponse::of(const DriftModel& model, double fromX, double toX)
{
    const double startY = model.steadyState(fromX);
    StepResponse step{.stepS = model.relaxationS() / 50, .finalY = model.steadyState(toX, startY)};
    step.response = respond(model, std::vector(1500, toX), step.stepS, startY);
    const double change = step.finalY - startY;
    if (!(std::abs(change) > 1e-9 * std::abs(startY)))
        return step;
    double area = -change / 2;
    for (const double y : step.response.y)
        area += step.finalY - y;
    step.integralS = area * step.stepS / change;
    step.tangentS = change / model.drift(toX, startY);
    return step;
}

Reaction Reaction::of(const DriftModel& model, std::span<const DriftModel> replicates, double meanWind,
                      double step)
{
    const auto stepsOf = [&](const DriftModel& one) {
        return Reaction{StepResponse::of(one, meanWind - step / 2, meanWind + step / 2),
                        StepResponse::of(one, meanWind + step / 2, meanWind - step / 2)};
    };
    Reaction reaction = stepsOf(model);
    std::vector<Reaction> others;
    std::ranges::transform(replicates, std::back_inserter(others), stepsOf);
    const auto estimate = [&](const std::function<double(const Reaction&)>& time) {
        std::vector<double> values;
        std::ranges::transform(others, std::back_inserter(values), time);
        const Estimate result = jackknife(time(reaction), values);
        const bool known = replicates.empty() || result.band().low > 0;
        reaction.vague = reaction.vague || !known;
        return known ? result : Estimate{};
    };
    reaction.tangentUpS = estimate([](const Reaction& one) { return one.up.tangentS; });
    reaction.tangentDownS = estimate([](const Reaction& one) { return one.down.tangentS; });
    reaction.integralUpS = estimate([](const Reaction& one) { return one.up.integralS; });
    reaction.integralDownS = estimate([](const Reaction& one) { return one.down.integralS; });
    reaction.integralS =
        estimate([](const Reaction& one) { return (one.up.integralS + one.down.integralS) / 2; });
    return reaction;
}

bool Reaction::leavesField() const
{
    return up.response.outsideShare() > 0 || down.response.outsideShare() > 0;
}

std::vector<ReactionAtWind> reactionsByWind(const ReplicatedModel& fitted, double step,
                                            const Progress& progress)
{
    const Range winds = fitted.model.xRange();
    std::vector<ReactionAtWind> reactions;
    for (const double wind :
         linearSpace(winds.low, winds.high, std::clamp<std::size_t>(fitted.model.binCount(), 2, 30))) {
        progress.checkCancelled();
        if (Reaction::of(fitted.model, {}, wind, step).leavesField())
            continue;
        const Reaction reaction = Reaction::of(fitted.model, fitted.replicates, wind, step);
        reactions.push_back({wind, reaction.integralUpS, reaction.integralDownS});
    }
    return reactions;
}

StudyScale StudyScale::suiting(const DriftField& field, const DriftModel& model)
{
    const double usual = std::round(meanX(field.cells) / field.settings.xBin) * field.settings.xBin;
    const double relaxationS = model.relaxationS();
    return {std::clamp(usual, model.xRange().low, model.xRange().high),
            Range{0.2, 4}.contains(relaxationS) ? 1 : roundNumberNear(relaxationS)};
}

std::vector<double> StudyMap::columnMeans() const
{
    std::vector<double> means(columns.size());
    for (std::size_t index = 0; index < values.size(); ++index)
        means[index % means.size()] += values[index] / real(rows.size());
    return means;
}

StudyMap StudyMap::overFirstRow() const
{
    StudyMap ratios = *this;
    for (std::size_t index = 0; index < values.size(); ++index) {
        ratios.values[index] = values[index] / values[index % columns.size()];
        ratios.outside[index] = outside[index] || outside[index % columns.size()];
    }
    return ratios;
}

bool StudyMap::firstRowFalls() const
{
    double highest = -infinity;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (outside[column])
            continue;
        if (values[column] < highest - 0.02 * std::abs(highest))
            return true;
        highest = std::max(highest, values[column]);
    }
    return false;
}

StudyMap meanPowerMap(const DriftModel& model, StudyWind wind, const StudyScale& scale,
                      const Progress& progress)
{
    if (wind == StudyWind::Turbulence)
        return turbulenceMap(model, scale, progress);
    const auto outcomeAt = [&](double frequencyHz, double size) {
        if (wind == StudyWind::Gust)
            return periodicMean(model, 1.5 / frequencyHz, [&](double phase) {
                return scale.meanWind + size * iecGustShape(1.5 * phase);
            });
        return periodicMean(model, 1 / frequencyHz, [&](double phase) {
            return scale.meanWind + size / 2 * std::sin(2 * pi * phase);
        });
    };
    return mapOver(scaledBy({0.2, 0.25, 0.4, 0.5, 1, 1.25, 2, 2.5, 5, 10, 12.5, 25}, 1 / scale.timeFactor),
                   scaledBy(linearSpace(0.3, 1.5, 7), scale.speedFactor()), outcomeAt, progress);
}

ModelResponse ScalingStudy::gustResponse(const DriftModel& model, double magnitude, const StudyScale& scale)
{
    std::vector<double> wind(nearestCount(observedDurations * samplesInGust), scale.meanWind);
    for (std::size_t index = 0; index < samplesInGust; ++index)
        wind[index] += magnitude * square(std::sin(pi * real(index) / samplesInGust));
    return respond(model, wind, scale.timeFactor / samplesInGust, model.steadyState(scale.meanWind));
}

StudyMap ScalingStudy::energyGain(const DriftModel& model, const StudyScale& scale, const Progress& progress)
{
    const auto outcomeAt = [&](double factor, double magnitude) {
        const Outcome scaled = meanOf(gustResponse(model.scaled(factor), magnitude, scale));
        const Outcome measured = meanOf(gustResponse(model, magnitude, scale));
        return Outcome{(scaled.value - measured.value) * observedDurations * scale.timeFactor,
                       scaled.outsideShare};
    };
    return mapOver(logarithmicSpace(0.1, 10, 21), scaledBy(linearSpace(-1, 1, 21), scale.speedFactor()),
                   outcomeAt, progress);
}

} // namespace gustbench
