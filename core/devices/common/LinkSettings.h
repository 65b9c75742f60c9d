#pragma once

#include "core/base/Settings.h"
#include "core/devices/common/DeviceLock.h"

#include <memory>

namespace gustbench {

/// `host`, which is this computer until the user says otherwise, and `port`.
Schema networkSchema(int defaultPort);
/// `serial_port`, `baud`, `parity` and `stop_bits`.
Schema serialSchema(int defaultBaud, const QString& defaultParity);
/// `timeout_s`, for a reply.
Parameter timeoutParameter(double defaultS);
Parameter textParameter(const QString& key, const Message& label, const QString& fallback = {});

/// The parts of a text between commas.
QStringList listIn(const Settings& settings, const QString& key);
/// Numbers of 16 bits such as `0x047F, 1150`.
std::vector<std::uint16_t> wordsIn(const Settings& settings, const QString& key);
/// Such as `0x047F`.
QString hexText(std::uint32_t value, int digits = 4);
/// The names of the bits that are set, from bit 0. An empty name is passed over.
Message namesOfBits(std::uint32_t value, const Messages& names);

/// Where a link goes.
struct LinkAddress {
    enum class Kind { Tcp, Udp, Serial };

    Kind kind = Kind::Tcp;
    QString host;
    int port = 0;
    QString serialPort;
    int baud = 0;
    int parity = 0; ///< a QSerialPort::Parity
    int stopBits = 1;
    double timeoutS = 0;

    /// From networkSchema() or serialSchema(), and timeoutParameter().
    static LinkAddress from(Kind kind, const Settings& settings);
    /// The same for all names of one host or serial port. It may ask a name server.
    QString canonical() const;
    /// Throws if another program has the device, and for a serial line that has no port yet.
    std::unique_ptr<DeviceLock> lock() const;
    QString text() const;
    int timeoutMs() const { return static_cast<int>(std::ceil(timeoutS * 1000)); }
};

} // namespace gustbench
