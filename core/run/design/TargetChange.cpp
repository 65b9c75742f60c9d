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

struct Timing {
    double durationS = 60;
    int repetitions = 1;

    bool operator==(const Timing&) const = default;
};

Timing timingOf(const QJsonObject& recipe)
{
    return {recipe["duration_s"].toDouble(Timing().durationS), recipe["repetitions"].toInt(1)};
}

/// An event is short and repeated, so that it can be averaged and learned; turbulence needs statistics.
Timing usualTimingOf(const TargetKind& kind)
{
    if (kind.key.endsWith("gust"))
        return {4, 20};
    if (kind.key == u"steps")
        return {9, 10};
    if (kind.key == u"sine")
        return {4, 10};
    const bool random = kind.family != Family::Shafts && kind.key != u"record" &&
                        std::ranges::count(kind.parameters, "bound_sigma", &Parameter::key) > 0;
    return random ? Timing{600, 1} : Timing();
}

/// A gust of one second would be lost in the ten minutes of the turbulence that it replaces.
void adoptUsualFrame(QJsonObject& recipe, const TargetKind& before, const TargetKind& after)
{
    const std::vector<Recipe> examples = exampleRecipes();
    const auto example = std::ranges::find(examples, recipe.value("name"), [](const Recipe& each) {
        return translatedExample(each.toJson()).value("name");
    });
    const bool isExample = example != examples.end();
    if (timingOf(recipe) == (isExample ? timingOf(example->toJson()) : usualTimingOf(before))) {
        recipe["duration_s"] = usualTimingOf(after).durationS;
        recipe["repetitions"] = usualTimingOf(after).repetitions;
    }
    if (isExample && recipe.value("note") == translatedExample(example->toJson()).value("note"))
        recipe.remove("note");
    if (isExample || recipe.value("name") == before.label)
        recipe["name"] = after.label;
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
    for (qsizetype index = 0; key == "sum" && index < target.value("parts").toArray().size(); ++index) {
        const QString place = QString("parts[%1]").arg(index);
        target = withValueAt(target, place, QJsonObject{{"target", valueAt(target, place + ".target")}});
    }

    QJsonObject json = withValueAt(recipe, path, target);
    if (path == u"target" && !target.contains("parts"))
        adoptUsualFrame(json, shownKindOf(old), kind);
    if (kind.family != Family::Wind)
        for (const char* windOnly : {"compensation", "fan", "scale"})
            json.remove(QLatin1String(windOnly));
    if (kind.rotates)
        json.remove("repetitions");
    return json;
}

} // namespace gustbench
