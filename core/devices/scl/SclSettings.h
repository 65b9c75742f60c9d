#pragma once

#include "core/devices/common/LinkSettings.h"

namespace gustbench {

/// The keys that an SclBus reads.
Schema sclBusSchema(LinkAddress::Kind kind, int localPort);
/// Of one of `count` drives on a network: the listed address, or else the host's number counted on.
LinkAddress sclAddressOf(std::size_t drive, std::size_t count, LinkAddress::Kind kind,
                         const Settings& settings);

} // namespace gustbench
