#pragma once

#include "core/run/Run.h"

namespace gustbench {

/// Throws unless the protocol may be played on the rig with these options. It connects nothing.
void requireFitToRun(const Rig& rig, const Protocol& protocol, const RunOptions& options);

} // namespace gustbench
