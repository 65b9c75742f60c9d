#pragma once

#include "core/devices/Rig.h"
#include "core/experiment/exchange/TableLayout.h"
#include "core/protocol/Protocol.h"

namespace gustbench {

/// A protocol with all that a lab needs around it. It begins and ends with the fan off and the grid open.
struct FramedTable {
    Protocol protocol;
    std::vector<double> trigger; ///< 0 or 1, one a step
    TableLayout layout;
};

/// For an offline rig. The marks move the shafts by `pattern`, a recipe's key `grid`. Marks and pulses follow
/// from `number` and the angles, so no two tables of a campaign have the same. Throws if the rig cannot play
/// the result.
FramedTable frameTable(const Protocol& body, const QJsonObject& pattern, const Rig& rig, int number);

/// About how much longer than its protocol a table of this rig is.
double frameDurationS(const Rig& rig, const QJsonObject& pattern, bool changesFan);

} // namespace gustbench
