#pragma once

#include "core/base/Message.h"
#include "core/run/Clearance.h"
#include "core/run/Run.h"

namespace gustbench {

/// Throws unless the plan may be played on the rig with these options. It connects nothing.
void requireFitToRun(const Rig& rig, const RunPlan& plan, const RunOptions& options);

/// What to look at before a rig with real devices is armed.
struct Preflight {
    Message refusal; ///< why it cannot be armed as it is
    Messages facts;
    Messages warnings;
    Messages confirmations; ///< what only a person at the tunnel can tell
};

/// It connects nothing.
Preflight preflightOf(const Rig& rig);
/// Throws unless the rig can be armed and `confirmed` holds each of its list's confirmations. A rig without a
/// real device needs none.
Clearance clearanceFor(const Rig& rig, const QStringList& confirmed);

} // namespace gustbench
