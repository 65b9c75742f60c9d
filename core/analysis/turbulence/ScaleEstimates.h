#pragma once

#include "core/analysis/Section.h"

namespace gustbench {

/// One of several ways to a length or a rate.
struct ScaleEstimate {
    QString key;
    QString name;
    double value = undefined;
    std::optional<Range> band;
    QString objection;      ///< why it has no value, or why it does not count towards the spread
    bool comparable = true; ///< false for another definition, or where the record cannot support it
};

/// Lists the estimates, and returns the median and the extremes of the comparable ones.
std::pair<double, Range> tabulate(Section& section, const QString& key, const QString& title,
                                  const QString& unit, const std::vector<ScaleEstimate>& estimates);

} // namespace gustbench
