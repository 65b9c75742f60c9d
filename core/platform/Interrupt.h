#pragma once

namespace gustbench {

/// From now on SIGINT, SIGQUIT, SIGTERM and SIGHUP only raise a flag, so that the program can stop in order.
void catchInterrupts();
bool interruptRequested();
/// Whether the terminal's Ctrl+Z is ignored. A frozen program could stop nothing.
void refuseSuspension(bool refuse);

bool standardErrorIsTerminal();

} // namespace gustbench
