#pragma once

#include <cstdint>
#include <span>

namespace gustbench {

/// CRC-32 as zlib and Python's `zlib.crc32` compute it, carried on from the checksum `before`.
std::uint32_t checksumOf(std::span<const std::byte> bytes, std::uint32_t before = 0);

} // namespace gustbench
