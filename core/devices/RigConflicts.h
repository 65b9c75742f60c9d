#pragma once

#include "core/devices/Rig.h"

#include <map>

namespace gustbench {

/// Throws a SettingError where a rig's further sources or its trigger do not fit its other devices.
void requireNoConflicts(const Rig& rig);

/// Throws a SettingError if two acquisitions have a channel of one name, or a further source has the wind.
void requireDistinctChannels(const std::map<DeviceId, std::vector<ChannelInfo>>& channels);

} // namespace gustbench
