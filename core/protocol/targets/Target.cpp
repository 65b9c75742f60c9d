#include "core/protocol/targets/Target.h"

#include "core/base/Text.h"
#include "core/signal/Shaping.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

Parameter kindParameter(const std::vector<TargetKind>& kinds)
{
    std::vector<Choice> choices;
    for (const TargetKind& kind : kinds)
        choices.push_back({kind.key, kind.label});
    return Parameter::choice("kind", Text::tr("Target"), choices).needed();
}

QJsonArray checkedParts(const TargetKind& kind, const Settings& whole)
{
    constexpr int deepestNesting = 8;
    if (whole.list("parts").isEmpty())
        whole.refuse("parts", Text::tr("must hold at least one part"));
    if (whole.pathOf("parts").count(u'[') >= deepestNesting)
        whole.refuse("parts", Text::tr("is nested more than %1 deep").arg(deepestNesting));
    QJsonArray parts;
    for (const auto& entry : whole.list("parts")) {
        if (!entry.isObject())
            whole.refuse("parts", Text::tr("must hold objects in braces"));
        const Settings part(kind.partSchema() +
                                Schema{Parameter::of(Parameter::Type::Nested, "target", {}).needed()},
                            entry.toObject(), whole.pathOf(QString("parts[%1]").arg(parts.size())));
        if (targetKindOf(part.object("target"), part.pathOf("target")).family != TargetKind::Family::Wind)
            part.refuse("target.kind", Text::tr("must be a wind: motions of the shafts cannot be combined"));
        QJsonObject checked = part.toJson();
        checked["target"] = checkedTarget(part.object("target"), part.pathOf("target"));
        parts.append(checked);
    }
    return parts;
}

} // namespace

Schema TargetKind::schema() const
{
    return Schema{kindParameter(targetKinds())} + parameters;
}

std::vector<TargetKind> targetKinds()
{
    std::vector<TargetKind> kinds;
    for (const auto& some :
         {shapeTargets(), turbulenceTargets(), fileTargets(), combinedTargets(), motionTargets()})
        kinds.insert(kinds.end(), some.begin(), some.end());
    std::ranges::stable_sort(kinds, {}, &TargetKind::family);
    return kinds;
}

TargetKind targetKindOf(const QJsonObject& target, const QString& path)
{
    const std::vector<TargetKind> kinds = targetKinds();
    const Settings kindOnly({kindParameter(kinds)}, {{"kind", target["kind"]}}, path);
    return *std::ranges::find(kinds, kindOnly.text("kind"), &TargetKind::key);
}

QJsonObject checkedTarget(const QJsonObject& target, const QString& path)
{
    const TargetKind kind = targetKindOf(target, path);
    const Settings settings(kind.schema(), target, path);
    QJsonObject checked = settings.toJson();
    if (kind.combination != TargetKind::Combination::None)
        checked["parts"] = checkedParts(kind, settings);
    return checked;
}

TargetSignal generateTarget(const QJsonObject& target, const TargetRequest& request, const QString& path)
{
    const TargetKind kind = targetKindOf(target, path);
    return kind.generate(Settings(kind.schema(), target, path), request);
}

void leadInto(std::vector<double>& values, double next, std::size_t joinSteps)
{
    const double jump = next - values.back();
    // Rounding is no jump: a whole number of periods repeats untouched.
    if (std::abs(jump) < 1e-9)
        return;
    const std::size_t length = std::clamp<std::size_t>(joinSteps, 1, values.size() - 1);
    for (std::size_t i = 1; i <= length; ++i)
        values[values.size() - 1 - length + i] += jump * ease(real(i) / real(length));
}

} // namespace gustbench
