#pragma once

#include "core/signal/Channel.h"

namespace gustbench {

/// Whether it is a spelling of m/s, or empty.
bool mayBeSpeed(const QString& unit);

/// The same, or a unit that inMps() converts: km/h, knots, mph, ft/s, cm/s or mm/s.
bool convertsToMps(const QString& unit);

/// A view in m/s. A channel without a unit is taken as it is; one that is no speed throws.
Channel inMps(const Channel& channel);

} // namespace gustbench
