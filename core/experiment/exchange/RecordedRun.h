#pragma once

#include "core/experiment/exchange/Recording.h"
#include "core/experiment/exchange/StoredTable.h"
#include "core/storage/ImportedRun.h"

namespace gustbench {

/// The stretch of a recording in which the protocol played, as a run on the grid's clock. No sample is
/// changed: the clock's error goes into the rates. `table` must have its alignment.
ImportedRun runOf(const Recording& recording, const RunPlan& plan, const StoredTable& table, const Rig& rig);

} // namespace gustbench
