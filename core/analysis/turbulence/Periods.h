#pragma once

#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/atmosphere/WindBlocks.h"
#include "core/base/Message.h"

namespace gustbench {

/// A record cut into averaging periods.
struct Periods {
    Periods(const AnalysisInput& input, const Settings& settings, const Progress& progress);

    double lengthS() const { return real(length) / signal.series().rateHz; }

    /// The periods by class of wind speed. Throws when none has a speed.
    SpeedClasses classes(double widthMps) const;

    AnalysedSignal signal;
    std::size_t length = 0;
    bool hasSpeed = false;
    std::shared_ptr<const std::vector<WindBlock>> blocks;
    Messages warnings;
};

} // namespace gustbench
