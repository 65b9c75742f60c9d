#include "core/devices/common/LinkSettings.h"

#include "core/base/Error.h"
#include "core/platform/FileSystem.h"

#include <QHostInfo>
#include <QSerialPort>

namespace gustbench {

Parameter textParameter(const QString& key, const Message& label, const QString& fallback)
{
    return Parameter::of(Parameter::Type::Text, key, label)
        .byDefault(fallback.isEmpty() ? QJsonValue() : fallback);
}

Schema networkSchema(int defaultPort)
{
    return {textParameter("host", Text::tr("Host"), "127.0.0.1"),
            Parameter::integer("port", Text::tr("Port")).within(1, 65535).byDefault(defaultPort)};
}

Schema serialSchema(int defaultBaud, const QString& defaultParity)
{
    return {
        textParameter("serial_port", Text::tr("Serial port")).explained(Text::tr("Such as /dev/ttyUSB0.")),
        Parameter::integer("baud", Text::tr("Baud rate")).within(300, 4e6).byDefault(defaultBaud),
        Parameter::choice("parity", Text::tr("Parity"),
                          {{"none", Text::tr("None")}, {"even", Text::tr("Even")}, {"odd", Text::tr("Odd")}})
            .byDefault(defaultParity),
        Parameter::integer("stop_bits", Text::tr("Stop bits")).within(1, 2).byDefault(1).folded()};
}

Parameter timeoutParameter(double defaultS)
{
    return Parameter::number("timeout_s", Text::tr("Wait for a reply"), "s")
        .within(0.01, 30)
        .byDefault(defaultS)
        .folded();
}

QStringList listIn(const Settings& settings, const QString& key)
{
    QStringList parts;
    for (const QString& part : settings.text(key).split(u','))
        if (!part.trimmed().isEmpty())
            parts << part.trimmed();
    return parts;
}

std::vector<std::uint16_t> wordsIn(const Settings& settings, const QString& key)
{
    std::vector<std::uint16_t> words;
    for (const QString& part : listIn(settings, key)) {
        bool valid = false;
        // Base 0 would read 047 as octal.
        words.push_back(part.toUShort(&valid, part.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10));
        if (!valid)
            settings.refuse(key, Text::tr("must hold numbers from 0 to 0xFFFF, not “%1”").arg(part));
    }
    return words;
}

QString hexText(std::uint32_t value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

Message namesOfBits(std::uint32_t value, const Messages& names)
{
    Messages set;
    for (qsizetype bit = 0; bit < names.size(); ++bit)
        if ((value >> bit & 1U) != 0 && !names[bit].isEmpty())
            set << names[bit];
    return set.join(", ");
}

LinkAddress LinkAddress::from(Kind kind, const Settings& settings)
{
    LinkAddress address{.kind = kind, .timeoutS = settings.number("timeout_s")};
    if (kind != Kind::Serial) {
        address.host = settings.text("host").trimmed();
        address.port = static_cast<int>(settings.integer("port"));
        return address;
    }
    address.serialPort = settings.text("serial_port").trimmed();
    address.baud = static_cast<int>(settings.integer("baud"));
    address.parity = settings.text("parity") == "even"  ? QSerialPort::EvenParity
                     : settings.text("parity") == "odd" ? QSerialPort::OddParity
                                                        : QSerialPort::NoParity;
    address.stopBits = static_cast<int>(settings.integer("stop_bits"));
    return address;
}

QString LinkAddress::text() const
{
    if (kind != Kind::Serial)
        return host + u':' + QString::number(port);
    return serialPort;
}

QString LinkAddress::canonical() const
{
    if (kind == Kind::Serial)
        return "serial " + canonicalSerialPort(serialPort);
    QHostAddress numeric(host);
    for (const QHostAddress& found :
         numeric.isNull() ? QHostInfo::fromName(host).addresses() : QList<QHostAddress>())
        if (numeric.protocol() != QAbstractSocket::IPv4Protocol)
            numeric = found;
    return QString("%1 %2 %3")
        .arg(kind == Kind::Tcp ? "tcp" : "udp", numeric.isNull() ? host : numeric.toString())
        .arg(port);
}

std::unique_ptr<DeviceLock> LinkAddress::lock() const
{
    if (kind == Kind::Serial && serialPort.isEmpty())
        throw Error(Text::tr("No serial port is set (“serial_port”)."));
    return std::make_unique<DeviceLock>(canonical(), text());
}

} // namespace gustbench
