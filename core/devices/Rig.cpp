#include "core/devices/Rig.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/devices/DeviceList.h"
#include "core/devices/RigConflicts.h"
#include "core/devices/RigFiles.h"
#include "core/devices/simulated/SimulatedDevices.h"
#include "core/devices/simulated/SimulationSpec.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>
#include <array>

namespace gustbench {
namespace {

Schema documentSchema()
{
    Schema schema{Parameter::integer("format", Text::tr("Format")).byDefault(1),
                  Parameter::of(Parameter::Type::Text, "name", Text::tr("Name"))};
    for (const char* key :
         {"grid", "fan", "acquisition", "traverse", "sources", "trigger", "probe", "safety", "simulation"})
        schema.push_back(Parameter::of(Parameter::Type::Nested, key, key));
    return schema;
}

Settings deviceSettings(const DeviceId& id, const QJsonObject& device)
{
    const Schema schema = Rig::schemaOf(id, device["driver"].toString("simulated"));
    // A misspelt driver is the cause; the keys that it would have known are not.
    const Settings driverOnly({schema.front()}, {{"driver", device["driver"]}}, Rig::keyOf(id));
    return {schema, device, Rig::keyOf(id)};
}

/// The object of a further source or of the trigger.
QJsonObject addedDeviceIn(const Settings& document, const DeviceId& id)
{
    if (document.object("grid").value("driver") == OfflineSpec::driverKey)
        document.refuse(Rig::keyOf(id), Text::tr("cannot be used beside an offline grid, because such a rig "
                                                 "has no devices. Leave it out"));
    const QJsonValue device = valueAt(document.toJson(), Rig::keyOf(id));
    if (!device.isObject())
        document.refuse(Rig::keyOf(id), Text::tr("must be an object with a “driver”"));
    return device.toObject();
}

/// An acquisition driver's keys, for a further source: it has a name, and by default no hot-wire.
Schema asSource(Schema schema, const QString& name)
{
    for (Parameter& parameter : schema)
        if (parameter.key == "channels")
            parameter.fallback = QJsonArray{
                QJsonObject{{"name", name + "_1"}, {"input", std::as_const(parameter.fallback)[0]["input"]}}};
    return Schema{Parameter::of(Parameter::Type::Text, "name", Text::tr("Name")).needed()} + schema;
}

/// The object of a role, which is offline exactly if the grid is.
QJsonObject deviceIn(const Settings& document, DeviceRole role)
{
    QJsonObject device = document.object(Rig::keyOf(role));
    const QString driver = device.value("driver").toString("simulated");
    const auto refuse = [&](const Message& objection) {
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
std::shared_ptr<Device> createByDriver(const DeviceId& id, const Rig& rig, const SimulationOptions& options)
{
    const Driver* driver = rig.driverOf(id);
    if (!driver)
        return nullptr;
    std::shared_ptr<Device> device = driver->create(rig.settingsOf(id), rig, options);
    if (device)
        device->logAs(driver->key);
    return device;
}

} // namespace

Rig::Rig(const QJsonObject& json)
{
    requireFormat(json, 1);
    const Settings document(documentSchema(), json);
    m_json = document.toJson();
    if (document.has("name"))
        m_name = document.text("name");
    if (document.list("sources").isEmpty())
        m_json.remove("sources");
    for (const DeviceId& id : devicesIn(json)) {
        const Settings device =
            deviceSettings(id, isOptional(id) ? addedDeviceIn(document, id) : deviceIn(document, id.role));
        m_parts[id] = {findDriver(id.role, device.text("driver")), device};
        m_json = withValueAt(m_json, keyOf(id), device.toJson());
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
    for (const DeviceId& id : devices())
        createByDriver(id, *this, {});
    requireNoConflicts(*this);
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

QString Rig::keyOf(const DeviceId& device)
{
    constexpr std::array keys{"grid", "fan", "acquisition", "traverse", "trigger"};
    return device.source ? QString("sources[%1]").arg(*device.source)
                         : keys.at(static_cast<std::size_t>(device.role));
}

std::vector<DeviceId> Rig::devicesIn(const QJsonObject& json)
{
    std::vector<DeviceId> devices(deviceRoles.begin(), deviceRoles.end());
    for (const QJsonValue source : json["sources"].toArray())
        devices.emplace_back(devices.size() - deviceRoles.size(), source["name"].toString());
    if (const QJsonValue trigger = json["trigger"]; !trigger.isUndefined() && !trigger.isNull())
        devices.emplace_back(DeviceRole::Trigger);
    return devices;
}

Schema Rig::dataSheetOf(DeviceRole role)
{
    return role == DeviceRole::Grid  ? GridSpec::schema()
           : role == DeviceRole::Fan ? FanSpec::schema()
                                     : Schema();
}

Schema Rig::schemaOf(const DeviceId& device, const QString& driver)
{
    std::vector<Choice> choices{{"simulated", Text::tr("Simulated")}};
    Schema own = simulatedDriverSchema(device);
    for (const Driver& candidate : realDrivers()) {
        if (candidate.role != device.role || (device.source && candidate.key == OfflineSpec::driverKey))
            continue;
        choices.push_back({candidate.key, candidate.label});
        if (candidate.key == driver)
            own = candidate.parameters;
    }

    return Schema{Parameter::choice("driver", Text::tr("Driver"), choices)} + dataSheetOf(device.role) +
           (device.source ? asSource(own, device.name) : own);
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
            .explained(Text::tr("0 if there is none behind the probe. Power curves delay the wind by it.")),
        Parameter::number("anti_alias_hz", Text::tr("Anti-alias filter"), "Hz")
            .positive()
            .explained(
                Text::tr("The cut-off of a filter between the probe and the acquisition, if there is one."))};
}

QString Rig::name() const
{
    return m_name.value_or(
        (anyReal() || m_offline ? Text::tr("Unnamed rig") : Text::tr("Simulated tunnel")).translated());
}

double Rig::probeToRotorM() const
{
    return m_probeToRotorM > 0 ? m_probeToRotorM : undefined;
}

bool Rig::isSimulated(const DeviceId& device) const
{
    return driverOf(device) == nullptr;
}

const Driver* Rig::driverOf(const DeviceId& device) const
{
    // A report may still name a device of the rig that was in use before.
    const auto part = m_parts.find(device);
    return part == m_parts.end() ? nullptr : part->second.driver;
}

const Settings& Rig::settingsOf(const DeviceId& device) const
{
    return m_parts.at(device).settings;
}

bool Rig::isReal(const DeviceId& device) const
{
    return driverOf(device) && driverOf(device)->hardware;
}

bool Rig::anySimulated() const
{
    return !m_offline && std::ranges::any_of(m_parts, [this](const auto& part) {
        return part.first.role != DeviceRole::Traverse && !isReal(part.first);
    });
}

bool Rig::anyReal() const
{
    return std::ranges::any_of(m_parts, [this](const auto& part) { return isReal(part.first); });
}

bool Rig::measuresWind() const
{
    return m_offline || isReal(DeviceRole::Acquisition);
}

std::vector<ChannelInfo> Rig::channelsOf(const DeviceId& acquisition) const
{
    if (m_offline)
        return {};
    return isSimulated(acquisition)
               ? simulatedChannels(*this, acquisition)
               : std::dynamic_pointer_cast<Acquisition>(createByDriver(acquisition, *this, {}))->channels();
}

std::optional<DeviceId> Rig::acquisitionWith(const QString& channel) const
{
    for (const DeviceId& id : devices())
        if (id.role == DeviceRole::Acquisition &&
            std::ranges::count(channelsOf(id), channel, &ChannelInfo::name) > 0)
            return id;
    return {};
}

Devices Rig::createDevices(const SimulationOptions& options) const
{
    if (m_offline)
        throw Error(
            Text::tr("This rig has no devices to connect to: your own controller plays its tables, and "
                     "your own recorder measures."));
    Devices devices = createSimulatedDevices(*this, options);
    const auto useDriver = [&]<typename Interface>(std::shared_ptr<Interface>& device, const DeviceId& id) {
        if (!isSimulated(id))
            device = std::dynamic_pointer_cast<Interface>(createByDriver(id, *this, options));
    };
    useDriver(devices.grid, DeviceRole::Grid);
    useDriver(devices.fan, DeviceRole::Fan);
    useDriver(devices.acquisition, DeviceRole::Acquisition);
    useDriver(devices.traverse, DeviceRole::Traverse);
    useDriver(devices.trigger, DeviceRole::Trigger);
    for (std::size_t index = 0; index < devices.sources.size(); ++index)
        useDriver(devices.sources[index].acquisition, {index, devices.sources[index].name});
    return devices;
}

} // namespace gustbench
