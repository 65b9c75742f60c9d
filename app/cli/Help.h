#pragma once

#include "app/cli/Command.h"

namespace gustbench {

struct HelpEntry {
    QString term;
    QString description;
};

struct HelpList {
    QString title;
    std::vector<HelpEntry> entries;
};

/// What `--help` and the manual page of a command both say.
struct Help {
    QString usage;
    QString summary;
    std::vector<HelpList> lists;
    QString example;
};

Help helpFor(const Command& command);
Help overviewOf(const std::vector<Command>& commands);

/// For a terminal of 80 columns.
QString plainText(const Help& help);

} // namespace gustbench
