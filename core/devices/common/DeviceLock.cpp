#include "core/devices/common/DeviceLock.h"

#include "core/base/Error.h"
#include "core/platform/SystemLock.h"

#include <QCryptographicHash>

#include <map>
#include <memory>
#include <mutex>

namespace gustbench {
namespace {

struct Held {
    std::unique_ptr<SystemLock> lock;
    int count = 0;
};

std::mutex heldMutex;
std::map<QString, Held> heldByAddress;

Message refusalBy(const std::optional<SystemLock::Holder>& holder)
{
    if (!holder)
        return Text::tr("another program is using this device.");
    return Text::tr("another program is using this device: process %1 of the user %2, “%3”.")
        .arg(QString::number(holder->processId), holder->user, holder->commandLine);
}

} // namespace

DeviceLock::DeviceLock(QString address, const QString& name) : m_address(std::move(address))
{
    const std::scoped_lock lock(heldMutex);
    if (!heldByAddress.contains(m_address)) {
        auto claimed = std::make_unique<SystemLock>(
            "gustbench-device-" +
            QCryptographicHash::hash(m_address.toUtf8(), QCryptographicHash::Sha1).toHex());
        if (const std::error_code failure = claimed->claim())
            throw Error(
                name + ": " +
                (failure == std::errc::address_in_use
                     ? refusalBy(claimed->holder())
                     : Text::tr("the device cannot be locked. %1").arg(qt_error_string(failure.value()))));
        heldByAddress[m_address].lock = std::move(claimed);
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
