#pragma once

#include "core/base/Settings.h"
#include "core/experiment/GridCalibrations.h"

// A lab's own table of angles and winds, in the place of measured sweeps.

namespace gustbench {

Schema staticTableSchema();

/// The names of the table's columns.
QStringList staticTableColumns(const QString& path);

/// A fault of one setting is a SettingError.
void importStaticTable(GridCalibrations& calibrations, const Settings& table);

} // namespace gustbench
