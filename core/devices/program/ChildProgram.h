#pragma once

#include "core/devices/common/DeviceThread.h"

#include <QStringList>

#include <sys/types.h>

namespace gustbench {

/// A program that we have started, and bytes to and from it. Unlike QProcess it reads a bounded amount at a
/// time, so that a program which floods us can neither fill the memory nor hold up a stop.
class ChildProgram {
public:
    /// `words` are the program and its arguments. Throws if it cannot be started.
    ChildProgram(const QStringList& words, const QString& folder, double graceS);
    /// Closes its input, gives it `graceS` to end, and then kills it with all that it has started.
    ~ChildProgram();
    ChildProgram(const ChildProgram&) = delete;
    ChildProgram& operator=(const ChildProgram&) = delete;

    /// These two throw once it has ended.
    void send(const QByteArray& bytes);
    /// What has arrived, waiting until `deadline` at most. It may come back earlier with nothing.
    QByteArray receive(Clock::time_point deadline);

private:
    /// Two connected sockets.
    struct Pair {
        Pair();
        ~Pair();
        Pair(const Pair&) = delete;
        Pair& operator=(const Pair&) = delete;

        int ours = -1;
        int theirs = -1;
    };

    void keepRemarks();
    [[noreturn]] void failAsEnded();

    const double m_graceS;
    Pair m_talk;   ///< its standard input and output
    Pair m_errors; ///< its standard error
    pid_t m_process = 0;
    QByteArray m_remarks; ///< the end of its standard error
};

} // namespace gustbench
