#pragma once

#include "core/experiment/exchange/Alignment.h"
#include "core/storage/RunPlan.h"

// Tells a dead probe from a living one.

namespace gustbench {

/// Throws if the signal never changes, has no valid sample, or holds a number that no wind has.
void requireAnySignal(const Channel& signal);

/// Throws if the signal sticks, drops out or is largely missing while the protocol plays.
void requireAliveThroughout(const Channel& signal, const RunPlan& plan, const TableLayout& layout,
                            const ClockFit& clock);

} // namespace gustbench
