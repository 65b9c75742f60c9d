#include "core/storage/RunProvenance.h"

#include "core/protocol/TunnelSpec.h"
#include "core/protocol/targets/Target.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace gustbench {
namespace {

constexpr QLatin1String plannedDurationKey("planned_duration_s");

std::optional<double> numberIn(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

/// Not through Recipe, whose checks a run of another version need not pass.
RunProvenance::Target targetIn(const QJsonValue& json)
{
    const std::vector<TargetKind> kinds = targetKinds();
    const auto kind = std::ranges::find(kinds, json["kind"].toString(), &TargetKind::key);
    RunProvenance::Target target{.shape = kind == kinds.end() ? EventShape::Other : kind->eventShape,
                                 .frequencyHz = numberIn(json["frequency_hz"]),
                                 .peakDurationS = numberIn(json["peak_duration_s"]),
                                 .magnitudeMps = numberIn(json["magnitude"])};
    if (const auto lengthS = numberIn(json["length_s"]); lengthS && !target.peakDurationS)
        target.peakDurationS = *lengthS / 2;
    return target;
}

/// A repetition lasts a whole number of the grid's steps.
std::optional<double> repetitionIn(const QJsonValue& recipe, const QJsonValue& grid)
{
    const auto durationS = numberIn(recipe["duration_s"]);
    const auto gridHz = numberIn(grid["update_rate_hz"]);
    if (recipe["repetitions"].toInt() <= 1 || !durationS || !gridHz)
        return {};
    return std::round(*durationS * *gridHz) / *gridHz;
}

std::vector<SourcePlacement> sourcesIn(const QJsonValue& start)
{
    std::vector<SourcePlacement> sources;
    for (const QJsonValue source : start["sources"].toArray())
        sources.push_back(SourcePlacement::fromJson(source.toObject()));
    return sources;
}

bool hasOnlySimulatedSensors(const QJsonValue& rig)
{
    bool simulated = rig["acquisition"]["driver"] == "simulated";
    for (const QJsonValue source : rig["sources"].toArray())
        simulated = simulated && source["driver"] == "simulated";
    return simulated;
}

} // namespace

RunProvenance RunProvenance::of(const Record& record)
{
    const QJsonObject& json = record.provenance;
    const QJsonValue recipe = json["recipe"];
    const QJsonValue rig = json["rig"];
    return {.windChannel = json["wind_channel"].toString(ProbePoint().channel),
            .target = targetIn(recipe["target"]),
            .repetitionS = repetitionIn(recipe, rig["grid"]),
            .plannedDurationS = numberIn(json[plannedDurationKey]),
            .motionOffsetS = numberIn(json["start"]["motion_offset_s"]),
            .probeDistanceM = numberIn(json["probe_distance_m"]),
            .probeToRotorM = numberIn(json["probe_to_rotor_m"]),
            .flapM = numberIn(rig["grid"]["flap_m"]),
            .antiAliasHz = numberIn(rig["probe"]["anti_alias_hz"]),
            .simulatedSensors = hasOnlySimulatedSensors(rig),
            .predictedStatistics = json["prediction"].toObject(),
            .sources = sourcesIn(json["start"])};
}

void RunProvenance::forgetPlannedDuration(Record& record)
{
    record.provenance.remove(plannedDurationKey);
}

} // namespace gustbench
