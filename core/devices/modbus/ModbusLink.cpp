#include "core/devices/modbus/ModbusLink.h"

#include "core/devices/common/Diagnostics.h"

#include <QEventLoop>
#include <QModbusRtuSerialClient>
#include <QModbusTcpClient>
#include <QSerialPort>
#include <QTimer>
#include <QtEndian>

#include <thread>

namespace gustbench {
namespace {

constexpr std::chrono::milliseconds retryPause(60);

QByteArray bytesOf(int word)
{
    return QByteArray(1, static_cast<char>(word >> 8)) + static_cast<char>(word);
}

void notePdu(const LinkAddress& address, WireDirection direction, const QModbusPdu& pdu)
{
    const int code = pdu.functionCode() | (pdu.isException() ? QModbusPdu::ExceptionByte : 0);
    noteTraffic(WireKind::Modbus, address.text(), direction, static_cast<char>(code) + pdu.data());
}

Message exceptionText(int code)
{
    switch (code) {
    case QModbusPdu::IllegalFunction:
        return Text::tr("the function is not supported");
    case QModbusPdu::IllegalDataAddress:
        return Text::tr("there is no such register");
    case QModbusPdu::IllegalDataValue:
        return Text::tr("the value is not allowed");
    case QModbusPdu::ServerDeviceFailure:
        return Text::tr("the device has failed");
    case QModbusPdu::ServerDeviceBusy:
        return Text::tr("the device is busy");
    default:
        return Text::tr("exception %1").arg(code);
    }
}

/// Serves the link until `done` or the timeout. `done` is asked after each of the sender's signals.
template <typename Sender, typename Signal>
void waitFor(const Sender* sender, Signal signal, const std::function<bool()>& done, int timeoutMs)
{
    QEventLoop loop;
    QObject::connect(sender, signal, &loop, [&] {
        if (done())
            loop.quit();
    });
    QTimer::singleShot(timeoutMs, &loop, &QEventLoop::quit);
    if (!done())
        loop.exec();
}

} // namespace

Parameter retriesParameter()
{
    return Parameter::integer("retries", Text::tr("Repeats of a request"))
        .within(0, 10)
        .byDefault(2)
        .explained(Text::tr("When its reply is missing or spoilt, or the device is busy."))
        .folded();
}

ModbusLink::ModbusLink(LinkAddress address, int unit, int retries)
    : m_address(std::move(address)), m_unit(unit), m_retries(retries)
{
}

ModbusLink::~ModbusLink() = default;

void ModbusLink::open()
{
    close();
    if (!m_lock)
        m_lock = m_address.lock();
    if (m_address.kind == LinkAddress::Kind::Serial) {
        m_client = std::make_unique<QModbusRtuSerialClient>();
        m_client->setConnectionParameter(QModbusDevice::SerialPortNameParameter, m_address.serialPort);
        m_client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, m_address.baud);
        m_client->setConnectionParameter(QModbusDevice::SerialParityParameter, m_address.parity);
        m_client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter, m_address.stopBits);
    } else {
        m_client = std::make_unique<QModbusTcpClient>();
        m_client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, m_address.host);
        m_client->setConnectionParameter(QModbusDevice::NetworkPortParameter, m_address.port);
    }
    m_client->setTimeout(m_address.timeoutMs());
    m_client->setNumberOfRetries(0);
    if (m_client->connectDevice())
        waitFor(
            m_client.get(), &QModbusDevice::stateChanged,
            [this] { return m_client->state() != QModbusDevice::ConnectingState; },
            std::max(m_address.timeoutMs(), 1000));
    if (m_client->state() != QModbusDevice::ConnectedState)
        fail(Text::tr("cannot connect. %1").arg(m_client->errorString()).trimmed());
}

void ModbusLink::close()
{
    m_client.reset();
}

std::vector<std::uint16_t> ModbusLink::read(int address, int count)
{
    const QByteArray data = exchange(QModbusPdu::ReadHoldingRegisters, address, bytesOf(count),
                                     QByteArray(1, static_cast<char>(2 * count)), 1 + 2 * count);
    std::vector<std::uint16_t> values(static_cast<std::size_t>(count));
    qFromBigEndian<quint16>(data.constData() + 1, count, values.data());
    return values;
}

void ModbusLink::write(int address, std::uint16_t value)
{
    exchange(QModbusPdu::WriteSingleRegister, address, bytesOf(value), bytesOf(address) + bytesOf(value), 4);
}

void ModbusLink::write(int address, std::span<const std::uint16_t> values)
{
    const int count = static_cast<int>(values.size());
    QByteArray rest = bytesOf(count) + static_cast<char>(2 * count);
    for (const std::uint16_t value : values)
        rest += bytesOf(value);
    exchange(QModbusPdu::WriteMultipleRegisters, address, rest, bytesOf(address) + bytesOf(count), 4);
}

QByteArray ModbusLink::exchange(int function, int address, const QByteArray& rest, const QByteArray& start,
                                qsizetype size)
{
    const QModbusRequest request(static_cast<QModbusPdu::FunctionCode>(function), bytesOf(address) + rest);
    bool outOfStep = false;
    for (int triesLeft = m_retries;; --triesLeft) {
        // A serial line finds its frames again by their pauses, but a stream never does.
        if (outOfStep && m_address.kind == LinkAddress::Kind::Tcp)
            open();
        const bool connected = m_client && m_client->state() == QModbusDevice::ConnectedState;
        const std::unique_ptr<QModbusReply> reply(connected ? m_client->sendRawRequest(request, m_unit)
                                                            : nullptr);
        if (!reply)
            fail(Text::tr("the link is lost."));
        notePdu(m_address, WireDirection::Sent, request);
        waitFor(
            reply.get(), &QModbusReply::finished, [&] { return reply->isFinished(); },
            2 * m_address.timeoutMs() + 100);

        const QModbusResponse response = reply->rawResult();
        if (response.isValid() || response.isException())
            notePdu(m_address, WireDirection::Received, response);
        Message problem;
        if (response.isException()) {
            problem = Text::tr("register %1 was refused: %2.")
                          .arg(address)
                          .arg(exceptionText(response.exceptionCode()));
            if (response.exceptionCode() != QModbusPdu::ServerDeviceBusy)
                throw ModbusRefusal(m_address.text() + ": " + problem);
        } else if (m_client->state() != QModbusDevice::ConnectedState) {
            fail(Text::tr("the link is lost."));
        } else if (!reply->isFinished() || reply->error() == QModbusDevice::TimeoutError) {
            problem = Text::tr("no valid reply within %1.").arg(formatQuantity(m_address.timeoutS, "s"));
        } else if (reply->error() != QModbusDevice::NoError || response.functionCode() != function ||
                   response.data().size() != size || !response.data().startsWith(start)) {
            problem = Text::tr("the reply is malformed.");
        } else {
            return response.data();
        }
        if (triesLeft == 0)
            fail(problem);
        outOfStep = !response.isException();
        std::this_thread::sleep_for(retryPause);
    }
}

void ModbusLink::fail(const Message& cause) const
{
    throw Error(m_address.text() + ": " + cause);
}

} // namespace gustbench
