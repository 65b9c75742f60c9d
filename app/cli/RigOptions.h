#pragma once

#include "app/cli/Command.h"
#include "core/run/Run.h"

namespace gustbench {

// The options that the commands for designing and running share.

Parameter campaignOption();
Parameter rigOption();
Parameter armOption();
/// Campaign, rig, `--arm` and `--fast`.
Schema runningOptions();

Rig rigOf(const Invocation& invocation);
/// The tunnel, for this command. Refuses a real rig without `--arm`, before anything is measured or written.
std::shared_ptr<Lease> leaseOf(const Invocation& invocation, const Rig& rig);
/// That lease, and `--fast`.
RunOptions runOptionsOf(const Invocation& invocation, const Rig& rig);

/// Wraps a command whose operand is a recipe, so that the errors which its settings cause name the file.
std::function<Output(const Invocation&)> namingTheRecipe(Output (*run)(const Invocation&));

} // namespace gustbench
