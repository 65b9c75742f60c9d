#include "core/run/ClockDrift.h"

#include <algorithm>

namespace gustbench {

void ClockDrift::Delays::add(const Delays& other)
{
    if (count == 0 || other.shortestS < shortestS) {
        shortestS = other.shortestS;
        timeOfShortestS = other.timeOfShortestS;
    }
    sumS += other.sumS;
    count += other.count;
}

void ClockDrift::note(double arrivalS, double sampledS)
{
    if (m_seconds.empty() || arrivalS >= m_secondEndsS) {
        m_seconds.emplace_back();
        m_secondEndsS = arrivalS + 1;
    }
    m_seconds.back().add({arrivalS - sampledS, arrivalS, arrivalS - sampledS, 1});
}

std::optional<ClockDrift::Estimate> ClockDrift::estimate() const
{
    // Drivers collect their samples so often, which even steady delays do not show.
    constexpr double pollingS = 0.005;
    constexpr std::size_t mostSecondsAtEachEnd = 10;
    const std::size_t count = std::min(m_seconds.size() / 4, mostSecondsAtEachEnd);
    if (count == 0)
        return {};
    Delays early;
    Delays late;
    for (std::size_t index = 0; index < count; ++index) {
        early.add(m_seconds[index]);
        late.add(m_seconds[m_seconds.size() - 1 - index]);
    }
    const auto scatterS = [](const Delays& delays) { return delays.sumS / delays.count - delays.shortestS; };
    const double ppmPerS = 1e6 / (late.timeOfShortestS - early.timeOfShortestS);
    return Estimate{(early.shortestS - late.shortestS) * ppmPerS,
                    (scatterS(early) + scatterS(late) + pollingS) * ppmPerS};
}

} // namespace gustbench
