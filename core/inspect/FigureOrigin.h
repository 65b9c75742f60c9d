#pragma once

#include "core/inspect/Inspection.h"

namespace gustbench {

/// Gives each figure the stamp and the own words of what was inquired about.
void markOrigin(std::span<Figure> figures, const Inquiry& inquiry);

} // namespace gustbench
