#pragma once

#include "core/analysis/Analysis.h"
#include "core/turbine/ChannelPair.h"

namespace gustbench {

// From records and settings to the channels and estimates that the turbine analyses share.

/// `x` and `y`.
Schema channelOptions();
/// Those, the bins, the lags, the delay and the condition.
Schema driftOptions();

/// The chosen channel, or the mean of several; by default a run's `u`, else the first in m/s.
Channel forcingOf(const Record& record, const Settings& settings);
/// The chosen channel; by default a run's `power`, else the first that looks like a power.
Channel responseOf(const Record& record, const Settings& settings);
/// Throws unless there is a record, and x and y each have the same unit in all.
void requireAlikeRecords(const AnalysisInput& input, const Settings& settings);

struct LangevinResult {
    Pairing pairing;
    DriftField field;
    LangevinCurve curve;
    QStringList warnings;
    QString key; ///< for remembering what is derived from it
};

/// With `like`, its bins and lags stand in for those that the settings leave open.
std::shared_ptr<const LangevinResult> langevinOf(const AnalysisInput& input, const Settings& settings,
                                                 const Progress& progress,
                                                 const DriftSettings* like = nullptr);

/// A record's title, or else its file's name.
QString nameOf(const Record& record);

} // namespace gustbench
