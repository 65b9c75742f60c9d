#pragma once

#include "core/devices/simulated/FlapResponse.h"
#include "core/devices/simulated/SimulationSpec.h"
#include "core/devices/simulated/SmallScales.h"

#include <span>

namespace gustbench {

/// The flow along one line from the grid to a probe.
class Streamline {
public:
    static constexpr double stepS = 1e-3;
    static constexpr std::size_t samplesPerStep = 20;
    static constexpr double rateHz = 20000;

    /// Starts in the steady flow behind `closures`.
    Streamline(const TunnelSpec& tunnel, const SimulationSpec& spec, double offsetM,
               std::span<const double> closures, double fanWindMps, std::uint64_t seed, std::uint64_t stream);

    /// `fanWindMps` is the wind that the fan would give behind flaps at 40°.
    void step(std::span<const double> closures, double fanWindMps, std::span<double, samplesPerStep> windMps);

    /// The wind behind the grid over `fanWindMps`, for steady flaps.
    double steadyRatio(std::span<const double> closures) const;
    void setDistance(double distanceM) { m_distanceM = distanceM; }

private:
    double localClosure(std::span<const double> closures) const;
    void shapeSmallScales(double meanWindMps);

    GridSpec m_grid;
    double m_distanceM;
    std::vector<double> m_weights;
    double m_meanRatio;
    double m_meanClosure;
    double m_ratioVariance = 0;
    double m_lastRatio;
    std::size_t m_steps = 0;
    FlapResponse m_response;
    DelayLine m_convection;
    SmallScales m_smallScales;
};

} // namespace gustbench
