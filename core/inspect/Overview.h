#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

/// The first page of Inspect: the four plots of a live run, every channel, and the record's provenance.
/// It has the settings of `analyze`, and is no command.
Analysis overviewAnalysis();

/// The chosen channel over the whole of the records, one after the other. It reads no sample.
Figure overviewTrace(const std::vector<Record>& records, const QString& column);

} // namespace gustbench
