#pragma once

#include "core/formats/Import.h"

namespace gustbench {

/// Opens a run file or a data file, told apart by their content. The options concern only data files.
Record openAnyRecord(const QString& path, const ImportOptions& options = {}, const Progress& progress = {});

} // namespace gustbench
