#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"
#include "core/run/LiveAnalysis.h"

namespace gustbench {

/// The wind that a plan asks for and expects, before it runs.
Figure plannedTraceFigure(const RunPlan& plan);
/// The last `windowS` of a run, with the prediction running a little ahead of it.
Figure liveTraceFigure(const LiveSnapshot& snapshot, double windowS);
Figure recordedTraceFigure(const Record& run, const QString& channel);
Figure channelTraceFigure(const Channel& channel);

/// The plan's predicted statistics if they concern the snapshot's channel.
QJsonObject predictionFor(const LiveSnapshot& snapshot);
/// The chosen channel's mean and spread in one line.
Message momentsText(const LiveSnapshot& snapshot);

} // namespace gustbench
