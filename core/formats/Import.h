#pragma once

#include "core/base/Progress.h"
#include "core/formats/ImportOptions.h"
#include "core/signal/Record.h"

namespace gustbench {

/// Opens a data file, whose format is told by its content. Where the file is ambiguous, the error is a
/// SettingError whose key is the option that settles it.
Record openRecord(const QString& path, const ImportOptions& options = {}, const Progress& progress = {});

} // namespace gustbench
