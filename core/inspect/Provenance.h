#pragma once

#include "core/analysis/Section.h"
#include "core/base/Parameter.h"
#include "core/signal/Record.h"

namespace gustbench {

/// Where a record comes from: its file and channels, and a run's recipe, rig, calibrations and events.
std::vector<Table> provenanceTables(const Record& record);

/// Every setting with the value that applied, and then those that were left to the program.
Table settingsTable(const Schema& schema, const QJsonObject& values);
/// Where a run's further sources lie on its clock. It has no rows for any other record.
Table sourceTable(const Record& record);

} // namespace gustbench
