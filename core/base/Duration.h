#pragma once

#include "core/base/Message.h"

namespace gustbench {

/// Such as "42 s", "3 min 20 s" or "5 h 10 min".
Message formatDuration(double durationS);

} // namespace gustbench
