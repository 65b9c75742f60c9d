#include "core/platform/RealTime.h"

#include <sched.h>

namespace gustbench {
namespace {

bool schedule(int policy, int priority)
{
    const sched_param parameters{.sched_priority = priority};
    return sched_setscheduler(0, policy, &parameters) == 0;
}

} // namespace

// Below the kernel's interrupt threads, which carry our frames.
RealTimePriority::RealTimePriority(bool wanted)
    : m_granted(wanted && sched_getscheduler(0) == SCHED_OTHER && schedule(SCHED_FIFO, 10))
{
}

RealTimePriority::~RealTimePriority()
{
    if (m_granted)
        schedule(SCHED_OTHER, 0);
}

} // namespace gustbench
