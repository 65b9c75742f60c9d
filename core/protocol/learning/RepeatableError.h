#pragma once

#include "core/protocol/learning/PlayedRound.h"

namespace gustbench {

/// The error that the drive of `rounds[base]` would leave without turbulence, as a spectrum.
///
/// Every round has a say, through `response`, the more so the nearer its drive was. Of the result only that
/// part is kept which stands out from the turbulence at its time and frequency, so that noise is not learned.
std::vector<Complex> repeatableError(std::span<const PlayedRound> rounds, std::size_t base,
                                     std::span<const Complex> response);

} // namespace gustbench
