#include "core/devices/canopen/CanNetwork.h"

#include "core/base/Error.h"
#include "core/devices/common/LinkSettings.h"

#include <QCanBus>
#include <QCoreApplication>
#include <QTcpSocket>
#include <QtEndian>

#include <algorithm>
#include <thread>

namespace gustbench {
namespace {

enum FunctionCode {
    Emergency = 0x080,
    DrivePdo = 0x180,
    SdoReply = 0x580,
    SdoRequest = 0x600,
    Heartbeat = 0x700
};
constexpr std::uint8_t sdoAbort = 0x80;

QString abortText(std::uint32_t code)
{
    switch (code) {
    case 0x06010002:
        return Text::tr("it is read-only");
    case 0x06020000:
    case 0x06090011:
        return Text::tr("there is no such object");
    case 0x06040041:
        return Text::tr("it cannot be mapped");
    case 0x06070010:
        return Text::tr("the length is wrong");
    case 0x06090030:
        return Text::tr("the value is out of range");
    default:
        return Text::tr("abort code %1").arg(hexText(code, 8));
    }
}

bool waitUntil(const std::function<bool()>& done, double timeoutS)
{
    for (const auto end = Clock::now() + durationOf(timeoutS);;) {
        const bool late = Clock::now() > end;
        QCoreApplication::processEvents();
        if (const bool reached = done(); reached || late)
            return reached;
        std::this_thread::sleep_for(std::chrono::microseconds(300));
    }
}

} // namespace

QByteArray littleEndian(std::uint32_t value, int bytes)
{
    QByteArray data(sizeof value, 0);
    qToLittleEndian(value, data.data());
    return data.left(bytes);
}

CanNetwork::CanNetwork(QString plugin, QStringList interfaces, std::vector<Node> nodes, double timeoutS)
    : m_plugin(std::move(plugin)), m_interfaces(std::move(interfaces)), m_nodes(std::move(nodes)),
      m_timeoutS(timeoutS)
{
    for (std::size_t shaft = 0; shaft < m_nodes.size(); ++shaft)
        m_shaftOf[{m_nodes[shaft].bus, m_nodes[shaft].id}] = shaft;
}

CanNetwork::~CanNetwork() = default;

void CanNetwork::open(int bitRate)
{
    m_problem.clear();
    for (Node& node : m_nodes)
        node = {node.bus, node.id};
    std::vector<std::unique_ptr<QCanBusDevice>> buses;
    for (const QString& interface : m_interfaces) {
        QString reason;
        // The plug-ins keep state for the whole program, without a lock of their own.
        static std::mutex plugins;
        const std::scoped_lock lock(plugins);
        const auto& bus = buses.emplace_back(QCanBus::instance()->createDevice(m_plugin, interface, &reason));
        if (bus)
            bus->setConfigurationParameter(QCanBusDevice::BitRateKey, bitRate > 0 ? bitRate : QVariant());
        if (bus && bus->connectDevice())
            waitUntil([&] { return bus->state() != QCanBusDevice::ConnectingState; },
                      std::max(m_timeoutS, 1.0));
        if (!bus || bus->state() != QCanBusDevice::ConnectedState)
            throw Error(interface + ": " +
                        Text::tr("cannot connect. %1").arg(bus ? bus->errorString() : reason).trimmed());
        // The virtual bus is a TCP connection, which would hold a SYNC back until the last targets are
        // acknowledged.
        if (auto* socket = bus->findChild<QTcpSocket*>())
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    }
    m_buses = std::move(buses);
}

void CanNetwork::close()
{
    flush();
    m_buses.clear();
}

QString CanNetwork::nameOf(std::size_t shaft) const
{
    return Text::tr("Shaft %1 (node %2 on %3)")
        .arg(shaft + 1)
        .arg(m_nodes[shaft].id)
        .arg(m_interfaces[static_cast<qsizetype>(m_nodes[shaft].bus)]);
}

void CanNetwork::sendOn(std::size_t bus, int frameId, const QByteArray& data)
{
    const bool connected = bus < m_buses.size() && m_buses[bus]->state() == QCanBusDevice::ConnectedState;
    if (connected &&
        m_buses[bus]->writeFrame(QCanBusFrame(static_cast<QCanBusFrame::FrameId>(frameId), data)))
        return;
    if (m_problem.isEmpty())
        m_problem = m_interfaces[static_cast<qsizetype>(bus)] + ": " +
                    (connected ? m_buses[bus]->errorString() : Text::tr("the link is lost."));
}

void CanNetwork::send(const Node& node, int functionCode, const QByteArray& data)
{
    sendOn(node.bus, functionCode + node.id, data);
}

void CanNetwork::broadcast(int frameId, const QByteArray& data)
{
    for (std::size_t bus = 0; bus < m_buses.size(); ++bus)
        sendOn(bus, frameId, data);
}

void CanNetwork::flush() const
{
    // The plug-ins both send and receive from the event loop.
    QCoreApplication::processEvents();
}

void CanNetwork::receive()
{
    flush();
    for (std::size_t bus = 0; bus < m_buses.size(); ++bus) {
        if (m_buses[bus]->framesAvailable() == 0 || m_buses[bus]->state() != QCanBusDevice::ConnectedState)
            continue;
        for (const QCanBusFrame& frame : m_buses[bus]->readAllFrames()) {
            const auto found = m_shaftOf.find({bus, static_cast<int>(frame.frameId() & 0x7F)});
            if (found == m_shaftOf.end() || frame.frameType() != QCanBusFrame::DataFrame ||
                frame.hasExtendedFrameFormat())
                continue;
            Node& node = m_nodes[found->second];
            const QByteArray data = frame.payload();
            const auto function = frame.frameId() & 0x780;
            if (function == DrivePdo)
                node.malformed = data.size() != 6;
            if (function == DrivePdo && !node.malformed) {
                node.status = qFromLittleEndian<std::uint16_t>(data.constData());
                node.position = qFromLittleEndian<std::int32_t>(data.constData() + 2);
                node.fresh = true;
            } else if (function == Emergency && data.size() >= 2) {
                node.emergency = qFromLittleEndian<std::uint16_t>(data.constData());
            } else if (function == SdoReply && data.size() == 8) {
                node.sdoReply = data;
            } else if (function == Heartbeat && data == QByteArray(1, 0)) {
                node.restarted = true;
            }
        }
    }
}

void CanNetwork::command(int code)
{
    for (const Node& node : m_nodes)
        sendOn(node.bus, 0, littleEndian(code, 1) + littleEndian(node.id, 1));
}

void CanNetwork::write(CanObject object, const std::function<std::uint32_t(const Node&)>& value)
{
    transfer(object, 0x23 | (4 - object.bytes) << 2, value);
}

void CanNetwork::write(CanObject object, std::uint32_t value)
{
    write(object, [value](const Node&) { return value; });
}

std::vector<std::uint32_t> CanNetwork::read(CanObject object)
{
    return transfer(object, 0x40, [](const Node&) { return 0; });
}

std::vector<std::uint32_t> CanNetwork::transfer(CanObject object, int command,
                                                const std::function<std::uint32_t(const Node&)>& value)
{
    const QByteArray place = littleEndian(object.index, 2) + littleEndian(object.subIndex, 1);
    for (Node& node : m_nodes) {
        node.sdoReply.clear();
        send(node, SdoRequest,
             littleEndian(command, 1) + place + littleEndian(value(node), object.bytes).leftJustified(4, 0));
    }
    const auto answered = [&](const Node& node) { return node.sdoReply.mid(1, 3) == place; };
    waitUntil(
        [&] {
            receive();
            return !m_problem.isEmpty() || std::ranges::all_of(m_nodes, answered);
        },
        m_timeoutS);
    if (!m_problem.isEmpty())
        throw Error(m_problem);

    std::vector<std::uint32_t> values;
    for (const Node& node : m_nodes) {
        if (!answered(node))
            throw Error(Text::tr("%1 does not answer.").arg(nameOf(values.size())));
        const auto reply = static_cast<std::uint8_t>(node.sdoReply[0]);
        const auto data = qFromLittleEndian<std::uint32_t>(node.sdoReply.constData() + 4);
        if (command == 0x40 ? (reply & 0xE2) != 0x42 : reply != 0x60)
            throw Error(Text::tr("%1 refuses object %2 sub %3: %4.")
                            .arg(nameOf(values.size()), hexText(object.index),
                                 QString::number(object.subIndex),
                                 reply == sdoAbort ? abortText(data) : Text::tr("the reply is malformed")));
        values.push_back(data);
    }
    return values;
}

} // namespace gustbench
