#pragma once

#include "core/devices/common/LinkSettings.h"

#include <memory>
#include <span>

class QModbusClient;

namespace gustbench {

/// Holding registers over Modbus TCP or RTU, by their addresses on the wire. Each call waits for its reply,
/// is never repeated, and throws on any failure. Open, use and close it on one thread of Qt's.
class ModbusLink {
public:
    ModbusLink(LinkAddress address, int unit);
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
    QByteArray exchange(int function, int address, const QByteArray& rest);
    [[noreturn]] void fail(const QString& cause) const;

    LinkAddress m_address;
    int m_unit;
    std::unique_ptr<QModbusClient> m_client;
};

} // namespace gustbench
