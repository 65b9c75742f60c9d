#pragma once

#include <cstddef>
#include <vector>

namespace gustbench {

/// Fills each gap of at most `longest` undefined values with a straight line, or at an end with the value
/// beside it.
std::vector<double> withGapsBridged(std::vector<double> values, std::size_t longest);

} // namespace gustbench
