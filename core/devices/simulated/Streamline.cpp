#include "core/devices/simulated/Streamline.h"

#include <numeric>

namespace gustbench {
namespace {

constexpr double meanTimeS = 10;
constexpr double longestDelayS = 20;

/// How much each shaft shades a line at mid-height. Wakes spread by about one mesh.
std::vector<double> shadingWeights(const GridSpec& grid, double offsetM)
{
    const double sideM = std::clamp(offsetM, -grid.widthM() / 2, grid.widthM() / 2);
    std::vector<double> weights(grid.shaftCount());
    for (std::size_t shaft = 0; shaft < weights.size(); ++shaft) {
        const ShaftPlace place = grid.placeOf(shaft);
        const double across = (grid.offsetM(shaft) - (place.vertical ? sideM : 0)) / grid.meshM;
        const double intoOtherHalf = (place.half == 0 ? 1 : -1) * (place.vertical ? 0 : sideM) / grid.meshM;
        const double share = grid.split ? std::erfc(intoOtherHalf / std::numbers::sqrt2) : 1;
        weights[shaft] = share * std::exp(-square(across) / 2) + 1e-12;
    }
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights)
        weight /= total;
    return weights;
}

/// 11, 7 and 3 m/s at 0°, 40° and 90°, over the 7.
double ratioBehind(double closure)
{
    return (11 - 8 * std::pow(closure, 1.57)) / 7;
}

} // namespace

Streamline::Streamline(const TunnelSpec& tunnel, const SimulationSpec& spec, double offsetM,
                       std::span<const double> closures, double fanWindMps, std::uint64_t seed,
                       std::uint64_t stream)
    : m_grid(tunnel.grid), m_distanceM(tunnel.probeDistanceM),
      m_weights(shadingWeights(tunnel.grid, offsetM)), m_meanRatio(steadyRatio(closures)),
      m_meanClosure(localClosure(closures)), m_lastRatio(m_meanRatio),
      m_response(spec.dampingFactor, spec.dampingExponent, m_meanRatio),
      m_convection(nearestCount(longestDelayS / stepS), m_meanRatio),
      // The cascade begins at eddies as wide as the tunnel (Neuhaus 2022).
      m_smallScales(rateHz, spec.intermittency, tunnel.grid.widthM() / std::max(fanWindMps, 1.0), seed,
                    stream)
{
}

double Streamline::localClosure(std::span<const double> closures) const
{
    return std::inner_product(m_weights.begin(), m_weights.end(), closures.begin(), 0.0);
}

double Streamline::steadyRatio(std::span<const double> closures) const
{
    return ratioBehind(localClosure(closures));
}

void Streamline::shapeSmallScales(double meanWindMps)
{
    constexpr double meshDensity = 3.8e-4; // f S(f) / u² at the mesh's frequency, 100 meshes downstream
    constexpr Range gapClosingMeshes{20, 86};
    constexpr double feedingIntensity = 0.08;
    constexpr double viscousLengthM = 0.0025;

    const double meshes = std::max(m_distanceM / m_grid.meshM, 5.0);
    const double meshHz = meanWindMps / m_grid.meshM;
    const double strength = (0.5 + 0.8 * m_meanClosure) * std::pow(meshes / 100, -0.15);
    // Downstream, the motions that the grid imposes feed a cascade that fills the gap below the mesh's scale.
    const double developed =
        square(std::clamp((meshes - gapClosingMeshes.low) / gapClosingMeshes.width(), 0.0, 1.0));
    const double fed = std::min(std::sqrt(m_ratioVariance) / m_meanRatio / feedingIntensity, 1.0);
    const double cornerHz = meshHz * std::pow(m_grid.meshM / (2 * m_grid.widthM()), developed * fed);
    m_smallScales.shape(meshDensity * square(strength * meanWindMps) * std::cbrt(square(meshHz)), cornerHz,
                        meanWindMps / viscousLengthM);
}

void Streamline::step(std::span<const double> closures, double fanWindMps,
                      std::span<double, samplesPerStep> windMps)
{
    constexpr std::size_t stepsPerShaping = 20;
    const double meanWindMps = std::max(fanWindMps * m_meanRatio, 0.01);
    const double closure = localClosure(closures);
    const double ratio = m_response.step(ratioBehind(closure), 2 * meanWindMps * stepS / m_grid.flapM);
    m_meanRatio += (ratio - m_meanRatio) * stepS / meanTimeS;
    m_meanClosure += (closure - m_meanClosure) * stepS / meanTimeS;
    m_ratioVariance += (square(ratio - m_meanRatio) - m_ratioVariance) * stepS / meanTimeS;
    if (m_steps++ % stepsPerShaping == 0)
        shapeSmallScales(meanWindMps);

    // The flaps' pattern travels with the flow, while the fan acts on the whole tunnel at once.
    const double arrived = m_convection.step(ratio, m_distanceM / meanWindMps / stepS);
    const double rise = (arrived - m_lastRatio) / real(samplesPerStep);
    for (std::size_t i = 0; i < samplesPerStep; ++i)
        windMps[i] = fanWindMps * (m_lastRatio + rise * real(i)) + m_smallScales.next();
    m_lastRatio = arrived;
}

} // namespace gustbench
