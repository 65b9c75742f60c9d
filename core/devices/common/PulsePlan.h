#pragma once

#include "core/base/Settings.h"
#include "core/protocol/Protocol.h"

namespace gustbench {

/// When a trigger output pulses, and for how long.
struct PulsePlan {
    double lengthS = 0; ///< the line then stays low for at least as long
    bool atStart = false;

    static Schema schema();
    static PulsePlan from(const Settings& settings);

    /// One for each pulse, in order. Marks that fall together share one.
    std::vector<Protocol::Trigger> marksOf(const Protocol& protocol) const;
    /// Why the protocol's marks cannot each get a pulse; empty if they can.
    Message objectionTo(const Protocol& protocol) const;
};

} // namespace gustbench
