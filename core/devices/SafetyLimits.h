#pragma once

#include "core/base/Settings.h"

namespace gustbench {

/// The rig's object `safety`: what ends a run besides a device's own fault.
struct SafetyLimits {
    double silenceS = 0;
    double stopTimeoutS = 0;
    double followingErrorDeg = 0;
    double followingDelayS = 0;
    QString rotorChannel;
    double maxRotorSpeed = undefined; ///< in that channel's unit

    static Schema schema();
    static SafetyLimits from(const Settings& settings);
};

} // namespace gustbench
