#include "core/devices/common/DeviceLock.h"

#include "core/base/Error.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <map>
#include <memory>
#include <mutex>

namespace gustbench {
namespace {

/// A local socket with a name in Linux's abstract namespace. Unlike a lock file it needs no folder that all
/// users may write, and it cannot be left behind. Nothing is ever sent through it.
class NamedSocket {
public:
    explicit NamedSocket(const QString& address)
        : m_descriptor(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0))
    {
        const QByteArray name = "gustbench-device-" +
                                QCryptographicHash::hash(address.toUtf8(), QCryptographicHash::Sha1).toHex();
        std::ranges::copy(name, m_name.sun_path + 1);
    }
    ~NamedSocket() { close(m_descriptor); }
    NamedSocket(const NamedSocket&) = delete;
    NamedSocket& operator=(const NamedSocket&) = delete;

    /// Gives 0, or the system's error.
    int claim() const
    {
        const bool claimed = m_descriptor >= 0 && bind(m_descriptor, name(), sizeof m_name) == 0 &&
                             listen(m_descriptor, SOMAXCONN) == 0;
        return claimed ? 0 : errno;
    }

    /// The process that has claimed the name; 0 if that cannot be told.
    pid_t holder() const
    {
        ucred peer{};
        socklen_t size = sizeof peer;
        if (connect(m_descriptor, name(), sizeof m_name) == 0)
            getsockopt(m_descriptor, SOL_SOCKET, SO_PEERCRED, &peer, &size);
        return peer.pid;
    }

private:
    const sockaddr* name() const { return reinterpret_cast<const sockaddr*>(&m_name); }

    const int m_descriptor;
    sockaddr_un m_name{.sun_family = AF_UNIX};
};

struct Held {
    std::unique_ptr<NamedSocket> socket;
    int count = 0;
};

std::mutex heldMutex;
std::map<QString, Held> heldByAddress;

QString refusalBy(pid_t process)
{
    QFile words(QString("/proc/%1/cmdline").arg(process));
    if (!words.open(QIODevice::ReadOnly))
        return Text::tr("another program is using this device.");
    return Text::tr("another program is using this device: process %1 of the user %2, “%3”.")
        .arg(QString::number(process), QFileInfo(words).owner(),
             QString::fromUtf8(words.read(300).replace('\0', ' ')).simplified());
}

} // namespace

DeviceLock::DeviceLock(QString address, const QString& name) : m_address(std::move(address))
{
    const std::scoped_lock lock(heldMutex);
    if (!heldByAddress.contains(m_address)) {
        auto socket = std::make_unique<NamedSocket>(m_address);
        if (const int error = socket->claim(); error != 0)
            throw Error(name + ": " +
                        (error == EADDRINUSE
                             ? refusalBy(socket->holder())
                             : Text::tr("the device cannot be locked. %1").arg(qt_error_string(error))));
        heldByAddress[m_address].socket = std::move(socket);
    }
    ++heldByAddress[m_address].count;
}

DeviceLock::~DeviceLock()
{
    const std::scoped_lock lock(heldMutex);
    if (--heldByAddress[m_address].count == 0)
        heldByAddress.erase(m_address);
}

} // namespace gustbench
