#pragma once

namespace gustbench {

/// Asks the system to run this thread before all ordinary ones. False where the user may not have that.
bool claimRealTimePriority();

} // namespace gustbench
