#include "core/storage/Checksum.h"

#include <zlib.h>

#include <bit>

namespace gustbench {

static_assert(std::endian::native == std::endian::little,
              "Journals and checksums hold numbers as in memory.");

std::uint32_t checksumOf(std::span<const std::byte> bytes, std::uint32_t before)
{
    // zlib would start afresh on a null pointer.
    if (bytes.empty())
        return before;
    return static_cast<std::uint32_t>(
        crc32_z(before, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

} // namespace gustbench
