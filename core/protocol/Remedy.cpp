#include "core/protocol/Remedy.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/protocol/FanPlan.h"

#include <algorithm>

namespace gustbench {
namespace {

struct Lever {
    QString path;
    Parameter parameter;
    double harmless = 0;
};

std::optional<Parameter> parameterOf(const Schema& schema, const QString& key)
{
    const auto found = std::ranges::find(schema, key, &Parameter::key);
    return found == schema.end() ? std::nullopt : std::optional(*found);
}

std::vector<Lever> leversOf(const Design& design)
{
    const TargetKind& kind = design.recipe.kind();
    std::vector<Lever> levers;
    for (const TargetKind::Lever& lever : kind.levers)
        levers.push_back({"target." + lever.key, *parameterOf(kind.parameters, lever.key), lever.harmless});
    if (kind.family != TargetKind::Family::Wind)
        return levers;

    const StaticResponse& statics = *design.context.statics;
    const double fastestFan = design.context.tunnel.fan.maxSpeed;
    if (const auto mean = parameterOf(kind.parameters, "mean"))
        levers.push_back({"target.mean", *mean, statics.windMps(workingAngleDeg(statics), 0.9 * fastestFan)});
    levers.push_back({"fan.speed", *parameterOf(Recipe::fanSchema(), "speed"),
                      steadyFanFor(design.wantedMps, design.context)});
    levers.push_back({"join_s", *parameterOf(Recipe::schema(), "join_s"), 3});
    levers.push_back({"scale", *parameterOf(Recipe::schema(), "scale"), 0});
    return levers;
}

/// To so many significant digits, away from `asked`.
double roundedAway(double value, double asked, int digits)
{
    if (value == 0)
        return 0;
    const double unit = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - digits);
    return QString::number(unit * (value < asked ? std::floor(value / unit) : std::ceil(value / unit)), 'g',
                           10)
        .toDouble();
}

std::optional<double> nearestFeasible(const Design& design, const Lever& lever, const Progress& progress)
{
    constexpr int halvings = 8;
    const QJsonValue current = valueAt(design.recipe.toJson(), lever.path);
    const Recipe plain = design.recipe.with("learned", {});
    // Compensation yields to the limits by itself, so it is never to blame, and slow to try.
    const Recipe quick = plain.with("compensation", "none");
    const auto works = [&](const Recipe& recipe, double value) {
        progress.checkCancelled();
        try {
            return designProtocol(recipe.with(lever.path, value), design.context).feasible();
        } catch (const Error&) {
            return false;
        }
    };
    if (!current.isDouble() || !works(quick, lever.harmless))
        return {};
    double good = lever.harmless;
    double bad = current.toDouble();
    for (int halving = 0;
         halving < 3 * halvings && std::abs(bad - good) > std::ldexp(std::abs(good), -halvings); ++halving)
        (works(quick, (good + bad) / 2) ? good : bad) = (good + bad) / 2;
    for (const int digits : {2, 3, 6})
        if (const double value = roundedAway(good, current.toDouble(), digits); works(plain, value))
            return value;
    return {};
}

} // namespace

QString Remedy::text() const
{
    return Text::tr("“%1” = %2").arg(path, formatQuantity(value, unit, 6));
}

std::vector<Remedy> findRemedies(const Design& design, const Progress& progress)
{
    constexpr std::size_t enough = 2;
    std::vector<Remedy> remedies;
    for (const Lever& lever : leversOf(design)) {
        // The scale only repeats what a target's own strength has offered.
        if (remedies.size() == enough ||
            (lever.path == "scale" && !remedies.empty() && !design.recipe.kind().levers.empty()))
            break;
        if (const std::optional<double> value = nearestFeasible(design, lever, progress))
            remedies.push_back({lever.path, lever.parameter.label, *value, lever.parameter.unit});
    }
    return remedies;
}

QString refusalOf(const Design& design, std::span<const Remedy> remedies)
{
    QStringList sentences{Text::tr("The protocol is not feasible.")};
    for (const Breach& breach : design.breaches)
        sentences << breach.text();
    for (const Remedy& remedy : remedies)
        sentences << Text::tr("It would work with %1.").arg(remedy.text());
    return sentences.join(u' ');
}

} // namespace gustbench
