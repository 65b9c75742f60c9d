#pragma once

#include "core/analysis/Section.h"
#include "core/base/Progress.h"
#include "core/signal/Record.h"

namespace gustbench {

/// Every channel's valid and missing samples, mean and extremes, as a table and as the JSON key `channels`.
Section channelTableOf(const Record& record, const Progress& progress = {});

} // namespace gustbench
