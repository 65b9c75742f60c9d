#pragma once

#include "core/experiment/Experiment.h"
#include "core/experiment/exchange/Alignment.h"
#include "core/experiment/exchange/FramedTable.h"

namespace gustbench {

/// A table that was written for a lab, with what the campaign keeps to take its recording.
struct StoredTable {
    int number = 0; ///< counted from 1 over the campaign
    QString name;
    QString path;      ///< of the file for the grid's controller
    QString sheetPath; ///< of the sheet that says how to play and record it
    TableLayout layout;
    /// These two once a recording has been accepted.
    QString runPath;
    std::optional<Alignment> alignment;

    /// Empty if the campaign has no such table, or its writing was cut short.
    static std::optional<StoredTable> find(const Campaign& campaign, int number);
    /// 0 in a campaign without tables.
    static int lastNumberIn(const Campaign& campaign);
    /// Writes all its files. The one that find() looks for comes last.
    static StoredTable write(Campaign& campaign, int number, const FramedTable& framed, const RunPlan& plan,
                             const Experiment& experiment);

    RunPlan plan(const Campaign& campaign) const;
    void save(Campaign& campaign) const;
    /// Deletes the files for the lab, so that nobody plays a table that no longer waits.
    void retire() const;
};

} // namespace gustbench
