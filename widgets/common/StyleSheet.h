#pragma once

#include <QString>

namespace gustbench {

struct Colours;

/// What the theme lays over the Fusion style.
QString styleSheetOf(const Colours& colours);

} // namespace gustbench
