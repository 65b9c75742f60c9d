#pragma once

#include "core/base/Message.h"
#include "core/calibration/DynamicResponse.h"
#include "core/calibration/StaticResponse.h"
#include "core/protocol/Limits.h"
#include "core/protocol/Recipe.h"

namespace gustbench {

/// All that the design knows: data sheets and calibrations, never the tunnel itself.
struct DesignContext {
    TunnelSpec tunnel;
    std::shared_ptr<const StaticResponse> statics;   ///< needed for wind targets
    std::shared_ptr<const DynamicResponse> dynamics; ///< needed for compensation
    RecordOpener openRecord;
};

/// A recipe worked out for one tunnel. The series have one value a step, on the grid's clock.
struct Design {
    Recipe recipe;
    DesignContext context;
    std::shared_ptr<const Protocol> protocol;
    std::size_t periodSteps = 0; ///< of one repetition
    double heldBlockage = undefined;

    std::vector<double> anglesDeg; ///< of the shafts that follow; empty when each shaft moves by itself
    std::vector<double> wantedMps; ///< empty unless the target is a wind
    /// One repetition of the wind that the flaps are set for: the wanted one, or more where the flow damps.
    std::vector<double> driveMps;
    double compensatedK = undefined; ///< up to where the damping is undone

    std::vector<Breach> breaches;
    Messages warnings;

    bool feasible() const { return breaches.empty(); }
};

/// A target beyond the limits gives breaches. One that makes no sense throws a SettingError.
Design designProtocol(const Recipe& recipe, const DesignContext& context);

/// A recipe's target over one repetition, scaled, and joined up if it repeats.
TargetSignal periodOf(const Recipe& recipe, const DesignContext& context);

/// `period` over and over.
std::vector<double> repeated(std::span<const double> period, std::size_t repetitions);

} // namespace gustbench
