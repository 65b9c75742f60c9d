#include "core/devices/simulated/SmallScales.h"

namespace gustbench {
namespace {

// Each pole falls as 1/f for five sixths of the way to the next, which averages to f^(-5/6).
constexpr double lowestPoleHz = 0.25;
constexpr double poleSpacing = 4;
const double zeroOverPole = std::pow(poleSpacing, 5.0 / 6);

double ladderGain(double frequencyHz, std::size_t sections)
{
    double gain = 1;
    double poleHz = lowestPoleHz;
    for (std::size_t i = 0; i < sections; ++i, poleHz *= poleSpacing)
        gain *= std::hypot(frequencyHz, poleHz * zeroOverPole) / std::hypot(frequencyHz, poleHz);
    return gain;
}

} // namespace

// An octave stops mattering at lags of twice its correlation time.
SmallScales::SmallScales(double rateHz, double intermittency, double gaussianS, std::uint64_t seed,
                         std::uint64_t stream)
    : m_rateHz(rateHz), m_noise(intermittency, gaussianS / 2 * rateHz, seed, stream)
{
    constexpr double inertialHz = 100;
    const double noiseDensity = 2 / rateHz;
    m_unitGain =
        std::pow(inertialHz, -5.0 / 6) / ladderGain(inertialHz, m_sections.size()) / std::sqrt(noiseDensity);
}

void SmallScales::shape(double densityAt1Hz, double cornerHz, double viscousHz)
{
    const double radPerStep = 2 * pi / m_rateHz;
    m_gain = m_unitGain * std::sqrt(densityAt1Hz);
    m_viscousWeight = LowPass::weightFor(viscousHz * radPerStep);
    double poleHz = lowestPoleHz;
    for (Section& section : m_sections) {
        // Below the corner a pole moves up onto its zero, and the section drops out.
        const double zeroHz = poleHz * zeroOverPole;
        const double movedHz = std::clamp(cornerHz, poleHz, zeroHz);
        section.weight = LowPass::weightFor(movedHz * radPerStep);
        section.lift = zeroHz / movedHz - 1;
        poleHz *= poleSpacing;
    }
}

double SmallScales::next()
{
    double value = m_gain * m_noise.next();
    for (Section& section : m_sections)
        value += section.lift * section.filter.step(value, section.weight);
    for (LowPass& filter : m_viscosity)
        value = filter.step(value, m_viscousWeight);
    return value;
}

} // namespace gustbench
