#pragma once

#include "app/cli/Command.h"

namespace gustbench {

struct Arguments {
    Invocation invocation;
    bool help = false;
    bool json = false;
    bool draws = false; ///< it needs fonts and painting
};

/// Throws UsageError.
const Command& commandNamed(const QString& name, const std::vector<Command>& commands);

/// Reads the words after the command's name. Throws UsageError.
Arguments parseArguments(const Command& command, const QStringList& words);

} // namespace gustbench
