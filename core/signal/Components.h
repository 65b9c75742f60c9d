#pragma once

#include "core/signal/Channel.h"

#include <utility>

namespace gustbench {

// Views of two components of a vector, whose samples are paired by their indices.

/// The vector's length, with the name and the unit of the first component.
Channel magnitudeOf(const Channel& first, const Channel& second);

/// The components along and across the direction `angleRad`, counted from the first towards the second.
std::pair<Channel, Channel> turnedBy(const Channel& first, const Channel& second, double angleRad);

} // namespace gustbench
