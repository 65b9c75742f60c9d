#pragma once

#include "core/turbine/ChannelPair.h"

namespace gustbench {

/// Bins and lags that suit a record, from its ranges, its rate and how fast its response relaxes.
struct DriftSuggestion {
    double xBin = undefined;
    double yBin = undefined;
    Range tauS;
    double relaxationS = undefined; ///< how long y keeps a departure from its usual value at that x
};

/// Throws when the channels have too few simultaneous samples, or y is constant.
DriftSuggestion suggestDriftSettings(const Pairing& pairing, const Progress& progress = {});

/// DriftSettings::blockLength for a record of known length.
std::size_t suggestBlockLength(std::size_t samples, std::size_t lastLag);

/// The nearest of 1, 2 and 5 times a power of ten.
double roundNumberNear(double value);

} // namespace gustbench
