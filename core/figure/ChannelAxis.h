#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"

namespace gustbench {

/// For an axis in a channel's unit. Without one it says so, as it would else pass for a pure number.
Message statedUnit(const QString& unit);

/// The axis of a channel's values, with words for the names that runs and files without a header give.
Axis channelAxis(const QString& name, const QString& unit);

} // namespace gustbench
