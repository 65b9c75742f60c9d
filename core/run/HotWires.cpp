#include "core/run/HotWires.h"

#include "core/base/Error.h"
#include "core/formats/ChannelSummary.h"
#include "core/signal/Interpolation.h"
#include "core/storage/OpenRecord.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

using Type = Parameter::Type;

bool simulatedWires(const Rig& rig)
{
    return !rig.measuresWind();
}

/// A table's first column is a quantity like the others, however evenly it rises.
Record openTable(const QString& path)
{
    return openAnyRecord(path, {.timeColumn = "none"});
}

void requireReference(const std::vector<ChannelInfo>& channels, const Settings& settings)
{
    const auto reference = std::ranges::find(channels, settings.text("reference"), &ChannelInfo::name);
    if (reference == channels.end() || (reference->unit != "m/s" && reference->unit != "Pa"))
        settings.refuse("reference",
                        Text::tr("must name a channel of the acquisition whose unit is m/s or Pa"));
}

} // namespace

QStringList hotWiresOf(const Rig& rig)
{
    if (rig.offline())
        return rig.offline()->hotWires;
    QStringList wires;
    for (const ChannelInfo& channel : rig.createDevices().acquisition->channels())
        if (!channel.speedName.isEmpty())
            wires << channel.name;
    return wires;
}

Schema hotWireStepsSchema()
{
    return {Parameter::of(Type::Interval, "fan", Text::tr("Fan speeds"))
                .within(0, 1)
                .byDefault(QJsonArray{0.05, 0.5})
                .explained(Text::tr("The lowest and the highest, as fractions of full speed.")),
            Parameter::integer("steps", Text::tr("Steps")).within(3, 100).byDefault(10),
            Parameter::number("hold", Text::tr("Time on each"), "s")
                .within(0.3, 600)
                .byDefault(18)
                .explained(Text::tr("Its last third is averaged.")),
            Parameter::of(Type::Text, "reference", Text::tr("Reference channel"))
                .byDefault("pitot")
                .explained(Text::tr("A speed in m/s, or a dynamic pressure in Pa.")),
            Parameter::number("density", Text::tr("Air density"), "kg/m³")
                .positive(100)
                .byDefault(1.204)
                .folded(),
            Parameter::of(Type::Text, "thermometer", Text::tr("Temperature channel"))
                .byDefault("temperature")
                .explained(Text::tr("In °C."))
                .folded()};
}

HotWireSteps::HotWireSteps(const Rig& rig, const Settings& settings)
{
    const TunnelSpec& tunnel = rig.tunnel();
    const Range fan = *settings.interval("fan");
    if (fan.high > tunnel.fan.maxSpeed)
        settings.refuse("fan",
                        Text::tr("must stay below the rig's greatest speed, %1").arg(tunnel.fan.maxSpeed));
    Protocol steps{.rateHz = tunnel.grid.updateRateHz, .fan = {fan.low}};
    const double rise = 0.99 * tunnel.fan.maxRatePerS / steps.rateHz;
    // Closer at the slow end, where the wire's curve bends most.
    for (const double root :
         linearSpace(std::sqrt(fan.low), std::sqrt(fan.high), settings.integer("steps"))) {
        const double level = std::min(square(root), fan.high);
        while (steps.fan.back() < level)
            steps.fan.push_back(std::min(steps.fan.back() + rise, level));
        steps.fan.resize(steps.steps() + nearestCount(settings.number("hold") * steps.rateHz), level);
        steadyS.push_back({steps.durationS() - settings.number("hold") / 3, steps.durationS()});
    }
    steps.tracksDeg = {std::vector<double>(steps.steps())};
    steps.shafts.resize(tunnel.grid.shaftCount());
    protocol = std::make_shared<Protocol>(std::move(steps));
}

std::map<QString, HotWirePoints> measureHotWires(const Rig& rig, const Settings& settings,
                                                 const RunOptions& options, const Progress& progress)
{
    const QStringList wires = hotWiresOf(rig);
    if (wires.isEmpty())
        throw Error(
            Text::tr("The rig has no hot-wire: no channel of its acquisition names a speed channel."));
    requireReference(rig.createDevices().acquisition->channels(), settings);
    const HotWireSteps steps(rig, settings);
    const Record record = measure(rig, {.protocol = steps.protocol}, nullptr, options, progress);
    const auto meansOf = [&](const Channel& channel) {
        std::vector<double> means;
        for (const Range& steadyS : steps.steadyS)
            means.push_back(summarize(channel.during(steadyS)).mean);
        return means;
    };

    const Channel& reference = record.channel(settings.text("reference"));
    HotWirePoints common{.speedsMps = meansOf(reference),
                         .temperatureChannel = settings.text("thermometer"),
                         .source = (record.simulated ? Text::tr("Simulated steps of the fan, against %1")
                                                     : Text::tr("Steps of the fan, against %1"))
                                       .arg(reference.name)};
    if (reference.unit == "Pa")
        for (double& value : common.speedsMps)
            value = std::sqrt(2 * std::max(value, 0.0) / settings.number("density"));
    if (const Channel* thermometer = record.find(common.temperatureChannel))
        common.temperaturesC = meansOf(*thermometer);

    std::map<QString, HotWirePoints> points;
    for (const QString& wire : wires)
        points.emplace(wire, common).first->second.volts = meansOf(record.channel(wire));
    return points;
}

Schema hotWireTableSchema()
{
    return {Parameter::of(Type::Column, "speed", Text::tr("Column of m/s")).byDefault("1"),
            Parameter::of(Type::Column, "volts", Text::tr("Column of volts")).byDefault("2"),
            Parameter::of(Type::Column, "temperature", Text::tr("Column of °C"))};
}

HotWirePoints readHotWireTable(const QString& path, const Settings& settings)
{
    const Record table = openTable(path);
    const Channel& speed = table.channel(settings.text("speed"));
    const Channel& volts = table.channel(settings.text("volts"));
    if (speed.unit == "V" || volts.unit == "m/s" || &speed == &volts)
        settings.refuse("speed", Text::tr("must be the column of speeds, and “volts” that of volts"));
    HotWirePoints points{
        .speedsMps = speed.readAll(), .volts = volts.readAll(), .source = QFileInfo(path).fileName()};
    if (settings.has("temperature"))
        points.temperaturesC = table.channel(settings.text("temperature")).readAll();
    return points;
}

XWireCalibration fitXWireTable(const QString& path, const QStringList& wires, const Campaign& campaign,
                               const Rig& rig)
{
    if (wires.size() != 2 || wires[0] == wires[1])
        throw Error(Text::tr("An X-wire needs the names of two different wires."));
    const Record table = openTable(path);
    const auto speedsOf = [&](const QString& wire, const QString& column) {
        const std::optional<QJsonObject> json =
            campaign.newestCalibration(hotWireKind(wire, simulatedWires(rig)));
        if (!json)
            throw Error(
                Text::tr("%1 has no calibration in this campaign. Calibrate each wire first, with the "
                         "probe in line with the flow.")
                    .arg(wire));
        return HotWireCalibration::fromJson(*json).applyTo(table.channel(column)).readAll();
    };
    XWireCalibration calibration =
        XWireCalibration::fit(table.channel("1").readAll(), speedsOf(wires[0], "2"), speedsOf(wires[1], "3"));
    calibration.firstWire = wires[0];
    calibration.secondWire = wires[1];
    return calibration;
}

std::vector<StoredCalibration> hotWireCalibrations(const Campaign& campaign, const Rig& rig,
                                                   const QString& wire)
{
    return campaign.calibrations(hotWireKind(wire, simulatedWires(rig)));
}

std::optional<XWireCalibration> newestXWire(const Campaign& campaign, const Rig& rig,
                                            const QString& firstWire)
{
    const std::optional<QJsonObject> json =
        campaign.newestCalibration(xWireKind(firstWire, simulatedWires(rig)));
    return json ? std::optional(XWireCalibration::fromJson(*json)) : std::nullopt;
}

QString keepHotWire(Campaign& campaign, const Rig& rig, const QString& wire,
                    const HotWireCalibration& calibration)
{
    return campaign.addCalibration(hotWireKind(wire, simulatedWires(rig)), calibration.toJson());
}

QString keepXWire(Campaign& campaign, const Rig& rig, const XWireCalibration& calibration)
{
    return campaign.addCalibration(xWireKind(calibration.firstWire, simulatedWires(rig)),
                                   calibration.toJson());
}

} // namespace gustbench
