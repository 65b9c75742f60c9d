#pragma once

#include "core/formats/text/Layout.h"

namespace gustbench::formats {

/// `layout.body` without the lines of a footer, and without a last line that was cut off. Warns of both.
std::string_view withoutLooseEnd(const Layout& layout, Reading& reading);

} // namespace gustbench::formats
