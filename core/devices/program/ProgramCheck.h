#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

struct ProgramCheck {
    QString key; ///< such as `hello`
    QString label;
    QString problem; ///< empty if it has passed
};

/// Tries the program of a role against the protocol, up to the first failure. Empty if the role has none.
/// Only if `armed` does it switch a drive on, and then commands it to stay at rest.
std::vector<ProgramCheck> checkProgram(const Rig& rig, DeviceRole role, bool armed, const Progress& progress);

} // namespace gustbench
