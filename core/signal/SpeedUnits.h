#pragma once

#include "core/signal/Channel.h"

#include <optional>

namespace gustbench {

/// Whether it is a spelling of m/s, or empty.
bool mayBeSpeed(const QString& unit);

/// 1 for those, and the factor for km/h, knots, mph, ft/s, cm/s and mm/s. Empty for any other unit.
std::optional<double> mpsPer(const QString& unit);

/// A view in m/s. A channel without a unit is taken as it is; one that is no speed throws.
Channel inMps(const Channel& channel);

} // namespace gustbench
