#pragma once

#include "core/devices/common/ScannedAcquisition.h"

namespace gustbench {

/// Over all channels. The samples travel as text.
inline constexpr double mostProgramSamplesPerS = 200000;

/// Beside the link's keys.
Schema programScannerSchema();
/// The samples of a lab's own program, which must come at the rate that it has stated.
std::unique_ptr<Scanner> programScanner(const Settings& settings);

} // namespace gustbench
