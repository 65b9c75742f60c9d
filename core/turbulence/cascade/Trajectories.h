#pragma once

#include "core/signal/Series.h"

namespace gustbench {

/// The increments of every trajectory of a cascade at one lag, in samples. The trajectories keep their order.
using Trajectories = std::function<std::vector<double>(std::size_t lag)>;

/// The start of a record, held in memory with mean 0 and in units of √2 σ.
class CascadeSamples {
public:
    static constexpr std::size_t mostSamples = 1 << 23;

    CascadeSamples(const Series& series, double mean, double deviation, const Progress& progress = {});

    std::size_t size() const { return m_samples.size(); }
    /// Space increments u(x + r) - u(x) about common points x. In time that is u(t - τ) - u(t). The points
    /// lie at least `spacing` apart, and there are at most `most`. The result refers to this object.
    Trajectories trajectories(std::size_t longestLag, std::size_t spacing, std::size_t most) const;

private:
    std::vector<float> m_samples;
    std::vector<std::size_t> m_ends; ///< of the unbroken stretches
};

/// Wilcoxon's test of whether p(u at d | u at 2d) changes when u at 3d is known to be near zero.
struct MarkovTest {
    double statistic = undefined; ///< the mean size of the rank score over its expectation: about 1 if Markov
    double error = undefined;     ///< its standard deviation if Markov

    double limit() const { return 1 + 2 * error; }
    bool passed() const { return statistic < limit(); }
};

MarkovTest wilcoxonTest(const Trajectories& trajectories, std::size_t step);

} // namespace gustbench
