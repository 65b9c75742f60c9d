#include "core/platform/ChildProcess.h"

#include <QFile>

#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <thread>
#include <utility>
#include <vector>

namespace gustbench {
namespace {

using Clock = std::chrono::steady_clock;

/// Empty at the end of the stream, and when nothing waits.
QByteArray readSome(int descriptor)
{
    constexpr qsizetype mostBytes = 1 << 18;
    QByteArray bytes(mostBytes, Qt::Uninitialized);
    bytes.resize(std::max<qsizetype>(recv(descriptor, bytes.data(), mostBytes, MSG_DONTWAIT), 0));
    return bytes;
}

/// Gives 0, or the system's error.
int spawn(pid_t& process, const QStringList& words, const QString& folder, int talk, int errors)
{
    std::vector<QByteArray> encoded;
    for (const QString& word : words)
        encoded.push_back(QFile::encodeName(word));
    std::vector<char*> arguments(encoded.size() + 1);
    std::ranges::transform(encoded, arguments.begin(), [](QByteArray& word) { return word.data(); });
    const QByteArray encodedFolder = QFile::encodeName(folder);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, talk, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, talk, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
    posix_spawn_file_actions_addchdir_np(&files, encodedFolder.constData());
    // In a session of its own, Ctrl+C does not end it before it has stopped its device. It must not inherit
    // the real-time priority of the device's thread, with which a busy loop would starve the computer.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setschedpolicy(&attributes, SCHED_OTHER);
    posix_spawnattr_setflags(&attributes, sched_getscheduler(0) == SCHED_FIFO
                                              ? POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSCHEDULER
                                              : POSIX_SPAWN_SETSID);
    const int error =
        posix_spawnp(&process, encoded.at(0).constData(), &files, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return error;
}

/// It leaves the process to be collected, so that its number is not given to another meanwhile.
bool hasEnded(pid_t process)
{
    siginfo_t info{};
    return waitid(P_PID, static_cast<id_t>(process), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

void awaitEnd(pid_t process, double timeoutS)
{
    for (const auto end = Clock::now() + std::chrono::duration<double>(timeoutS);
         !hasEnded(process) && Clock::now() < end;)
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
}

} // namespace

bool ChildProcess::Pair::open()
{
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return false;
    ours = ends[0];
    theirs = ends[1];
    return true;
}

ChildProcess::Pair::~Pair()
{
    for (const int end : {ours, theirs})
        if (end >= 0)
            close(end);
}

std::error_code ChildProcess::start(const QStringList& words, const QString& folder)
{
    if (!m_talk.open() || !m_errors.open())
        return {errno, std::generic_category()};
    pid_t process = 0;
    if (const int error = spawn(process, words, folder, m_talk.theirs, m_errors.theirs); error != 0)
        return {error, std::generic_category()};
    m_processId = process;
    // Its end of the errors stays open here too, so that only the talk tells of its end.
    close(std::exchange(m_talk.theirs, -1));
    return {};
}

ChildProcess::~ChildProcess()
{
    // To kill the group 0 would be to kill our own.
    if (m_processId == 0)
        return;
    shutdown(m_talk.ours, SHUT_RDWR);
    awaitEnd(m_processId, m_graceS);
    kill(-m_processId, SIGKILL);
    // One that hangs in a device's kernel driver does not even end now, and must not hold up a stop.
    awaitEnd(m_processId, 1);
    waitpid(m_processId, nullptr, WNOHANG);
}

bool ChildProcess::send(const QByteArray& bytes) const
{
    // Each request waits for its reply, so there is always room for one.
    return ::send(m_talk.ours, bytes.constData(), static_cast<std::size_t>(bytes.size()),
                  MSG_DONTWAIT | MSG_NOSIGNAL) == bytes.size();
}

std::optional<QByteArray> ChildProcess::receive(Clock::time_point deadline)
{
    const auto wait = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
    std::array<pollfd, 2> ends{{{m_talk.ours, POLLIN, 0}, {m_errors.ours, POLLIN, 0}}};
    if (poll(ends.data(), ends.size(), static_cast<int>(std::max<std::int64_t>(wait.count(), 0))) <= 0)
        return QByteArray();
    if (ends[1].revents != 0)
        keepRemarks();
    if (ends[0].revents == 0)
        return QByteArray();
    QByteArray bytes = readSome(m_talk.ours);
    return bytes.isEmpty() ? std::nullopt : std::optional(std::move(bytes));
}

void ChildProcess::keepRemarks()
{
    constexpr qsizetype keptBytes = 300;
    m_remarks = (m_remarks + readSome(m_errors.ours)).right(keptBytes);
}

QString ChildProcess::lastErrorLine()
{
    keepRemarks();
    return QString::fromUtf8(m_remarks).trimmed().section(u'\n', -1).simplified();
}

} // namespace gustbench
