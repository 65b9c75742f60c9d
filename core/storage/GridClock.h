#pragma once

#include "core/signal/Record.h"

namespace gustbench {

/// How long after sample 0 a run's grid began its protocol. 0 where that is not known.
double motionOffsetS(const Record& record);

/// A run's wind, with the grid's first step as time 0, for what compares the wind's phase with the flaps'.
Channel windOnGridClock(const Record& record);

} // namespace gustbench
