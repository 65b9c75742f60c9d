#pragma once

#include "core/base/Message.h"
#include "core/devices/DeviceId.h"
#include "core/devices/Devices.h"
#include "core/devices/OfflineSpec.h"
#include "core/devices/SafetyLimits.h"
#include "core/protocol/TunnelSpec.h"

#include <functional>
#include <map>
#include <memory>
#include <optional>

namespace gustbench {

class Rig;
struct SimulationSpec;

struct SimulationOptions {
    bool fast = false;      ///< do not wait for the clock
    std::uint64_t seed = 0; ///< with the rig's own seed, it repeats the turbulence and the noise
};

/// One way to reach a device. `create` connects nothing, and returns the interface of the role.
struct Driver {
    DeviceRole role = DeviceRole::Grid;
    QString key;
    Message label;
    Schema parameters;
    std::function<std::shared_ptr<Device>(const Settings&, const Rig&, const SimulationOptions&)> create;
    bool hardware = true; ///< false for one that moves and measures nothing, such as a replay
    /// What the device goes on doing if the computer dies, for the pre-flight list; empty if that is safe.
    std::function<Message(const Settings&)> hazard;
};

/// All drivers but the simulated ones.
const std::vector<Driver>& realDrivers();

/// A rig file, checked. What it leaves out is simulated; beside an offline grid, it is offline.
class Rig {
public:
    explicit Rig(const QJsonObject& json = {});
    /// Errors name the file. The files that it names are taken from its folder.
    static Rig load(const QString& path);
    /// Files in or below the folder of `path` are named relative to it, so that the folder can be moved.
    void save(const QString& path) const;
    /// With all defaults written out.
    const QJsonObject& toJson() const { return m_json; }

    /// The device's path in a rig file, such as `fan` or `sources[0]`.
    static QString keyOf(const DeviceId& device);
    /// The four that every rig has, and then its further sources and its trigger. `json` may be a draft.
    static std::vector<DeviceId> devicesIn(const QJsonObject& json);
    std::vector<DeviceId> devices() const { return devicesIn(m_json); }
    /// The keys that hold whatever the driver is.
    static Schema dataSheetOf(DeviceRole role);
    /// The keys of a device's object when it uses `driver`: the choice of driver, the data sheet, its own.
    static Schema schemaOf(const DeviceId& device, const QString& driver);
    /// The keys of the object `probe`. The simulated turbine's place is no default for real measurements.
    static Schema probeSchema(bool realAcquisition = false);

    QString name() const;
    /// Empty where name() makes one up.
    QString givenName() const { return m_name.value_or(QString()); }
    const TunnelSpec& tunnel() const { return m_tunnel; }
    const SafetyLimits& safety() const { return m_safety; }
    const SimulationSpec& simulation() const { return *m_simulation; }
    /// Empty for a rig with devices.
    const std::optional<OfflineSpec>& offline() const { return m_offline; }
    /// Undefined unless the turbine stands downstream of the probe.
    double probeToRotorM() const;
    bool isSimulated(const DeviceId& device) const;
    /// Null for a simulated device.
    const Driver* driverOf(const DeviceId& device) const;
    const Settings& settingsOf(const DeviceId& device) const;
    /// Whether it is hardware. A replay or an offline role is neither this nor simulated.
    bool isReal(const DeviceId& device) const;
    /// Whether a run on it is to be marked as simulated. A rig needs no real traverse to be real.
    bool anySimulated() const;
    bool anyReal() const;
    /// Whether its wind is a real one: from a real acquisition, or from the lab's own recorder.
    bool measuresWind() const;
    /// The channels of an acquisition, as far as they are known before it is connected.
    std::vector<ChannelInfo> channelsOf(const DeviceId& acquisition) const;
    /// The acquisition that is known to have this channel.
    std::optional<DeviceId> acquisitionWith(const QString& channel) const;

    /// Throws for an offline rig.
    Devices createDevices(const SimulationOptions& options = {}) const;

private:
    struct Part {
        const Driver* driver = nullptr;
        Settings settings;
    };

    QJsonObject m_json;
    std::optional<QString> m_name;
    std::map<DeviceId, Part> m_parts;
    TunnelSpec m_tunnel;
    double m_probeToRotorM = 0;
    SafetyLimits m_safety;
    std::shared_ptr<const SimulationSpec> m_simulation;
    std::optional<OfflineSpec> m_offline;
};

} // namespace gustbench
