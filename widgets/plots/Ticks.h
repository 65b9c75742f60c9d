#pragma once

#include "core/base/Numbers.h"

#include <QList>
#include <QStringList>

namespace gustbench {

struct Ticks {
    QList<double> major;
    QStringList labels; ///< one for each major tick; powers of ten are written as 1e-05
    QList<double> minor;
};

/// At most about `most` round values within `range`.
Ticks ticksFor(Range range, bool logarithmic, double most);

} // namespace gustbench
