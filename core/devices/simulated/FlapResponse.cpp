#include "core/devices/simulated/FlapResponse.h"

namespace gustbench {

// A second-order lag at the knee falls as k^-2. One lead an octave gives back k^(2 - exponent).
FlapResponse::FlapResponse(double factor, double exponent, double steadyValue)
    : m_knee(std::pow(factor, 1 / exponent)), m_dampingRatio(std::sqrt(0.5 + (2 - exponent) / 8)),
      m_poleOverZero(std::pow(2, 2 - exponent)), m_value(steadyValue)
{
    m_leads.fill(LowPass(steadyValue));
}

double FlapResponse::step(double input, double reducedStep)
{
    // The flow breaks down behind a closing flap a little faster than it recovers behind an opening one.
    constexpr double asymmetry = 0.06;
    const double pull = input - m_value;
    const double phase = m_knee * reducedStep * (1 - asymmetry * std::tanh(5 * pull));
    m_rate = (m_rate * (1 - m_dampingRatio * phase) + phase * pull) / (1 + m_dampingRatio * phase);
    m_value += m_rate * phase;

    double output = m_value;
    double pole = m_knee * reducedStep * std::sqrt(2 * m_poleOverZero);
    for (LowPass& lead : m_leads) {
        const double slow = lead.step(output, LowPass::weightFor(pole));
        output = slow + m_poleOverZero * (output - slow);
        pole *= 2;
    }
    return output;
}

} // namespace gustbench
