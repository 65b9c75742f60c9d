#pragma once

#include "app/cli/Command.h"

namespace gustbench {

struct Arguments {
    Invocation invocation;
    bool help = false;
    bool json = false;
    bool draws = false;
};

/// Reads the words after the command's name. Throws UsageError.
Arguments parseArguments(const Command& command, const QStringList& words);

QString helpText(const Command& command);
QString overviewText(const std::vector<Command>& commands);

} // namespace gustbench
