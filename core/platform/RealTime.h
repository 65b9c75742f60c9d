#pragma once

namespace gustbench {

/// While it lives, the system runs this thread, and those that it starts, before all ordinary ones, if the
/// user may ask for that.
class RealTimePriority {
public:
    explicit RealTimePriority(bool wanted = true);
    ~RealTimePriority();
    RealTimePriority(const RealTimePriority&) = delete;
    RealTimePriority& operator=(const RealTimePriority&) = delete;

    /// False too for a thread that had it already.
    bool granted() const { return m_granted; }

private:
    bool m_granted;
};

} // namespace gustbench
