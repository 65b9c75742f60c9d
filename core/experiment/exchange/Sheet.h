#pragma once

#include "core/base/Message.h"
#include "core/experiment/exchange/StoredTable.h"

namespace gustbench {

/// What the person at the tunnel has to know and do to play a table, as plain text.
Message sheetFor(const StoredTable& table, const Protocol& framed, const Experiment& experiment);

/// The tunnel's time that an experiment still needs at most, with a table's ramps and marks.
double tunnelTimeS(const Experiment& experiment);
/// That, as a sentence.
Message timeNeededText(const Experiment& experiment);

} // namespace gustbench
