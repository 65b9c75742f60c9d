#pragma once

#include "core/base/Numbers.h"

namespace gustbench {

/// The extreme operating gust of IEC 61400-1 for a magnitude of 1, at a phase from 0 to 1. After that it is
/// 0.
inline double iecGustShape(double phase)
{
    return phase < 1 ? -0.37 * std::sin(3 * pi * phase) * (1 - std::cos(2 * pi * phase)) : 0;
}

} // namespace gustbench
