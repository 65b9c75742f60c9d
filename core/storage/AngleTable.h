#pragma once

#include "core/protocol/Protocol.h"
#include "core/storage/TableForm.h"

#include <span>

namespace gustbench {

/// Writes `time_s`, `shaft_1`... in degrees and `fan`, for a grid's own controller: as HDF5 for a name that
/// ends in .h5 or .hdf5, else as CSV. The target `table` reads both.
void writeAngleTable(const Protocol& protocol, const QString& path);

/// The same in a lab's own form, whatever the name is. `trigger` holds 0 or 1 for each step, if the form has
/// that column. A failure leaves the file that was there.
void writeAngleTable(const Protocol& protocol, const QString& path, const TableForm& form,
                     std::span<const double> trigger);

} // namespace gustbench
