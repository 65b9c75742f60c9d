#include "core/devices/Rig.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/devices/DeviceList.h"
#include "core/devices/RigFiles.h"
#include "core/devices/SafetyLimits.h"
#include "core/devices/simulated/SimulatedDevices.h"
#include "core/devices/simulated/SimulationSpec.h"

#include <QFileInfo>

#include <algorithm>
#include <array>

namespace gustbench {
namespace {

Schema documentSchema()
{
    Schema schema{Parameter::integer("format", Text::tr("Format")).byDefault(1),
                  Parameter::of(Parameter::Type::Text, "name", Text::tr("Name"))};
    for (const char* key : {"grid", "fan", "acquisition", "traverse", "probe", "safety", "simulation"})
        schema.push_back(Parameter::of(Parameter::Type::Nested, key, key));
    return schema;
}

Settings deviceSettings(DeviceRole role, const QJsonObject& device)
{
    const Schema schema = Rig::schemaOf(role, device["driver"].toString("simulated"));
    // A misspelt driver is the cause; the keys that it would have known are not.
    const Settings driverOnly({schema.front()}, {{"driver", device["driver"]}}, Rig::keyOf(role));
    return {schema, device, Rig::keyOf(role)};
}

/// Null for a simulated one.
std::shared_ptr<Device> createByDriver(DeviceRole role, const Rig& rig, const SimulationOptions& options)
{
    const Driver* driver = rig.driverOf(role);
    return driver ? driver->create(rig.settingsOf(role), rig, options) : nullptr;
}

} // namespace

Rig::Rig(const QJsonObject& json)
{
    requireFormat(json, 1);
    const Settings document(documentSchema(), json);
    m_json = document.toJson();
    for (const DeviceRole role : deviceRoles) {
        const Settings device = deviceSettings(role, document.object(keyOf(role)));
        m_json[keyOf(role)] = device.toJson();
        if (role == DeviceRole::Grid)
            m_tunnel.grid = GridSpec::from(device);
        if (role == DeviceRole::Fan)
            m_tunnel.fan = FanSpec::from(device);
    }
    const Settings probe(probeSchema(isReal(DeviceRole::Acquisition)), document.object("probe"), "probe");
    m_json["probe"] = probe.toJson();
    m_tunnel.probeDistanceM = probe.number("distance_m");
    m_json["safety"] = Settings(SafetyLimits::schema(), document.object("safety"), "safety").toJson();

    const Settings simulation(SimulationSpec::schema(), document.object("simulation"), "simulation");
    SimulationSpec::from(simulation);
    m_json["simulation"] = simulation.toJson();

    // Only a driver knows whether its settings fit together.
    for (const DeviceRole role : deviceRoles)
        createByDriver(role, *this, {});
}

Rig Rig::load(const QString& path)
{
    const QJsonObject json = readJsonFile(path);
    try {
        return Rig(withFilesFrom(json, QFileInfo(path).absolutePath()));
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

void Rig::save(const QString& path) const
{
    writeJsonFile(path, withFilesRelativeTo(m_json, QFileInfo(path).absolutePath()));
}

QString Rig::keyOf(DeviceRole role)
{
    constexpr std::array keys{"grid", "fan", "acquisition", "traverse"};
    return keys.at(static_cast<std::size_t>(role));
}

Schema Rig::dataSheetOf(DeviceRole role)
{
    return role == DeviceRole::Grid  ? GridSpec::schema()
           : role == DeviceRole::Fan ? FanSpec::schema()
                                     : Schema();
}

Schema Rig::schemaOf(DeviceRole role, const QString& driver)
{
    std::vector<Choice> choices{{"simulated", Text::tr("Simulated")}};
    Schema own = simulatedDriverSchema(role);
    for (const Driver& candidate : realDrivers()) {
        if (candidate.role != role)
            continue;
        choices.push_back({candidate.key, candidate.label});
        if (candidate.key == driver)
            own = candidate.parameters;
    }

    return Schema{Parameter::choice("driver", Text::tr("Driver"), choices)} + dataSheetOf(role) + own;
}

Schema Rig::probeSchema(bool realAcquisition)
{
    return {
        Parameter::number("distance_m", Text::tr("Distance from the grid"), "m")
            .within(0, 100)
            .byDefault(4.6),
        Parameter::number("to_rotor_m", Text::tr("Distance on to the rotor"), "m")
            .within(0, 100)
            .byDefault(realAcquisition ? 0 : 2.55)
            .explained(Text::tr("0 if there is none behind the probe. Power curves delay the wind by it."))};
}

QString Rig::name() const
{
    return m_json["name"].toString(anyReal() ? Text::tr("Unnamed rig") : Text::tr("Simulated tunnel"));
}

double Rig::probeToRotorM() const
{
    const double distanceM = m_json["probe"]["to_rotor_m"].toDouble();
    return distanceM > 0 ? distanceM : undefined;
}

bool Rig::isSimulated(DeviceRole role) const
{
    return m_json[keyOf(role)]["driver"] == "simulated";
}

const Driver* Rig::driverOf(DeviceRole role) const
{
    for (const Driver& driver : realDrivers())
        if (driver.role == role && m_json[keyOf(role)]["driver"] == driver.key)
            return &driver;
    return nullptr;
}

Settings Rig::settingsOf(DeviceRole role) const
{
    return deviceSettings(role, m_json[keyOf(role)].toObject());
}

bool Rig::isReal(DeviceRole role) const
{
    return driverOf(role) && driverOf(role)->hardware;
}

bool Rig::anySimulated() const
{
    return std::ranges::any_of(
        deviceRoles, [this](DeviceRole role) { return role != DeviceRole::Traverse && !isReal(role); });
}

bool Rig::anyReal() const
{
    return std::ranges::any_of(deviceRoles, [this](DeviceRole role) { return isReal(role); });
}

Devices Rig::createDevices(const SimulationOptions& options) const
{
    Devices devices = createSimulatedDevices(*this, options);
    const auto useDriver = [&]<typename Interface>(std::shared_ptr<Interface>& device, DeviceRole role) {
        if (!isSimulated(role))
            device = std::dynamic_pointer_cast<Interface>(createByDriver(role, *this, options));
    };
    useDriver(devices.grid, DeviceRole::Grid);
    useDriver(devices.fan, DeviceRole::Fan);
    useDriver(devices.acquisition, DeviceRole::Acquisition);
    useDriver(devices.traverse, DeviceRole::Traverse);
    return devices;
}

} // namespace gustbench
