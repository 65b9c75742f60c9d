#pragma once

#include "core/protocol/learning/PlayedRound.h"

namespace gustbench {

/// By how many steps one periodic series comes later than another of like shape, from their spectra. Of
/// several shifts that fit nearly equally well, as with a sine, it is the smallest.
double stepsLater(std::span<const Complex> later, std::span<const Complex> earlier, std::size_t steps,
                  double mostSteps);

/// The round as it would have been with its drive begun just so much earlier that the wind came on time. A
/// flow does not know the clock, so this holds exactly, however far from linear the flow is.
PlayedRound onTime(PlayedRound round, std::span<const double> wantedMps, double mostSteps);

} // namespace gustbench
