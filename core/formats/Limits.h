#pragma once

#include <cstddef>

/// Far above real use. A file beyond them is refused before it can cost much time or memory.
namespace gustbench::formats::limits {

inline constexpr std::size_t channels = 10'000;
inline constexpr std::size_t lineBytes = 1 << 20;
inline constexpr int nesting = 32;
/// Groups, datasets, variables and properties of one file.
inline constexpr std::size_t objects = 200'000;
/// Samples that gaps or interpolation may add to a channel.
inline constexpr std::size_t addedSamples = 100'000'000;

} // namespace gustbench::formats::limits
