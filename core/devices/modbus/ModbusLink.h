#pragma once

#include "core/base/Error.h"
#include "core/devices/common/LinkSettings.h"

#include <memory>
#include <span>

class QModbusClient;

namespace gustbench {

/// The device has understood a request, and will not do it.
class ModbusRefusal : public Error {
public:
    using Error::Error;
};

/// `retries`, for a ModbusLink.
Parameter retriesParameter();

/// Holding registers over Modbus TCP or RTU, by their addresses on the wire. Each call waits for its reply,
/// and throws on a failure. A request whose reply is missing, spoilt or "busy" is first repeated up to
/// `retries` times, so it must bear that. Open, use and close it on one thread of Qt's.
class ModbusLink {
public:
    ModbusLink(LinkAddress address, int unit, int retries = 0);
    ~ModbusLink();

    const LinkAddress& address() const { return m_address; }
    void open();
    void close();

    std::vector<std::uint16_t> read(int address, int count);
    /// Function 6.
    void write(int address, std::uint16_t value);
    /// Function 16.
    void write(int address, std::span<const std::uint16_t> values);

private:
    /// Gives the reply's data, which must be `size` bytes that begin with `start`.
    QByteArray exchange(int function, int address, const QByteArray& rest, const QByteArray& start,
                        qsizetype size);
    [[noreturn]] void fail(const Message& cause) const;

    LinkAddress m_address;
    int m_unit;
    int m_retries;
    std::unique_ptr<DeviceLock> m_lock; ///< from the first opening on, also while the link is down
    std::unique_ptr<QModbusClient> m_client;
};

} // namespace gustbench
