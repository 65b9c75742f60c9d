#pragma once

#include <cstddef>
#include <span>

// What this process asks of the system. Each is a wish, and the program works without it.

namespace gustbench {

/// Raises the limit on open files. Pooled runs all stay open, and a campaign can hold more than the usual
/// 1024.
void allowManyOpenFiles();

constexpr std::size_t pageBytes = 4096;
/// Asks for large pages for this memory, which must begin at a multiple of `pageBytes`. Small pages
/// would take longer to map than to fill.
void preferLargePages(std::span<std::byte> memory);

/// Whether the system's own words, such as "No such file or directory", follow the desktop or are English.
void translateSystemMessages(bool translate);

} // namespace gustbench
