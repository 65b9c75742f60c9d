#pragma once

#include "core/base/Settings.h"
#include "core/signal/ChannelRoles.h"

// Reading a table of calibration points, whatever the order and the units of its columns.

namespace gustbench {

/// The options for reading text that a table may need, such as `decimal` and `missing`.
Schema tableReadingSchema();

/// `settings` must hold the keys of tableReadingSchema().
Record openCalibrationTable(const QString& path, const Settings& settings);

struct TableColumn {
    ChannelRole role;
    QString key; ///< of the setting that can name it
};

/// One channel for each of `wanted`: the one that its setting names, else the one that its name and unit
/// point to, else the next that is free and could be it. Those named in `taken` are not free.
std::vector<const Channel*> columnsOf(const Record& table, const Settings& settings,
                                      const std::vector<TableColumn>& wanted, QStringList taken = {});

} // namespace gustbench
