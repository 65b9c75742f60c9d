#pragma once

#include "core/protocol/Protocol.h"

namespace gustbench {

/// Writes `time_s`, `shaft_1`... in degrees and `fan`, for a grid's own controller: as HDF5 for a name that
/// ends in .h5 or .hdf5, else as CSV. The target `table` reads both.
void writeAngleTable(const Protocol& protocol, const QString& path);

} // namespace gustbench
