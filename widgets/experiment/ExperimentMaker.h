#pragma once

#include <functional>
#include <memory>

namespace gustbench {

class Experiment;

/// Constructs an experiment, or throws why it cannot. That takes time, so it is called off the GUI thread,
/// and must capture by value.
using ExperimentMaker = std::function<std::shared_ptr<Experiment>()>;

} // namespace gustbench
