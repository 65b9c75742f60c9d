// The lock is a local socket with a name in Linux's abstract namespace. Unlike a lock file it needs no folder
// that all users may write, and it cannot be left behind. Nothing is ever sent through it.

#include "core/platform/SystemLock.h"

#include <QFile>
#include <QFileInfo>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace gustbench {
namespace {

sockaddr_un addressOf(const QByteArray& name)
{
    sockaddr_un address{.sun_family = AF_UNIX};
    std::ranges::copy(name.left(sizeof address.sun_path - 1), address.sun_path + 1);
    return address;
}

} // namespace

SystemLock::SystemLock(QByteArray name)
    : m_name(std::move(name)), m_descriptor(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0))
{
}

SystemLock::~SystemLock()
{
    close(m_descriptor);
}

std::error_code SystemLock::claim() const
{
    const sockaddr_un address = addressOf(m_name);
    const bool claimed =
        m_descriptor >= 0 &&
        bind(m_descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 &&
        listen(m_descriptor, SOMAXCONN) == 0;
    return {claimed ? 0 : errno, std::generic_category()};
}

std::optional<SystemLock::Holder> SystemLock::holder() const
{
    const sockaddr_un address = addressOf(m_name);
    ucred peer{};
    socklen_t size = sizeof peer;
    if (connect(m_descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0)
        getsockopt(m_descriptor, SOL_SOCKET, SO_PEERCRED, &peer, &size);
    QFile words(QString("/proc/%1/cmdline").arg(peer.pid));
    if (!words.open(QIODevice::ReadOnly))
        return {};
    return Holder{.processId = peer.pid,
                  .user = QFileInfo(words).owner(),
                  .commandLine = QString::fromUtf8(words.read(300).replace('\0', ' ')).simplified()};
}

} // namespace gustbench
