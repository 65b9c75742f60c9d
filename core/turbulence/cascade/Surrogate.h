#pragma once

#include "core/turbulence/cascade/CascadeModel.h"

#include <cstdint>
#include <vector>

namespace gustbench {

/// Wind with the model's mean and spread, whose increments have at each octave of scale the variance and the
/// shape factor of the model's Fokker-Planck solution. It is smooth below the model's small scale, and its
/// increments are not skewed. Throws an Error when it would take more than 2²⁶ values.
std::vector<double> surrogateWind(const CascadeModel& model, double rateHz, std::size_t count,
                                  std::uint64_t seed);

} // namespace gustbench
