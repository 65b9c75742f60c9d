#include "core/run/design/TargetChange.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/protocol/Examples.h"
#include "core/run/design/Demo.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

using Family = TargetKind::Family;

TargetTiming timingOf(const QJsonObject& recipe)
{
    return {recipe["duration_s"].toDouble(TargetTiming().durationS), recipe["repetitions"].toInt(1)};
}

/// A gust of one second would be lost in the ten minutes of the turbulence that it replaces.
void adoptUsualFrame(QJsonObject& recipe, const TargetKind& before, const TargetKind& after)
{
    const std::vector<Recipe> examples = exampleRecipes();
    const auto example = std::ranges::find(examples, recipe.value("name"), [](const Recipe& each) {
        return translatedExample(each.toJson()).value("name");
    });
    const bool isExample = example != examples.end();
    if (timingOf(recipe) == (isExample ? timingOf(example->toJson()) : before.usualTiming)) {
        recipe["duration_s"] = after.usualTiming.durationS;
        recipe["repetitions"] = after.usualTiming.repetitions;
    }
    if (isExample && recipe.value("note") == translatedExample(example->toJson()).value("note"))
        recipe.remove("note");
    if (isExample || recipe.value("name") == before.label.translated())
        recipe["name"] = after.label.translated();
}

} // namespace

TargetKind shownKindOf(const QJsonObject& target)
{
    try {
        return targetKindOf(target);
    } catch (const Error&) {
        return targetKinds().front();
    }
}

QJsonObject withTargetKind(const QJsonObject& recipe, const QString& path, const QString& key)
{
    const QJsonObject old = valueAt(recipe, path).toObject();
    QJsonObject target{{"kind", key}};
    const TargetKind kind = shownKindOf(target);
    for (const Parameter& parameter : kind.parameters) {
        if (parameter.key == "parts")
            target["parts"] = old.contains("parts")
                                  ? old["parts"]
                                  : QJsonArray{QJsonObject{{"target", shownKindOf(old).family == Family::Wind
                                                                          ? old
                                                                          : QJsonObject{{"kind", "sine"}}}}};
        else if ((parameter.key == "mean" || parameter.key == "fan") && !parameter.fallback.isNull())
            target.insert(parameter.key, old[parameter.key]);
    }
    // The parts of a sum have no timing of their own.
    for (qsizetype index = 0;
         kind.combination == TargetKind::Combination::Sum && index < target.value("parts").toArray().size();
         ++index) {
        const QString place = QString("parts[%1]").arg(index);
        target = withValueAt(target, place, QJsonObject{{"target", valueAt(target, place + ".target")}});
    }

    QJsonObject json = withValueAt(recipe, path, target);
    if (path == u"target" && kind.combination == TargetKind::Combination::None)
        adoptUsualFrame(json, shownKindOf(old), kind);
    if (kind.family != Family::Wind)
        for (const char* windOnly : {"compensation", "fan", "scale"})
            json.remove(QLatin1String(windOnly));
    if (kind.rotates)
        json.remove("repetitions");
    return json;
}

} // namespace gustbench
