#include "core/experiment/HotWires.h"

#include "core/base/Error.h"
#include "core/storage/OpenRecord.h"

#include <QFileInfo>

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

QString hotWireKind(const QString& wire, bool simulated)
{
    return (simulated ? "simulated-hotwire-" : "hotwire-") + wire;
}

QString xWireKind(const QString& firstWire, bool simulated)
{
    return (simulated ? "simulated-xwire-" : "xwire-") + firstWire;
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

QStringList keepHotWires(Campaign& campaign, const Rig& rig, const std::map<QString, HotWirePoints>& points,
                         const Settings& fit)
{
    QStringList paths;
    for (const auto& [wire, measured] : points) {
        std::optional<HotWireCalibration> calibration;
        try {
            calibration = fitHotWire(measured, fit);
        } catch (const Error&) {
            continue;
        }
        paths << keepHotWire(campaign, rig, wire, *calibration);
    }
    return paths;
}

QString keepXWire(Campaign& campaign, const Rig& rig, const XWireCalibration& calibration)
{
    return campaign.addCalibration(xWireKind(calibration.firstWire, simulatedWires(rig)),
                                   calibration.toJson());
}

} // namespace gustbench
