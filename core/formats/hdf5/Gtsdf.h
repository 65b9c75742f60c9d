#pragma once

#include "core/formats/Reading.h"
#include "core/formats/hdf5/Hdf5.h"

/// DTU's General Time Series Data Format: blocks of rows in an HDF5 file, usually packed into integers.
namespace gustbench::formats {

bool isGtsdf(const hdf5::Handle& root);
void readGtsdf(const hdf5::Handle& root, Reading& reading);

} // namespace gustbench::formats
