#pragma once

#include "core/figure/Figure.h"

namespace gustbench {

/// The figure with its lettering in English, for a paper, whatever language it was made in.
Figure inEnglish(Figure figure);

} // namespace gustbench
