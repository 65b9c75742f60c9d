#pragma once

#include <QString>

#include <optional>
#include <tuple>

namespace gustbench {

enum class DeviceRole { Grid, Fan, Acquisition, Traverse, Trigger };

/// One device of a rig: the one that has a role, or an acquisition among the further sources.
struct DeviceId {
    /// A role stands for its device wherever one is asked for.
    DeviceId(DeviceRole ofRole = DeviceRole::Grid) : role(ofRole) {} // NOLINT(google-explicit-constructor)
    DeviceId(std::size_t sourceIndex, QString sourceName)
        : role(DeviceRole::Acquisition), source(sourceIndex), name(std::move(sourceName))
    {
    }

    bool operator==(const DeviceId& other) const { return role == other.role && source == other.source; }
    bool operator<(const DeviceId& other) const
    {
        return std::tie(role, source) < std::tie(other.role, other.source);
    }

    DeviceRole role;
    std::optional<std::size_t> source; ///< its place in the rig's list `sources`
    QString name;                      ///< of a source
};

} // namespace gustbench
