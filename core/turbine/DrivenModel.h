#pragma once

#include "core/stochastic/DriftModel.h"
#include "core/turbine/ChannelPair.h"
#include "core/turbulence/Moments.h"

namespace gustbench {

/// A wind in steps that suit a model, and the response that was measured in it, if any.
struct DrivingWind {
    double startS = 0;
    double stepS = 0;
    std::vector<double> wind;
    std::vector<double> measured;

    /// The wind at the rotor and the response in the first record, whatever its condition.
    static DrivingWind of(Pairing pairing, const DriftModel& model, const Progress& progress = {});
    /// Any wind that has a rate; nothing when it would take the model over 5·10⁷ steps.
    static std::optional<DrivingWind> of(const Channel& wind, const DriftModel& model,
                                         const Progress& progress = {});
};

/// A model's response against the measured one.
struct ModelAgreement {
    Moments measured;
    double rmsDifference = undefined;
    double explainedVariance = undefined; ///< as a fraction
};

/// What a model makes of a wind. Wherever that is missing, so are both responses.
struct DrivenResponse {
    DrivingWind drive;
    ModelResponse response;
    Moments moments;
    double missingShare = 0;
    double outsideShare = 0; ///< of the time that has a wind
    std::optional<ModelAgreement> agreement;
};

/// It starts at the measured response, else in the steady state. With a seed, the diffusion is added as
/// noise. Nothing when the wind has no valid value.
std::optional<DrivenResponse> driveModel(const DriftModel& model, DrivingWind drive,
                                         std::optional<std::uint64_t> noiseSeed = {});

} // namespace gustbench
