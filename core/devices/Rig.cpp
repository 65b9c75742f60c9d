#include "core/devices/Rig.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/devices/DeviceList.h"
#include "core/devices/RigFiles.h"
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

/// The object of a role, which is offline exactly if the grid is.
QJsonObject deviceIn(const Settings& document, DeviceRole role)
{
    QJsonObject device = document.object(Rig::keyOf(role));
    const QString driver = device.value("driver").toString("simulated");
    const auto refuse = [&](const QString& objection) {
        document.refuse(Rig::keyOf(role) + ".driver", objection);
    };
    if (document.object("grid").value("driver") != OfflineSpec::driverKey) {
        if (driver == OfflineSpec::driverKey)
            refuse(Text::tr("can be “offline” only if the grid's driver is"));
    } else if (driver == "simulated") {
        for (const Parameter& parameter : simulatedDriverSchema(role))
            device.remove(parameter.key);
        device["driver"] = OfflineSpec::driverKey;
    } else if (driver != OfflineSpec::driverKey) {
        refuse(
            Text::tr("cannot be “%1” beside an offline grid, because such a rig has no devices. Leave it out")
                .arg(driver));
    }
    return device;
}

/// Null for the simulated one.
const Driver* findDriver(DeviceRole role, const QString& key)
{
    for (const Driver& driver : realDrivers())
        if (driver.role == role && driver.key == key)
            return &driver;
    return nullptr;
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
    if (document.has("name"))
        m_name = document.text("name");
    for (const DeviceRole role : deviceRoles) {
        const Settings device = deviceSettings(role, deviceIn(document, role));
        m_parts.at(static_cast<std::size_t>(role)) = {findDriver(role, device.text("driver")), device};
        m_json[keyOf(role)] = device.toJson();
    }
    const Settings& grid = settingsOf(DeviceRole::Grid);
    m_tunnel.grid = GridSpec::from(grid);
    m_tunnel.fan = FanSpec::from(settingsOf(DeviceRole::Fan));
    if (grid.text("driver") == OfflineSpec::driverKey)
        m_offline = OfflineSpec::from(grid, settingsOf(DeviceRole::Fan), settingsOf(DeviceRole::Acquisition));

    const Settings probe(probeSchema(measuresWind()), document.object("probe"), "probe");
    m_tunnel.probeDistanceM = probe.number("distance_m");
    m_probeToRotorM = probe.number("to_rotor_m");
    m_json["probe"] = probe.toJson();

    const Settings safety(SafetyLimits::schema(), document.object("safety"), "safety");
    m_safety = SafetyLimits::from(safety);
    m_json["safety"] = safety.toJson();

    const Settings simulation(SimulationSpec::schema(), document.object("simulation"), "simulation");
    m_simulation = std::make_shared<SimulationSpec>(SimulationSpec::from(simulation));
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
    return m_name.value_or(anyReal() || m_offline ? Text::tr("Unnamed rig") : Text::tr("Simulated tunnel"));
}

double Rig::probeToRotorM() const
{
    return m_probeToRotorM > 0 ? m_probeToRotorM : undefined;
}

bool Rig::isSimulated(DeviceRole role) const
{
    return driverOf(role) == nullptr;
}

const Driver* Rig::driverOf(DeviceRole role) const
{
    return partOf(role).driver;
}

const Settings& Rig::settingsOf(DeviceRole role) const
{
    return partOf(role).settings;
}

bool Rig::isReal(DeviceRole role) const
{
    return driverOf(role) && driverOf(role)->hardware;
}

bool Rig::anySimulated() const
{
    return !m_offline && std::ranges::any_of(deviceRoles, [this](DeviceRole role) {
        return role != DeviceRole::Traverse && !isReal(role);
    });
}

bool Rig::anyReal() const
{
    return std::ranges::any_of(deviceRoles, [this](DeviceRole role) { return isReal(role); });
}

bool Rig::measuresWind() const
{
    return m_offline || isReal(DeviceRole::Acquisition);
}

Devices Rig::createDevices(const SimulationOptions& options) const
{
    if (m_offline)
        throw Error(
            Text::tr("This rig has no devices to connect to: your own controller plays its tables, and "
                     "your own recorder measures."));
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
