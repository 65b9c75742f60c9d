#pragma once

#include "core/formats/Reading.h"

/// A pair of functions for each format. `beginning` is the first few thousand bytes of the file.
namespace gustbench::formats {

void readDelimitedText(std::string_view text, Reading& reading);

bool isToa5(std::string_view text);
void readToa5(std::string_view text, Reading& reading);

bool isLvm(std::string_view text);
void readLvm(std::string_view text, Reading& reading);

bool isUniformWind(std::string_view text);
void readUniformWind(std::string_view text, Reading& reading);

bool isTdms(std::string_view beginning);
void readTdms(Reading& reading);

bool isNpy(std::string_view beginning);
void readNpy(Reading& reading);

bool isOpenFastBinary(const DataFile& file);
void readOpenFastBinary(Reading& reading);

/// Up to version 7. Version 7.3 is HDF5.
bool isMatlab5(std::string_view beginning);
void readMatlab5(Reading& reading);
/// Throws unless the file's structure is sound and within the limits. matio trusts what a file claims.
void checkMatlab5(const Reading& reading);

bool isHdf5(std::string_view beginning);
void readHdf5(Reading& reading);

void readRawBinary(Reading& reading);

} // namespace gustbench::formats
