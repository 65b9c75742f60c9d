#pragma once

#include "core/protocol/learning/PlayedRound.h"
#include "core/signal/Random.h"

namespace gustbench::test {

/// A flow drawn from a seed, quick enough to learn on by the dozen: a spring that rings, and that is stiffer
/// one way than the other, behind shafts with play, in turbulence that may be slow.
class RingingTunnel {
public:
    explicit RingingTunnel(std::uint64_t seed);

    /// With new turbulence and drift each time.
    Channel play(const Protocol& protocol);
    /// From sweeps and a multisine.
    DesignContext calibrate();
    /// A gust, 50 times, that the plain protocol misses by 6 % or more if any feasible one does.
    Design hardGust(const DesignContext& context);
    /// The RMS by which a design misses its gust without turbulence, at the best delay, over the magnitude.
    double missedShare(const Design& design) const;

    double intensity;
    double integralTimeS;

private:
    std::vector<double> repeatableMps(const Protocol& protocol) const;

    Random m_random;
    TunnelSpec m_spec;
    double m_fullFanMps;
    double m_halfDeg;
    double m_steepness;
    double m_playDeg;
    double m_ringingK;
    double m_damping;
    double m_asymmetry;
    double m_slowing;
    double m_convection;
};

} // namespace gustbench::test
