#pragma once

#include "app/cli/Command.h"
#include "core/analysis/design/ExperimentSections.h"
#include "core/experiment/exchange/Exchange.h"
#include "core/run/Run.h"

namespace gustbench {

// What the commands share that begin an experiment or go on with one.

/// `--estimate` and `--restart`.
Schema experimentOptions();

/// Takes the tunnel, unless nothing is to move.
RunOptions playingOptionsOf(const Invocation& invocation, const Rig& rig);

/// Plays the experiment to its end on a rig with devices, or writes its first table on an offline rig.
Output conduct(const std::shared_ptr<Experiment>& experiment, Campaign& campaign, const RunOptions& options,
               const Invocation& invocation);

Output outputOf(const ExperimentReport& report, const Invocation& invocation);
/// The table that waits, or else what the experiment has found. With `withLastStep`, its run and alignment.
Output outputOf(const Exchange& exchange, const Campaign& campaign, const Invocation& invocation,
                bool withLastStep = false);

} // namespace gustbench
