#pragma once

#include "core/devices/simulated/Filters.h"

#include <array>

namespace gustbench {

/// How the flow follows the flaps: a causal filter whose gain approaches min(1, factor k^-exponent).
/// It runs in reduced time, so its corner moves with the mean wind.
class FlapResponse {
public:
    FlapResponse(double factor, double exponent, double steadyValue);

    /// `reducedStep` is the phase that a wave of k = 1 gains in this step: 2 u dt / l.
    double step(double input, double reducedStep);

private:
    static constexpr std::size_t octaves = 6;

    double m_knee;
    double m_dampingRatio;
    double m_poleOverZero;
    double m_value;
    double m_rate = 0;
    std::array<LowPass, octaves> m_leads;
};

} // namespace gustbench
