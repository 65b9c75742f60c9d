#pragma once

#include "core/formats/hdf5/Hdf5.h"
#include "core/signal/Record.h"

namespace gustbench {

// What the writer and the reader of a run file share.

inline constexpr int runFileFormat = 1;

void writeEvents(const hdf5::Handle& file, std::span<const Event> events);
std::vector<Event> readEvents(const hdf5::Handle& file);

/// Of all texts in a run file. HDF5's own checksums cover its structure and numeric attributes, but no text.
std::uint32_t textChecksumOf(const hdf5::Handle& file);

} // namespace gustbench
