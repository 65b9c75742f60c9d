#pragma once

#include "core/base/Message.h"
#include "core/experiment/Experiment.h"
#include "core/run/Run.h"

#include <functional>

// Plays an experiment's steps on a rig with devices.

namespace gustbench {

/// For whoever watches. Each is called on the playing thread, and may be empty.
struct ExperimentWatch {
    /// It may give the step's run a monitor and a listener.
    std::function<void(const RunPlan&, RunOptions&)> beforeRun;
    /// Only for runs that the campaign keeps.
    std::function<void(const RunResult&)> afterRun;
    std::function<void(const Experiment&)> afterStep;
};

struct ExperimentOutcome {
    Message failure;        ///< why it stopped before its end, as a sentence; empty if it is complete
    bool cancelled = false; ///< it stopped on request, and all devices are safe
    Messages warnings;
};

/// Plays all steps that are left, under one lease. A campaign that can be written to keeps the state after
/// each, so that Experiment::resume() goes on from there. The campaign may be null for a simulated
/// calibration.
ExperimentOutcome playOnDevices(Experiment& experiment, Campaign* campaign, const RunOptions& options = {},
                                const Progress& progress = {}, const ExperimentWatch& watch = {});

/// For a simulated rig, faster than the clock, and beside whoever has the tunnel. It stores nothing: the
/// campaign only gives its hot-wire calibrations. Anything but completion throws.
void playInMemory(Experiment& experiment, const Campaign* campaign = nullptr, const Progress& progress = {});

} // namespace gustbench
