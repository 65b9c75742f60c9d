#include "core/storage/Checksum.h"

#include <libdeflate.h>

#include <bit>

namespace gustbench {

static_assert(std::endian::native == std::endian::little,
              "Journals and checksums hold numbers as in memory.");

std::uint32_t checksumOf(std::span<const std::byte> bytes, std::uint32_t before)
{
    // The library would start afresh on a null pointer.
    if (bytes.empty())
        return before;
    // The same CRC-32 as zlib's, several times as fast.
    return libdeflate_crc32(before, bytes.data(), bytes.size());
}

} // namespace gustbench
