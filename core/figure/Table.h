#pragma once

#include "core/base/Message.h"

#include <vector>

namespace gustbench {

/// Rows of text under a header.
struct Table {
    Message title;
    Messages header; ///< with units
    std::vector<Messages> rows;
};

} // namespace gustbench
