#pragma once

#include "core/base/Message.h"
#include "core/devices/common/DeviceThread.h"
#include "core/devices/common/LinkSettings.h"

class QIODevice;

namespace gustbench {

/// Bytes to and from one peer over TCP, UDP or a serial line. Open, use and close it on one thread of Qt's.
/// Every failure throws an Error that starts with the address.
class ByteLink {
public:
    explicit ByteLink(LinkAddress address);
    ByteLink(ByteLink&&) noexcept;
    ~ByteLink();

    const LinkAddress& address() const { return m_address; }
    /// UDP sends from `localPort` unless that is 0. Several links may share one.
    void open(int localPort = 0);
    void close();
    bool isOpen() const;

    void send(const QByteArray& bytes);
    /// What has arrived, waiting until `deadline` at most for the first of it.
    QByteArray receive(Clock::time_point deadline = {});
    [[noreturn]] void fail(const Message& cause) const;

private:
    LinkAddress m_address;
    std::unique_ptr<DeviceLock> m_lock; ///< from the first opening on, also while the link is down
    std::unique_ptr<QIODevice> m_device;
};

} // namespace gustbench
