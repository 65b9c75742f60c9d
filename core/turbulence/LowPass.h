#pragma once

#include "core/signal/Channel.h"

namespace gustbench {

/// A view through a Butterworth filter of order 8, run forwards and backwards: no phase shift, and half the
/// amplitude at the cut-off. It runs across short gaps, which stay missing, and starts anew after long ones.
/// The cut-off lies below half the rate.
Channel zeroPhaseLowPass(const Channel& channel, double cutoffHz);

} // namespace gustbench
