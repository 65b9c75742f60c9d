#pragma once

#include <QStringList>

#include <chrono>
#include <optional>
#include <system_error>

namespace gustbench {

/// A process that we start, and bytes to and from it. Unlike QProcess it reads a bounded amount at a time,
/// so that a program which floods us can neither fill the memory nor hold up a stop.
class ChildProcess {
public:
    explicit ChildProcess(double graceS) : m_graceS(graceS) {}
    /// Closes its input, gives it `graceS` to end, and then kills it with all that it has started.
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// `words` are the program and its arguments. Call it once.
    std::error_code start(const QStringList& words, const QString& folder);
    /// False once it has ended.
    bool send(const QByteArray& bytes) const;
    /// What has arrived, waiting until `deadline` at most. It may come back earlier with no bytes.
    /// Nothing, once the process has ended.
    std::optional<QByteArray> receive(std::chrono::steady_clock::time_point deadline);
    /// The last line of its standard error.
    QString lastErrorLine();

private:
    /// Two connected sockets.
    struct Pair {
        Pair() = default;
        ~Pair();
        Pair(const Pair&) = delete;
        Pair& operator=(const Pair&) = delete;
        bool open();

        int ours = -1;
        int theirs = -1;
    };

    void keepRemarks();

    const double m_graceS;
    Pair m_talk;          ///< its standard input and output
    Pair m_errors;        ///< its standard error
    int m_processId = 0;  ///< 0 until it has started
    QByteArray m_remarks; ///< the end of its standard error
};

} // namespace gustbench
