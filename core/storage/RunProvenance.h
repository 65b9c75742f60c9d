#pragma once

#include "core/protocol/targets/EventShape.h"
#include "core/signal/Record.h"
#include "core/storage/SourcePlacement.h"

#include <optional>

namespace gustbench {

/// What analyses need to know of how a record came about. A data file knows none of it, and a run may lack
/// its recipe, its rig or its protocol.
struct RunProvenance {
    /// The event that the recipe's target asks for.
    struct Target {
        EventShape shape = EventShape::Other;
        std::optional<double> frequencyHz;
        std::optional<double> peakDurationS; ///< half of a gust's length
        std::optional<double> magnitudeMps;
    };

    QString windChannel;
    Target target;
    std::optional<double> repetitionS; ///< only where the recipe repeats
    std::optional<double> plannedDurationS;
    std::optional<double> motionOffsetS; ///< how long after sample 0 the grid began its protocol
    std::optional<double> probeDistanceM;
    std::optional<double> probeToRotorM;
    std::optional<double> flapM;
    std::optional<double> antiAliasHz; ///< the cut-off of the filter before the main acquisition
    bool simulatedSensors = false;
    QJsonObject predictedStatistics;      ///< in the form that the figures take
    std::vector<SourcePlacement> sources; ///< beside the main acquisition

    static RunProvenance of(const Record& record);
    /// For a stretch of a run, to which the plan's length does not apply.
    static void forgetPlannedDuration(Record& record);
};

} // namespace gustbench
