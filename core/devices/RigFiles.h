#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

// The files that a rig names: a replay's, an external controller's table and the simulated rotor's.

/// With each relative name taken from `folder`. The rig need not be valid.
QJsonObject withFilesFrom(const QJsonObject& rig, const QString& folder);
/// With the names of files in or below `folder` relative to it.
QJsonObject withFilesRelativeTo(const QJsonObject& rig, const QString& folder);

/// The simulated turbine's rotor as a rotor file that holds its tables itself; empty if the rig uses none.
QJsonObject rotorTablesOf(const Rig& rig);

} // namespace gustbench
