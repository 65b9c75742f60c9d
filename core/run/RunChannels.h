#pragma once

#include "core/run/Run.h"
#include "core/run/SampleIntake.h"

namespace gustbench {

/// Gives each hot-wire the campaign's newest calibration, and notes channels and calibrations in `run`.
/// A wire that has none adds to `warnings`.
SampleIntake intakeFor(const Acquisition& acquisition, const std::vector<ChannelInfo>& furtherChannels,
                       const Campaign* campaign, RunDescription& run, std::vector<Event>& warnings);

} // namespace gustbench
