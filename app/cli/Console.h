#pragma once

#include "core/base/Progress.h"

#include <thread>

namespace gustbench {

void print(const QString& text);
/// One line on standard error.
void printAside(const QString& line);

/// Drops Qt's remark on a missing desktop session, which would trouble every job of cron that draws.
void hushQt();

/// While it lives, SIGINT and SIGTERM cancel the work, and a terminal shows how far the work is.
class ProgressWatcher {
public:
    explicit ProgressWatcher(const Progress& progress);

private:
    std::jthread m_thread;
};

} // namespace gustbench
