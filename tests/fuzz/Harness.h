#pragma once

#include <string_view>

namespace gustbench::fuzz {

/// Reads `bytes` as a file of `format`, and then some samples of each channel. Only an Error may stop it.
void readAs(std::string_view format, std::string_view bytes);

} // namespace gustbench::fuzz
