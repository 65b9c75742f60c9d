#include "core/run/Watchdog.h"

#include <algorithm>
#include <utility>

namespace gustbench {
namespace {

using namespace std::chrono_literals;

/// Of a longer time between two checks only this much counts as silence: the computer itself was held up.
constexpr auto longestCountedStall = 50ms;

} // namespace

double Watchdog::silenceS(std::chrono::steady_clock::time_point now)
{
    const auto passed =
        std::min<std::chrono::duration<double>>(now - std::exchange(m_asked, now), longestCountedStall);
    m_silenceS = m_fed.exchange(false) ? 0 : m_silenceS + passed.count();
    return m_silenceS;
}

} // namespace gustbench
