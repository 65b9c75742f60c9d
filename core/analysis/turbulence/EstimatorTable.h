#pragma once

#include "core/analysis/Section.h"
#include "core/base/Message.h"
#include "core/turbulence/LengthScales.h"

namespace gustbench {

/// One of several ways to a length or a rate, with its names.
struct EstimatorRow {
    QString key;
    Message name;
    ScaleEstimate estimate;
    Message objection; ///< why it has no value, or why it does not count towards the spread
};

/// Adds the estimates and their summary as a table and to the JSON. Unless `objectionToAll` is empty, it
/// takes the place of the rows' own.
void tabulate(Section& section, const QString& key, const Message& title, const QString& unit,
              const std::vector<EstimatorRow>& rows, const ScaleSummary& summary,
              const Message& objectionToAll);

} // namespace gustbench
