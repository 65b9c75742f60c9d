#include "core/base/Text.h"
#include "core/protocol/targets/Target.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

TargetSignal generatePart(const Settings& settings, qsizetype index, TargetRequest request, std::size_t steps)
{
    request.steps = steps;
    // Two random parts must not be twins.
    request.seed = Random(request.seed, 100 + index).bits();
    return generateTarget(settings.list("parts")[index].toObject()["target"].toObject(), request,
                          settings.pathOf(QString("parts[%1].target").arg(index)));
}

TargetSignal sum(const Settings& settings, const TargetRequest& request)
{
    TargetSignal total{std::vector<double>(request.steps + 1)};
    for (qsizetype index = 0; index < settings.list("parts").size(); ++index) {
        const TargetSignal part = generatePart(settings, index, request, request.steps);
        std::ranges::transform(total.values, part.values, total.values.begin(), std::plus());
        total.triggers.insert(total.triggers.end(), part.triggers.begin(), part.triggers.end());
    }
    std::ranges::stable_sort(total.triggers, {}, &Protocol::Trigger::timeS);
    return total;
}

/// The steps of one repetition of each part. Parts without a duration share what the others leave.
std::vector<std::size_t> partSteps(const Settings& settings, const TargetRequest& request)
{
    const QJsonArray parts = settings.list("parts");
    double fixedSteps = 0;
    double openRepetitions = 0;
    for (const QJsonValue part : parts) {
        fixedSteps +=
            std::round(part["duration_s"].toDouble() * request.rateHz()) * part["repetitions"].toDouble(1);
        openRepetitions += part["duration_s"].isDouble() ? 0 : part["repetitions"].toDouble(1);
    }
    const double leftSteps = real(request.steps) - fixedSteps;
    if (leftSteps < 2 * openRepetitions || (openRepetitions == 0 && leftSteps > 0))
        settings.refuse("parts", Text::tr("last %1 together, but the duration is %2")
                                     .arg(formatQuantity(fixedSteps / request.rateHz(), "s", 6),
                                          formatQuantity(request.durationS(), "s", 6)));
    std::vector<std::size_t> steps;
    for (const QJsonValue part : parts) {
        steps.push_back(nearestCount(part["duration_s"].isDouble()
                                         ? part["duration_s"].toDouble() * request.rateHz()
                                         : std::floor(leftSteps / openRepetitions)));
        if (steps.back() < 2)
            settings.refuse("parts", Text::tr("holds a part that is shorter than two steps of the grid"));
    }
    return steps;
}

TargetSignal sequence(const Settings& settings, const TargetRequest& request)
{
    const QJsonArray parts = settings.list("parts");
    const std::vector<std::size_t> steps = partSteps(settings, request);
    TargetSignal whole;
    std::size_t previousSteps = 0;
    for (qsizetype index = 0; index < parts.size(); ++index) {
        const TargetSignal part = generatePart(settings, index, request, steps[index]);
        for (int repetition = 0; repetition < parts[index]["repetitions"].toInt(1); ++repetition) {
            if (!whole.values.empty()) {
                leadInto(whole.values, part.values.front(),
                         std::min(nearestCount(request.joinS * request.rateHz()), previousSteps));
                whole.values.pop_back();
            }
            const double startS = request.timeS(whole.values.size());
            whole.triggers.push_back(
                {startS, parts[index]["label"].toString(QString("part %1").arg(index + 1))});
            for (const Protocol::Trigger& trigger : part.triggers)
                whole.triggers.push_back({startS + trigger.timeS, trigger.label});
            whole.values.insert(whole.values.end(), part.values.begin(), part.values.end());
            previousSteps = steps[index];
        }
    }
    const double last = whole.values.back();
    whole.values.resize(request.steps + 1, last);
    return whole;
}

} // namespace

Schema TargetKind::partSchema() const
{
    if (combination != Combination::Sequence)
        return {};
    return {
        Parameter::number("duration_s", Text::tr("Duration of the part"), "s")
            .positive(1e6)
            .explained(Text::tr("Parts without one share the time that the others leave.")),
        Parameter::integer("repetitions", Text::tr("Repetitions of the part")).within(1, 1e6).byDefault(1),
        Parameter::of(Parameter::Type::Text, "label", Text::tr("Trigger label")).folded()};
}

std::vector<TargetKind> combinedTargets()
{
    const Schema parts{Parameter::of(Parameter::Type::Nested, "parts", Text::tr("Parts")).needed()};
    return {{.key = "sequence",
             .label = Text::tr("Sequence"),
             .parameters = parts,
             .generate = sequence,
             .combination = TargetKind::Combination::Sequence},
            {.key = "sum",
             .label = Text::tr("Sum"),
             .parameters = parts,
             .generate = sum,
             .combination = TargetKind::Combination::Sum}};
}

} // namespace gustbench
