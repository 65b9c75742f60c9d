#include "core/experiment/HotWires.h"

#include "core/base/Error.h"
#include "core/experiment/CalibrationTable.h"
#include "core/signal/Units.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

using Type = Parameter::Type;

bool simulatedWires(const Rig& rig)
{
    return !rig.measuresWind();
}

/// By what factor the values of a column differ.
double spreadOf(std::vector<double> values)
{
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    return values.empty() || std::ranges::min(values) < 0
               ? undefined
               : std::ranges::max(values) / std::ranges::min(values);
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
    return Schema{Parameter::of(Type::Column, "speed", Text::tr("Column of the speed")),
                  Parameter::of(Type::Column, "volts", Text::tr("Column of the voltage")),
                  Parameter::of(Type::Column, "temperature", Text::tr("Column of the temperature"))} +
           tableReadingSchema();
}

HotWirePoints readHotWireTable(const QString& path, const Settings& settings)
{
    const Record table = openCalibrationTable(path, settings);
    const Channel* temperature =
        settings.has("temperature") ? &table.channel(settings.text("temperature")) : nullptr;
    const std::vector<const Channel*> columns =
        columnsOf(table, settings, {{ChannelRole::Wind, "speed"}, {ChannelRole::Voltage, "volts"}},
                  temperature ? QStringList{temperature->name} : QStringList());
    const Channel &speed = *columns[0], &volts = *columns[1];
    HotWirePoints points{.speedsMps = inMps(speed).readAll(),
                         .volts = inStandardUnit(volts, Dimension::Voltage).readAll(),
                         .source = QFileInfo(path).fileName()};
    // A bridge's voltage grows as about the fourth root of the speed.
    if (!settings.has("speed") && !settings.has("volts") && speed.unit.isEmpty() && volts.unit.isEmpty() &&
        fitOf(volts, ChannelRole::Voltage) != RoleFit::Likely &&
        spreadOf(points.volts) > 2 * spreadOf(points.speedsMps))
        throw SettingError("speed",
                           Text::tr("%1: “%2” would be the speed and “%3” the voltage, but their values look "
                                    "the other way round. Choose with --speed.")
                               .arg(path, speed.name, volts.name));
    if (temperature)
        points.temperaturesC = inStandardUnit(*temperature, Dimension::Temperature).readAll();
    return points;
}

Schema xWireTableSchema()
{
    return Schema{Parameter::of(Type::Column, "angle", Text::tr("Column of the yaw angle"))} +
           tableReadingSchema();
}

XWireCalibration fitXWireTable(const QString& path, const Settings& settings, const QStringList& wires,
                               const Campaign& campaign, const Rig& rig)
{
    if (wires.size() != 2 || wires[0] == wires[1])
        throw Error(Text::tr("An X-wire needs the names of two different wires."));
    const Record table = openCalibrationTable(path, settings);
    const Channel& angle = *columnsOf(table, settings, {{ChannelRole::Angle, "angle"}}).front();
    // The wires' columns bear their names, or else stand in their order.
    std::vector<const Channel*> volts{table.find(wires[0]), table.find(wires[1])};
    if (!volts[0] || !volts[1]) {
        volts.clear();
        for (const Channel& channel : table.channels)
            if (&channel != &angle && fitOf(channel, ChannelRole::Voltage) != RoleFit::Excluded &&
                fitOf(channel, ChannelRole::Wind) != RoleFit::Likely)
                volts.push_back(&channel);
    }
    if (volts.size() < 2)
        throw Error(Text::tr("%1: the table needs a column of yaw angles and two of voltages.").arg(path));
    const auto speedsOf = [&](const QString& wire, const Channel& column) {
        const std::optional<QJsonObject> json =
            campaign.newestCalibration(hotWireKind(wire, simulatedWires(rig)));
        if (!json)
            throw Error(
                Text::tr("%1 has no calibration in this campaign. Calibrate each wire first, with the "
                         "probe in line with the flow.")
                    .arg(wire));
        return HotWireCalibration::fromJson(*json)
            .applyTo(inStandardUnit(column, Dimension::Voltage))
            .readAll();
    };
    XWireCalibration calibration =
        XWireCalibration::fit(inStandardUnit(angle, Dimension::Angle).readAll(),
                              speedsOf(wires[0], *volts[0]), speedsOf(wires[1], *volts[1]));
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
