#pragma once

#include "core/base/Progress.h"
#include "core/base/Settings.h"
#include "core/experiment/exchange/StoredTable.h"

#include <span>

// Experiments on an offline rig: the campaign writes a table, the lab plays it, and its recording comes back.
// A campaign has at most one table that waits. Each function may be cut short at any point and called again.

namespace gustbench {

/// Where a campaign's latest experiment on an offline rig stands.
struct Exchange {
    std::shared_ptr<Experiment> experiment; ///< null if there has been none, or it was abandoned
    std::optional<StoredTable> waiting;     ///< empty once the experiment is complete
    QString sheet;                          ///< of the table that waits
    std::optional<StoredTable> accepted;    ///< of the last step, with its run and alignment
    Messages warnings;
};

/// In a campaign that can be written to, it also writes the table that waits if that is missing.
Exchange exchangeIn(Campaign& campaign);

/// Writes the experiment's first table. While the same experiment is open, that one goes on instead, or with
/// `restart` is abandoned. While another is, this throws.
Exchange beginExchange(Campaign& campaign, std::shared_ptr<Experiment> experiment, bool restart = false);

/// Makes a run of the waiting table's recording, takes it, and writes the next table. `settings` has the keys
/// of recordingSchema(). A recording that does not fit throws, and changes nothing.
Exchange acceptRecording(Campaign& campaign, std::span<const Record> files, const Settings& settings,
                         const Progress& progress = {});

/// Takes back the recording that was accepted last. Its table waits again, for that recording or another.
Exchange undoStep(Campaign& campaign);
/// The same, but with a new table, so that only a new recording fits.
Exchange redoStep(Campaign& campaign);
/// Gives up the open experiment. What it has stored so far stays.
void abandonExchange(Campaign& campaign);

} // namespace gustbench
