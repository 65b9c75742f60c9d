#pragma once

#include "core/formats/Reading.h"

#include <string_view>

/// Numbers such as -9999 or 9999, which loggers write in place of a value that they do not have.
namespace gustbench::formats {

/// Turns the usual codes into missing samples in one column of a text, given in blocks of rows, and warns.
void replaceUsualCodes(std::vector<std::vector<double>>& blocks, Reading& reading);

/// The same for the channels of a binary file. It searches evenly spread parts of a long one.
void replaceUsualCodes(Reading& reading);

/// Warns of a stated code such as “Error 4” that `text` does not hold, since two codes may have been meant.
void warnOfAbsentPhrases(std::string_view text, Reading& reading);

} // namespace gustbench::formats
