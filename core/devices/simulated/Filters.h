#pragma once

#include "core/base/Numbers.h"

#include <algorithm>
#include <vector>

namespace gustbench {

/// A first-order low-pass by the trapezoidal rule: stable at any corner, which may change as it runs.
class LowPass {
public:
    explicit LowPass(double value = 0) : m_state(value) {}

    /// For a corner of `cornerRadPerStep`, which is the step over the time constant.
    static double weightFor(double cornerRadPerStep) { return cornerRadPerStep / (2 + cornerRadPerStep); }

    double step(double input, double weight)
    {
        const double change = weight * (input - m_state);
        const double output = m_state + change;
        m_state = output + change;
        return output;
    }

private:
    double m_state;
};

class DelayLine {
public:
    DelayLine(std::size_t longestSteps, double value) : m_values(longestSteps + 2, value) {}

    /// Takes a value and gives back the one from `delaySteps` ago.
    double step(double input, double delaySteps)
    {
        m_newest = m_newest == 0 ? m_values.size() - 1 : m_newest - 1;
        m_values[m_newest] = input;
        const double delay = std::clamp(delaySteps, 0.0, real(m_values.size() - 2));
        const auto whole = static_cast<std::size_t>(delay);
        return std::lerp(m_values[(m_newest + whole) % m_values.size()],
                         m_values[(m_newest + whole + 1) % m_values.size()], delay - real(whole));
    }

private:
    std::vector<double> m_values;
    std::size_t m_newest = 0;
};

} // namespace gustbench
