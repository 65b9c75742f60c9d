#pragma once

#include "core/analysis/Analysis.h"
#include "core/base/Message.h"
#include "core/turbine/ChannelPair.h"

namespace gustbench {

// From records and settings to the channels and estimates that the turbine analyses share.

/// `x` and `y`.
Schema channelOptions();
/// Those, the bins, the lags, the delay and the condition.
Schema driftOptions();

/// The channels that the user has chosen as x and y.
struct ChannelChoice {
    QStringList x;
    std::optional<QString> y;

    static ChannelChoice of(const Settings& settings);
    /// The chosen channel, or the mean of several; by default a run's `u`, else the wind speed.
    Channel forcingIn(const Record& record) const;
    /// The chosen channel; by default a run's `power`, else the power, else the other of two channels.
    Channel responseIn(const Record& record) const;
    /// Warnings of defaults that were taken for want of anything better.
    Messages doubtsIn(const Record& record) const;

    bool operator==(const ChannelChoice&) const = default;
};

/// Throws unless there is a record, and x and y each have the same unit in all.
void requireAlikeRecords(const AnalysisInput& input, const Settings& settings);

/// How x and y are paired: see Pairing.
struct PairingOptions {
    ChannelChoice channels;
    std::optional<double> probeDistanceM; ///< else as stored in a run
    double delayWindowS = 1;
    double smoothingS = 0;
    std::optional<QString> conditionColumn;
    Range conditionRange;
    double delayS = 0;

    bool operator==(const PairingOptions&) const = default;
};

/// All that a drift field depends on, besides the records.
struct LangevinOptions {
    PairingOptions pairing;
    DriftSettings drift;
    std::optional<double> turnS; ///< see LangevinAccumulator

    bool operator==(const LangevinOptions&) const = default;
};

struct LangevinResult : LangevinFit {
    LangevinOptions options;
    Pairing pairing;
    Messages warnings;
};

/// The drift field and its curve, computed once and remembered in the input.
std::shared_ptr<const LangevinResult> langevinOf(const AnalysisInput& input, const LangevinOptions& options,
                                                 const Progress& progress);
/// The same from the settings. With `like`, its bins and lags stand in for those that the settings leave
/// open.
std::shared_ptr<const LangevinResult> langevinOf(const AnalysisInput& input, const Settings& settings,
                                                 const Progress& progress,
                                                 const DriftSettings* like = nullptr);

/// A record's title, or else its file's name.
QString nameOf(const Record& record);

} // namespace gustbench
