#pragma once

#include <atomic>
#include <chrono>

namespace gustbench {

/// Times for how long a device has been silent. It is told the time, so a test can give it any.
class Watchdog {
public:
    /// Any thread may say that the device was heard.
    void feed() { m_fed = true; }
    /// The silence up to `now`. One thread asks, and often.
    double silenceS(std::chrono::steady_clock::time_point now);

private:
    std::atomic<bool> m_fed = true;
    double m_silenceS = 0;
    std::chrono::steady_clock::time_point m_asked;
};

} // namespace gustbench
