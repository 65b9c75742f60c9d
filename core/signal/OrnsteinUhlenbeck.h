#pragma once

#include "core/signal/Random.h"

#include <vector>

namespace gustbench {

/// A stationary process of mean 0, variance 1 and autocorrelation exp(-t / timeS), by its exact update.
class OrnsteinUhlenbeck {
public:
    OrnsteinUhlenbeck(double timeS, double stepS, const Random& random)
        : m_random(random), m_memory(std::exp(-stepS / timeS)), m_kick(std::sqrt(1 - m_memory * m_memory)),
          m_value(m_random.normal())
    {
    }

    double next() { return m_value = m_memory * m_value + m_kick * m_random.normal(); }

    std::vector<double> take(std::size_t count, double mean = 0, double deviation = 1)
    {
        std::vector<double> values(count);
        for (double& value : values)
            value = mean + deviation * next();
        return values;
    }

private:
    Random m_random;
    double m_memory;
    double m_kick;
    double m_value;
};

} // namespace gustbench
