#pragma once

namespace gustbench {

/// From now on SIGINT, SIGTERM and SIGHUP only raise a flag, so that the program can stop in order.
void catchInterrupts();
bool interruptRequested();

bool standardErrorIsTerminal();

} // namespace gustbench
