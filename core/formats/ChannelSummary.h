#pragma once

#include "core/base/Progress.h"
#include "core/signal/Channel.h"

namespace gustbench {

struct ChannelSummary {
    std::size_t valid = 0;
    std::size_t missing = 0;
    std::size_t gaps = 0; ///< unbroken stretches of missing samples
    double mean = undefined;
    double minimum = undefined;
    double maximum = undefined;
};

ChannelSummary summarize(const Channel& channel, const Progress& progress = {});

} // namespace gustbench
