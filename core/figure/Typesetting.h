#pragma once

#include "core/base/Message.h"

#include <QString>

namespace gustbench {

/// A number such as 1e-05 or 2.5e+06 with its power of ten: 10⁻⁵, 2.5·10⁶. Others stay as they are.
QString withPowerOfTen(const QString& number);

/// For a legend, such as "τ = 50 µs".
Message lagName(double lagS);

} // namespace gustbench
