#pragma once

#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/atmosphere/WindBlocks.h"

#include <map>

namespace gustbench {

using Classes = std::map<double, std::vector<WindBlock>>;

/// A record cut into averaging periods.
struct Periods {
    Periods(const AnalysisInput& input, const Settings& settings, const Progress& progress);

    double lengthS() const { return real(length) / signal.series().rateHz; }

    /// By the centres of their classes of wind speed.
    Classes classes(double widthMps) const;

    AnalysedSignal signal;
    std::size_t length = 0;
    bool hasSpeed = false;
    std::shared_ptr<const std::vector<WindBlock>> blocks;
    QStringList warnings;
};

} // namespace gustbench
