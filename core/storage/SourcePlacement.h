#pragma once

#include "core/base/Numbers.h"

#include <QJsonObject>
#include <QStringList>

namespace gustbench {

/// Where the samples of a further source lie on a run's clock, and how well that is known.
struct SourcePlacement {
    enum class Method {
        ComputerClock, ///< from when it and the main acquisition were started
        Edge,          ///< one edge started both
        Computed       ///< a simulation or a replay, which has no clock of its own
    };

    QString name;
    QStringList channels;
    Method method = Method::ComputerClock;
    double offsetS = 0;          ///< of the source's own first sample, after time 0
    double roundingS = 0;        ///< its samples are stored so much later, to lie on whole steps from time 0
    double uncertaintyS = 0;     ///< the most by which a stored time is off near time 0, rounding included
    double driftPpm = undefined; ///< by which its clock runs faster than the run's
    double driftUncertaintyPpm = undefined;

    QJsonObject toJson() const;
    static SourcePlacement fromJson(const QJsonObject& json);
};

} // namespace gustbench
