#pragma once

#include "core/base/Message.h"
#include "core/storage/RunPlan.h"

#include <functional>

namespace gustbench {

enum class RunStatus { Complete, Aborted, Recovered };

/// `complete`, `aborted` or `recovered`, as files and commands spell it.
QString keyOf(RunStatus status);
Message labelOf(RunStatus status);

struct RecordedChannel {
    QString name;
    QString unit;
    double rateHz = 0;
    QString derivedFrom; ///< for a speed: the hot-wire whose volts it comes from
};

/// All that is known of a run before its first sample.
struct RunDescription {
    QString id; ///< unique among all runs
    RunPlan plan;
    QJsonObject rig;
    bool simulated = false;
    double probeDistanceM = undefined;
    double probeToRotorM = undefined;
    std::vector<RecordedChannel> channels;

    /// The long lists of numbers, which are kept apart from the JSON, by their paths in the run file.
    std::vector<std::pair<QString, std::vector<double>>> arrays() const;
    QJsonObject toJson() const;
    /// `array` gives what arrays() listed under a path, and nothing for another path.
    static RunDescription fromJson(const QJsonObject& json,
                                   const std::function<std::vector<double>(const QString&)>& array);
};

} // namespace gustbench
