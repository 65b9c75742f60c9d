#include "core/devices/RigFiles.h"

#include "core/base/JsonPath.h"
#include "core/devices/simulated/SimulationSpec.h"
#include "core/turbine/Rotor.h"

#include <QDir>
#include <QJsonArray>

namespace gustbench {
namespace {

QJsonObject withEachFile(QJsonObject rig, const std::function<QString(const QString&)>& change)
{
    const auto changeIn = [&](const QString& part, const Schema& schema) {
        for (const Parameter& parameter : schema)
            if (const QString name = valueAt(rig, part).toObject().value(parameter.key).toString();
                parameter.type == Parameter::Type::File && !name.isEmpty())
                rig = withValueAt(rig, part + u'.' + parameter.key, change(name));
    };
    for (const DeviceId& device : Rig::devicesIn(rig)) {
        const QString part = Rig::keyOf(device);
        changeIn(part, Rig::schemaOf(device, valueAt(rig, part).toObject().value("driver").toString()));
    }
    changeIn("simulation", SimulationSpec::schema());
    return rig;
}

} // namespace

QJsonObject withFilesFrom(const QJsonObject& rig, const QString& folder)
{
    return withEachFile(
        rig, [&](const QString& name) { return QDir::cleanPath(QDir(folder).absoluteFilePath(name)); });
}

QJsonObject withFilesRelativeTo(const QJsonObject& rig, const QString& folder)
{
    return withEachFile(rig, [&](const QString& name) {
        const QString absolute = QDir().absoluteFilePath(name);
        const QString relative = QDir(folder).relativeFilePath(absolute);
        return relative.startsWith("../") ? absolute : relative;
    });
}

QJsonObject rotorTablesOf(const Rig& rig)
{
    const std::optional<QString>& rotorFile = rig.simulation().turbine.rotorFile;
    if (!rig.isSimulated(DeviceRole::Acquisition) || !rotorFile)
        return {};
    const Rotor rotor = Rotor::load(*rotorFile);
    QJsonArray blade;
    for (const BladeStation& station : rotor.stations)
        blade.append(
            QJsonArray{station.radiusM, station.chordM, station.twistDeg, rotor.polars[station.polar].name});
    QJsonObject polars;
    for (const Polar& polar : rotor.polars) {
        QJsonArray rows;
        for (std::size_t row = 0; row < polar.angleDeg.size(); ++row)
            rows.append(QJsonArray{polar.angleDeg[row], polar.lift[row], polar.drag[row]});
        polars[polar.name] = rows;
    }
    return {{"format", 1},
            {"name", rotor.name},
            {"blades", rotor.blades},
            {"radius_m", rotor.radiusM},
            {"tip_loss", rotor.tipLoss},
            {"blade", blade},
            {"polars", polars}};
}

} // namespace gustbench
