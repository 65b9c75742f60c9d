#pragma once

#include "core/protocol/learning/PlayedRound.h"

#include <optional>

namespace gustbench {

/// The design for the round after those `played`, of which `first` was the first. Its drive is corrected as
/// far as the limits allow, and kept in the recipe's key `learned`. Empty when they allow no step that would
/// help.
std::optional<Design> corrected(const Design& first, std::span<const PlayedRound> played);

/// Which of the rounds counts as the best whose errors differ by no more than turbulence explains.
enum class Tie { LeastError, Latest };

/// The round with the least error. It is the first unless another has beaten that by more than turbulence
/// explains.
std::size_t bestOf(const Design& first, std::span<const PlayedRound> rounds, Tie tie = Tie::LeastError);

/// The recipe of `first` with a round's drive fixed under `learned`, so that it plays the same angles again.
Recipe frozen(const Design& first, const PlayedRound& round);

} // namespace gustbench
