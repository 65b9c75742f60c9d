#pragma once

#include "core/base/Numbers.h"
#include "core/signal/OrnsteinUhlenbeck.h"

namespace gustbench {

/// White noise of variance 1 whose strength varies as in a log-normal cascade (Kolmogorov 1962).
/// Filtered to a turbulent spectrum, its shape factor falls by mu / 9 for each e-fold of the lag.
class IntermittentNoise {
public:
    /// The cascade spans the octaves from two samples up to `longestSamples`.
    IntermittentNoise(double mu, double longestSamples, std::uint64_t seed, std::uint64_t stream)
        : m_random(seed, stream), m_octaveDeviation(std::sqrt(mu / 9 * std::numbers::ln2))
    {
        // Each octave steps twice in its own correlation time, so all together cost two draws a sample.
        for (std::size_t octave = 0; std::ldexp(2.0, static_cast<int>(octave)) <= longestSamples; ++octave)
            m_octaves.emplace_back(2, 1, Random(m_random.bits()));
        m_sums.assign(m_octaves.size() + 1, 0);
        m_logMean = -square(m_octaveDeviation) * real(m_octaves.size());
    }

    double next()
    {
        const std::size_t due = std::min<std::size_t>(std::countr_zero(m_count++) + 1, m_octaves.size());
        for (std::size_t octave = due; octave-- > 0;)
            m_sums[octave] = m_sums[octave + 1] + m_octaves[octave].next();
        return std::exp(m_logMean + m_octaveDeviation * m_sums[0]) * m_random.normal();
    }

private:
    Random m_random;
    double m_octaveDeviation;
    double m_logMean = 0;
    std::vector<OrnsteinUhlenbeck> m_octaves;
    std::vector<double> m_sums; ///< of each octave and all slower ones
    std::uint64_t m_count = 0;
};

} // namespace gustbench
