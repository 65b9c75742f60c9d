#pragma once

#include "core/formats/Reading.h"

namespace gustbench::formats {

/// Tells the format by the file's content, unless the options state it, and fills in the record.
void readAnyFormat(Reading& reading);

} // namespace gustbench::formats
