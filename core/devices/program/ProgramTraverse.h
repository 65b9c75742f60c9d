#pragma once

#include "core/devices/Rig.h"

namespace gustbench {

/// Beside the link's keys.
Schema programTraverseSchema();
/// A traverse that a lab's own program moves, never beyond the rig's travel.
std::shared_ptr<Traverse> programTraverse(const Settings& settings, const Rig& rig);

} // namespace gustbench
