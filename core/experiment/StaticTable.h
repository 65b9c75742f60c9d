#pragma once

#include "core/base/Settings.h"
#include "core/experiment/GridCalibrations.h"

// A lab's own table of angles and winds, in the place of measured sweeps.

namespace gustbench {

Schema staticTableSchema();

struct StaticTableColumns {
    QStringList names;
    QString angle; ///< the column that would be taken; empty where that is not clear
    QString wind;
};
StaticTableColumns staticTableColumns(const QString& path);

/// A fault of one setting is a SettingError.
void importStaticTable(GridCalibrations& calibrations, const Settings& table);

} // namespace gustbench
