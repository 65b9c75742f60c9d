#pragma once

#include "core/analysis/Section.h"
#include "core/base/Message.h"
#include "core/calibration/HotWireFit.h"
#include "core/experiment/exchange/StoredTable.h"

namespace gustbench {

/// What an experiment has found so far, with the JSON keys of the command that begins it.
struct ExperimentReport {
    Section section;
    Message summary; ///< in whole sentences: where it stands, and what it has stored
    Message failure; ///< of a part, such as one hot-wire, that did not keep the others from being stored
};

ExperimentReport reportOf(const Experiment& experiment, const Campaign& campaign);

/// Of wires that were fitted to these points and kept, each against the calibration before it.
ExperimentReport keptHotWiresReport(const std::map<QString, HotWirePoints>& points, const Settings& fit,
                                    const Rig& rig, const Campaign& campaign);

/// How a table's recording was placed in time: the marks in the wind, and the trigger's edges.
Section alignmentSection(const StoredTable& table);

} // namespace gustbench
