#pragma once

#include "core/formats/Reading.h"

namespace gustbench::formats {

/// Seconds since the earliest stamp. Either column may be empty. The whole column decides the order of day
/// and month; where it cannot, the error asks for it.
Channel secondsOf(const Channel& dates, const Channel& clocksS, Reading& reading);

} // namespace gustbench::formats
