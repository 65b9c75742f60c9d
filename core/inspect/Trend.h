#pragma once

#include "core/inspect/RunList.h"

namespace gustbench {

/// One column against another, a point for each run, with the numbers as a table. Text along x makes
/// categories. Each value of `group`, if there is one, makes a curve. Runs that lack a value, or have another
/// unit than the first, are left out with a warning.
Section trendOf(const std::vector<Subject>& subjects, const RunColumn& x, const RunColumn& y,
                const RunColumn* group = nullptr);

/// The key of the column that was most likely varied on purpose: the probe's position, a value of the recipe,
/// the configuration, or else the name.
QString variedColumn(const std::vector<Subject>& subjects, const std::vector<RunColumn>& columns);

} // namespace gustbench
