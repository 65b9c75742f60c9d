#include "core/storage/RunDescription.h"

#include "core/base/Error.h"
#include "core/base/Json.h"

#include <algorithm>

namespace gustbench {
namespace {

using ArrayReader = std::function<std::vector<double>(const QString&)>;

QString trackPath(std::size_t track)
{
    return QString("protocol/track_%1_deg").arg(track + 1);
}

QJsonObject layoutOf(const Protocol& protocol)
{
    QJsonArray tracks;
    QJsonArray signs;
    for (const Protocol::Drive& drive : protocol.shafts) {
        tracks.append(static_cast<qint64>(drive.track + 1));
        signs.append(drive.sign);
    }
    QJsonArray triggers;
    for (const Protocol::Trigger& trigger : protocol.triggers)
        triggers.append(QJsonObject{{"time_s", trigger.timeS}, {"label", trigger.label}});
    return {{"rate_hz", protocol.rateHz},
            {"tracks", static_cast<qint64>(protocol.tracksDeg.size())},
            {"shaft_track", tracks},
            {"shaft_sign", signs},
            {"triggers", triggers}};
}

Protocol protocolFrom(const QJsonObject& layout, const ArrayReader& array)
{
    const auto require = [](bool holds) {
        if (!holds)
            throw Error(Text::tr("The stored protocol is damaged."));
    };
    Protocol protocol{.rateHz = layout["rate_hz"].toDouble(), .fan = array("protocol/fan")};
    // A data file that was added to a campaign has no protocol.
    require(protocol.steps() > 0 ? protocol.rateHz > 0 : layout["rate_hz"] == 0);
    while (real(protocol.tracksDeg.size()) < layout["tracks"].toDouble()) {
        protocol.tracksDeg.push_back(array(trackPath(protocol.tracksDeg.size())));
        require(protocol.tracksDeg.back().size() == protocol.steps());
    }
    const std::vector<double> tracks = numbersOf(layout["shaft_track"]);
    const std::vector<double> signs = numbersOf(layout["shaft_sign"]);
    require(tracks.size() == signs.size());
    for (std::size_t shaft = 0; shaft < tracks.size(); ++shaft) {
        require(tracks[shaft] >= 1 && tracks[shaft] <= real(protocol.tracksDeg.size()));
        require(std::abs(signs[shaft]) <= 1);
        protocol.shafts.push_back({nearestCount(tracks[shaft]) - 1, static_cast<int>(signs[shaft])});
    }
    for (const QJsonValue trigger : layout["triggers"].toArray())
        protocol.triggers.push_back({trigger["time_s"].toDouble(), trigger["label"].toString()});
    return protocol;
}

QJsonObject clockOf(const Channel& wind)
{
    return {{"rate_hz", jsonNumber(wind.rateHz)}, {"start_s", wind.startS}};
}

Channel windFrom(const QString& name, const QJsonValue& clock, const ArrayReader& array)
{
    if (!clock.isObject())
        return {};
    Channel wind =
        Channel::of(name, "m/s", clock["rate_hz"].toDouble(undefined), array("prediction/" + name));
    wind.startS = clock["start_s"].toDouble();
    return wind;
}

} // namespace

QString keyOf(RunStatus status)
{
    return status == RunStatus::Complete  ? "complete"
           : status == RunStatus::Aborted ? "aborted"
                                          : "recovered";
}

Message labelOf(RunStatus status)
{
    if (status == RunStatus::Complete)
        return Text::tr("complete");
    return status == RunStatus::Aborted ? Text::tr("aborted") : Text::tr("recovered");
}

std::vector<std::pair<QString, std::vector<double>>> RunDescription::arrays() const
{
    std::vector<std::pair<QString, std::vector<double>>> result{{"protocol/fan", plan.protocol->fan}};
    for (std::size_t track = 0; track < plan.protocol->tracksDeg.size(); ++track)
        result.emplace_back(trackPath(track), plan.protocol->tracksDeg[track]);
    if (plan.wantedWind.size() > 0)
        result.emplace_back("prediction/wanted", plan.wantedWind.readAll());
    if (plan.predictedWind.size() > 0)
        result.emplace_back("prediction/predicted", plan.predictedWind.readAll());
    return result;
}

QJsonObject RunDescription::toJson() const
{
    QJsonArray channelList;
    for (const RecordedChannel& channel : channels) {
        QJsonObject entry{{"name", channel.name}, {"unit", channel.unit}, {"rate_hz", channel.rateHz}};
        if (!channel.derivedFrom.isEmpty())
            entry["derived_from"] = channel.derivedFrom;
        channelList.append(entry);
    }
    QJsonObject clocks;
    if (plan.wantedWind.size() > 0)
        clocks["wanted"] = clockOf(plan.wantedWind);
    if (plan.predictedWind.size() > 0)
        clocks["predicted"] = clockOf(plan.predictedWind);
    return {{"id", id},
            {"name", plan.name},
            {"recipe", plan.recipe},
            {"rig", rig},
            {"calibrations", plan.calibrations},
            {"simulated", simulated},
            {"planned_duration_s", jsonNumber(plan.protocol->durationS())},
            // As text, because JSON's numbers do not hold 64 bits.
            {"simulation_seed", QString::number(plan.seed)},
            {"probe_distance_m", jsonNumber(probeDistanceM)},
            {"probe_to_rotor_m", jsonNumber(probeToRotorM)},
            {"channels", channelList},
            {"protocol", layoutOf(*plan.protocol)},
            {"prediction", plan.predictedStatistics},
            {"prediction_clocks", clocks}};
}

RunDescription RunDescription::fromJson(const QJsonObject& json, const ArrayReader& array)
{
    RunDescription run{
        .id = json["id"].toString(),
        .plan = {.name = json["name"].toString(),
                 .protocol = std::make_shared<Protocol>(protocolFrom(json["protocol"].toObject(), array)),
                 .recipe = json["recipe"].toObject(),
                 .calibrations = json["calibrations"].toObject(),
                 .seed = json["simulation_seed"].toString().toULongLong(),
                 .wantedWind = windFrom("wanted", json["prediction_clocks"]["wanted"], array),
                 .predictedWind = windFrom("predicted", json["prediction_clocks"]["predicted"], array),
                 .predictedStatistics = json["prediction"].toObject()},
        .rig = json["rig"].toObject(),
        .simulated = json["simulated"].toBool(),
        .probeDistanceM = json["probe_distance_m"].toDouble(undefined),
        .probeToRotorM = json["probe_to_rotor_m"].toDouble(undefined)};
    for (const QJsonValue channel : json["channels"].toArray())
        run.channels.push_back({channel["name"].toString(), channel["unit"].toString(),
                                channel["rate_hz"].toDouble(), channel["derived_from"].toString()});
    return run;
}

} // namespace gustbench
