#pragma once

#include "core/devices/simulated/Filters.h"
#include "core/signal/Intermittency.h"

#include <array>

namespace gustbench {

/// Intermittent turbulence whose spectrum is flat up to a corner, falls as f^(-5/3), and ends viscously.
class SmallScales {
public: /// Increments over `gaussianS` and longer are Gaussian.
    SmallScales(double rateHz, double intermittency, double gaussianS, std::uint64_t seed,
                std::uint64_t stream);

    /// In the inertial range the density is `densityAt1Hz` f^(-5/3), in (m/s)²/Hz.
    void shape(double densityAt1Hz, double cornerHz, double viscousHz);
    double next();

private:
    /// (s + zero) / (s + pole)
    struct Section {
        LowPass filter;
        double weight = 0;
        double lift = 0;
    };

    double m_rateHz;
    IntermittentNoise m_noise;
    std::array<Section, 8> m_sections;
    std::array<LowPass, 2> m_viscosity;
    double m_viscousWeight = 0;
    double m_unitGain; ///< gives a density of f^(-5/3)
    double m_gain = 0;
};

} // namespace gustbench
