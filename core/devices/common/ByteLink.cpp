#include "core/devices/common/ByteLink.h"

#include "core/base/Error.h"
#include "core/devices/common/Diagnostics.h"

#include <QSerialPort>
#include <QTcpSocket>
#include <QUdpSocket>

namespace gustbench {

ByteLink::ByteLink(LinkAddress address) : m_address(std::move(address)) {}
ByteLink::ByteLink(ByteLink&&) noexcept = default;
ByteLink::~ByteLink() = default;

void ByteLink::open(int localPort)
{
    close();
    if (!m_lock)
        m_lock = m_address.lock();
    if (m_address.kind == LinkAddress::Kind::Serial) {
        auto port = std::make_unique<QSerialPort>(m_address.serialPort);
        port->setBaudRate(m_address.baud);
        port->setParity(static_cast<QSerialPort::Parity>(m_address.parity));
        port->setStopBits(static_cast<QSerialPort::StopBits>(m_address.stopBits));
        if (!port->open(QIODevice::ReadWrite))
            fail(Text::tr("cannot connect. %1").arg(port->errorString()));
        m_device = std::move(port);
        return;
    }
    std::unique_ptr<QAbstractSocket> socket;
    if (m_address.kind == LinkAddress::Kind::Tcp)
        socket = std::make_unique<QTcpSocket>();
    else
        socket = std::make_unique<QUdpSocket>();
    if (m_address.kind == LinkAddress::Kind::Udp && localPort != 0 &&
        !socket->bind(QHostAddress::AnyIPv4, static_cast<quint16>(localPort),
                      QAbstractSocket::ShareAddress | QAbstractSocket::ReuseAddressHint))
        fail(Text::tr("cannot send from port %1. %2").arg(localPort).arg(socket->errorString()));
    socket->connectToHost(m_address.host, static_cast<quint16>(m_address.port));
    if (!socket->waitForConnected(std::max(m_address.timeoutMs(), 1000)))
        fail(Text::tr("cannot connect. %1").arg(socket->errorString()));
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_device = std::move(socket);
}

void ByteLink::close()
{
    m_device.reset();
}

bool ByteLink::isOpen() const
{
    if (const auto* socket = qobject_cast<const QAbstractSocket*>(m_device.get()))
        return socket->state() == QAbstractSocket::ConnectedState;
    const auto* port = qobject_cast<const QSerialPort*>(m_device.get());
    return port && (port->error() == QSerialPort::NoError || port->error() == QSerialPort::TimeoutError);
}

void ByteLink::send(const QByteArray& bytes)
{
    noteTraffic(WireKind::Bytes, m_address.text(), WireDirection::Sent, bytes);
    if (!isOpen() || m_device->write(bytes) != bytes.size())
        fail(Text::tr("the link is lost."));
    while (m_device->bytesToWrite() > 0)
        if (!m_device->waitForBytesWritten(m_address.timeoutMs()))
            fail(Text::tr("the link is lost."));
}

QByteArray ByteLink::receive(Clock::time_point deadline)
{
    if (!m_device)
        fail(Text::tr("the link is lost."));
    if (m_device->bytesAvailable() <= 0 && isOpen()) {
        const auto wait = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
        m_device->waitForReadyRead(static_cast<int>(std::max<std::int64_t>(wait.count(), 0)));
    }
    QByteArray bytes;
    if (auto* socket = qobject_cast<QUdpSocket*>(m_device.get())) {
        constexpr qsizetype longestDatagram = 2048;
        bytes.resize(longestDatagram);
        bytes.resize(socket->hasPendingDatagrams()
                         ? std::max<qint64>(socket->readDatagram(bytes.data(), bytes.size()), 0)
                         : 0);
    } else if (m_device->isOpen()) {
        bytes = m_device->readAll();
    }
    if (bytes.isEmpty() && !isOpen())
        fail(Text::tr("the link is lost."));
    if (!bytes.isEmpty())
        noteTraffic(WireKind::Bytes, m_address.text(), WireDirection::Received, bytes);
    return bytes;
}

void ByteLink::fail(const Message& cause) const
{
    throw Error(m_address.text() + ": " + cause);
}

} // namespace gustbench
