#pragma once

#include "core/devices/Devices.h"
#include "core/protocol/TunnelSpec.h"

namespace gustbench {

class Rig;

enum class DeviceRole { Grid, Fan, Acquisition, Traverse };

/// One way to reach a device. `create` connects nothing, and returns the interface of the role.
struct Driver {
    DeviceRole role = DeviceRole::Grid;
    QString key;
    QString label;
    Schema parameters;
    std::shared_ptr<Device> (*create)(const Settings& settings, const Rig& rig) = nullptr;
};

/// All drivers but the simulated ones.
std::vector<Driver> realDrivers();

struct SimulationOptions {
    bool fast = false;      ///< do not wait for the clock
    std::uint64_t seed = 0; ///< with the rig's own seed, it repeats the turbulence and the noise
};

/// A rig file, checked. What it leaves out is simulated.
class Rig {
public:
    explicit Rig(const QJsonObject& json = {});
    /// Errors name the file.
    static Rig load(const QString& path);
    /// With all defaults written out.
    const QJsonObject& toJson() const { return m_json; }

    static QString keyOf(DeviceRole role);
    /// The keys of a role's object when it uses `driver`: the choice of driver, the data sheet, its own.
    static Schema schemaOf(DeviceRole role, const QString& driver);
    /// The keys of the object `probe`.
    static Schema probeSchema();

    QString name() const;
    const TunnelSpec& tunnel() const { return m_tunnel; }
    /// Undefined unless the turbine stands downstream of the probe.
    double probeToRotorM() const;
    bool isSimulated(DeviceRole role) const;
    /// Whether a run on it is to be marked as simulated. A rig needs no real traverse to be real.
    bool anySimulated() const;
    bool anyReal() const;

    Devices createDevices(const SimulationOptions& options = {}) const;

private:
    QJsonObject m_json;
    TunnelSpec m_tunnel;
};

} // namespace gustbench
