#include "core/devices/common/RealTime.h"

#include <sched.h>

namespace gustbench {

bool claimRealTimePriority()
{
    // Below the kernel's interrupt threads, which carry our frames. Threads that this one starts are
    // ordinary.
    const sched_param priority{.sched_priority = 10};
    return sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &priority) == 0;
}

} // namespace gustbench
