#pragma once

#include "core/platform/ChildProcess.h"

namespace gustbench {

/// A lab's program that we have started: a ChildProcess whose failures are Errors.
class ChildProgram {
public:
    /// `words` are the program and its arguments. Throws if it cannot be started.
    ChildProgram(const QStringList& words, const QString& folder, double graceS);

    /// These two throw once it has ended.
    void send(const QByteArray& bytes);
    /// What has arrived, waiting until `deadline` at most. It may come back earlier with nothing.
    QByteArray receive(std::chrono::steady_clock::time_point deadline);

private:
    [[noreturn]] void failAsEnded();

    ChildProcess m_process;
};

} // namespace gustbench
