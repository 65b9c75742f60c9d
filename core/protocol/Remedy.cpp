#include "core/protocol/Remedy.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/protocol/FanPlan.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A setting of the recipe that may be to blame for a breach, and a value at which it cannot be.
struct Suspect {
    QString path;
    Parameter parameter;
    double harmless = 0;
};

std::optional<Parameter> parameterOf(const Schema& schema, const QString& key)
{
    const auto found = std::ranges::find(schema, key, &Parameter::key);
    return found == schema.end() ? std::nullopt : std::optional(*found);
}

std::vector<Suspect> suspectsOf(const Design& design)
{
    const TargetKind& kind = design.recipe.kind();
    std::vector<Suspect> suspects;
    for (const TargetKind::Suspect& suspect : kind.suspects)
        suspects.push_back(
            {"target." + suspect.key, *parameterOf(kind.parameters, suspect.key), suspect.harmless});
    if (kind.family != TargetKind::Family::Wind)
        return suspects;

    const StaticResponse& statics = *design.context.statics;
    const double fastestFan = design.context.tunnel.fan.maxSpeed;
    if (const auto mean = parameterOf(kind.parameters, "mean"))
        suspects.push_back(
            {"target.mean", *mean, statics.windMps(workingAngleDeg(statics), 0.9 * fastestFan)});
    suspects.push_back({"fan.speed", *parameterOf(Recipe::fanSchema(), "speed"),
                        steadyFanFor(design.wantedMps, design.context)});
    suspects.push_back({"join_s", *parameterOf(Recipe::schema(), "join_s"), 3});
    suspects.push_back({"scale", *parameterOf(Recipe::schema(), "scale"), 0});
    return suspects;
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

std::optional<double> nearestFeasible(const Design& design, const Suspect& suspect, const Progress& progress)
{
    constexpr int halvings = 8;
    const QJsonValue current = valueAt(design.recipe.toJson(), suspect.path);
    const Recipe plain = design.recipe.with("learned", {});
    // Compensation yields to the limits by itself, so it is never to blame, and slow to try.
    const Recipe quick = plain.with("compensation", "none");
    const auto works = [&](const Recipe& recipe, double value) {
        progress.checkCancelled();
        try {
            return designProtocol(recipe.with(suspect.path, value), design.context).feasible();
        } catch (const Error&) {
            return false;
        }
    };
    if (!current.isDouble() || !works(quick, suspect.harmless))
        return {};
    double good = suspect.harmless;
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

Message Remedy::text() const
{
    return Text::tr("“%1” = %2").arg(path, formatQuantity(value, unit, 6));
}

std::vector<Remedy> findRemedies(const Design& design, const Progress& progress)
{
    constexpr std::size_t enough = 2;
    std::vector<Remedy> remedies;
    for (const Suspect& suspect : suspectsOf(design)) {
        // The scale only repeats what a target's own strength has offered.
        if (remedies.size() == enough ||
            (suspect.path == "scale" && !remedies.empty() && !design.recipe.kind().suspects.empty()))
            break;
        if (const std::optional<double> value = nearestFeasible(design, suspect, progress))
            remedies.push_back({suspect.path, suspect.parameter.label, *value, suspect.parameter.unit});
    }
    return remedies;
}

Message refusalOf(const Design& design, std::span<const Remedy> remedies)
{
    Messages sentences{Text::tr("The protocol is not feasible.")};
    for (const Breach& breach : design.breaches)
        sentences << breach.text();
    for (const Remedy& remedy : remedies)
        sentences << Text::tr("It would work with %1.").arg(remedy.text());
    return sentences.join(u' ');
}

} // namespace gustbench
