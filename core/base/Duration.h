#pragma once

#include <QString>

namespace gustbench {

/// Such as "42 s", "3 min 20 s" or "5 h 10 min".
QString formatDuration(double durationS);

} // namespace gustbench
