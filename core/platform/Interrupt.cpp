#include "core/platform/Interrupt.h"

#include <unistd.h>

#include <atomic>
#include <csignal>

namespace gustbench {
namespace {

std::atomic<bool> requested = false;

} // namespace

void catchInterrupts()
{
    for (const int number : {SIGINT, SIGQUIT, SIGTERM, SIGHUP})
        // nohup ignores SIGHUP on purpose.
        if (std::signal(number, [](int) { requested = true; }) == SIG_IGN && number == SIGHUP)
            std::signal(number, SIG_IGN);
    // A closed pipe or a limit on file sizes must be an error to handle, not the end of the program.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

void refuseSuspension(bool refuse)
{
    for (const int number : {SIGTSTP, SIGTTOU})
        std::signal(number, refuse ? SIG_IGN : SIG_DFL);
}

bool interruptRequested()
{
    return requested;
}

bool standardErrorIsTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

} // namespace gustbench
