#pragma once

#include "app/cli/Command.h"
#include "core/signal/Record.h"

namespace gustbench {

/// The options of every command that reads run files or data files, `--rate` among them.
Schema importOptions();

/// One record for each operand. What the readers noticed goes to standard error as warnings.
std::vector<Record> openRecords(const Invocation& invocation);

} // namespace gustbench
