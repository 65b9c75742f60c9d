#include "core/devices/canopen/CanNetwork.h"

#include "core/base/Error.h"
#include "core/devices/common/Diagnostics.h"
#include "core/devices/common/LinkSettings.h"

#include <QCanBus>
#include <QCoreApplication>
#include <QScopedValueRollback>
#include <QTcpSocket>
#include <QtEndian>

#include <algorithm>
#include <array>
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
constexpr int sdoRead = 0x40;
constexpr std::uint8_t sdoAbort = 0x80;
/// For a full queue to take a frame again. At 125 kbit/s a frame leaves it each millisecond.
constexpr double longestQueueWaitS = 0.1;

int sdoWriteOf(CanObject object)
{
    return 0x23 | (4 - object.bytes) << 2;
}

bool isAbsence(std::uint32_t abortCode)
{
    return abortCode == 0x06020000 || abortCode == 0x06090011;
}

Message abortText(std::uint32_t code)
{
    if (isAbsence(code))
        return Text::tr("there is no such object");
    switch (code) {
    case 0x06010002:
        return Text::tr("it is read-only");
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

/// The identifier comes first, in two bytes.
void noteFrame(const QString& interface, WireDirection direction, const QCanBusFrame& frame)
{
    const std::array identifier{static_cast<char>(frame.frameId() >> 8), static_cast<char>(frame.frameId())};
    noteTraffic(WireKind::Can, interface, direction, frame.payload().prepend(identifier.data(), 2));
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
    for (auto bus = static_cast<qsizetype>(m_locks.size()); bus < m_interfaces.size(); ++bus)
        m_locks.push_back(
            std::make_unique<DeviceLock>("can " + m_plugin + u' ' + m_interfaces[bus], m_interfaces[bus]));
    m_bitRate = bitRate;
    m_problem.clear();
    for (Node& node : m_nodes)
        node = {node.bus, node.id};
    std::vector<std::unique_ptr<QCanBusDevice>> buses;
    for (const QString& interface : m_interfaces)
        buses.push_back(connectTo(interface));
    m_buses = std::move(buses);
    m_jammed.assign(m_buses.size(), false);
}

std::unique_ptr<QCanBusDevice> CanNetwork::connectTo(const QString& interface)
{
    QString reason;
    // The plug-ins keep state for the whole program, without a lock of their own.
    static std::mutex plugins;
    const std::scoped_lock lock(plugins);
    std::unique_ptr<QCanBusDevice> bus(QCanBus::instance()->createDevice(m_plugin, interface, &reason));
    if (bus)
        bus->setConfigurationParameter(QCanBusDevice::BitRateKey, m_bitRate > 0 ? m_bitRate : QVariant());
    if (bus && bus->connectDevice())
        waitUntil([&] { return bus->state() != QCanBusDevice::ConnectingState; }, std::max(m_timeoutS, 1.0));
    if (!bus || bus->state() != QCanBusDevice::ConnectedState)
        throw Error(interface + ": " +
                    Text::tr("cannot connect. %1").arg(bus ? bus->errorString() : reason).trimmed());
    // The virtual bus is a TCP connection, which would hold a SYNC back until the last targets are
    // acknowledged.
    if (auto* socket = bus->findChild<QTcpSocket*>())
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    // A plug-in that sends from the event loop has no other way to tell of a lost frame.
    QObject::connect(bus.get(), &QCanBusDevice::errorOccurred, bus.get(),
                     [this, interface, device = bus.get()] {
                         if (!m_writing)
                             note(interface, device->errorString());
                     });
    return bus;
}

void CanNetwork::reconnect()
{
    m_problem.clear();
    for (std::size_t bus = 0; bus < m_buses.size(); ++bus)
        try {
            if (m_buses[bus]->state() != QCanBusDevice::ConnectedState)
                m_buses[bus] = connectTo(m_interfaces[static_cast<qsizetype>(bus)]);
        } catch (const Error& error) {
            m_problem = error.message();
        }
}

void CanNetwork::note(const QString& interface, const Message& problem)
{
    if (m_problem.isEmpty())
        m_problem = interface + ": " + problem;
}

void CanNetwork::close()
{
    flush();
    m_buses.clear();
}

Message CanNetwork::nameOf(std::size_t shaft) const
{
    return Text::tr("Shaft %1 (node %2 on %3)")
        .arg(shaft + 1)
        .arg(m_nodes[shaft].id)
        .arg(m_interfaces[static_cast<qsizetype>(m_nodes[shaft].bus)]);
}

void CanNetwork::sendOn(std::size_t bus, int frameId, const QByteArray& data)
{
    const QString& interface = m_interfaces.at(static_cast<qsizetype>(bus));
    if (bus >= m_buses.size() || m_buses[bus]->state() != QCanBusDevice::ConnectedState)
        return note(interface, Text::tr("the link is lost."));
    const QCanBusFrame frame(static_cast<QCanBusFrame::FrameId>(frameId), data);
    noteFrame(interface, WireDirection::Sent, frame);
    const QScopedValueRollback writing(m_writing, true);
    // SocketCAN refuses a frame while its queue is full.
    for (const auto end = Clock::now() + durationOf(m_jammed[bus] ? 0 : longestQueueWaitS);;) {
        const bool late = Clock::now() >= end;
        m_jammed[bus] = !m_buses[bus]->writeFrame(frame);
        if (!m_jammed[bus])
            return;
        if (late)
            return note(interface, m_buses[bus]->errorString());
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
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

void CanNetwork::flush()
{
    const auto waiting = [this] {
        qint64 frames = 0;
        for (const auto& bus : m_buses)
            frames += bus->state() == QCanBusDevice::ConnectedState ? bus->framesToWrite() : 0;
        return frames;
    };
    // The plug-ins both send and receive from the event loop, and some send only one frame in each turn of
    // it.
    QCoreApplication::processEvents();
    for (qint64 left = waiting(); left > 0; left = waiting())
        if (!waitUntil([&] { return waiting() < left; }, longestQueueWaitS))
            return note(m_interfaces.join(", "), Text::tr("the adapter does not send its frames."));
}

void CanNetwork::receive()
{
    flush();
    for (std::size_t bus = 0; bus < m_buses.size(); ++bus) {
        if (m_buses[bus]->framesAvailable() == 0 || m_buses[bus]->state() != QCanBusDevice::ConnectedState)
            continue;
        for (const QCanBusFrame& frame : m_buses[bus]->readAllFrames()) {
            noteFrame(m_interfaces.at(static_cast<qsizetype>(bus)), WireDirection::Received, frame);
            if (frame.frameType() == QCanBusFrame::ErrorFrame &&
                frame.error().testFlag(QCanBusFrame::BusOffError))
                // It is the cause of whatever else has been noticed.
                m_problem =
                    m_interfaces[static_cast<qsizetype>(bus)] + ": " +
                    Text::tr(
                        "the adapter has gone bus-off. Check the wiring, the termination and the bit rate.");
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

void CanNetwork::write(CanObject object, const Values& values)
{
    transfer(object, sdoWriteOf(object), values);
}

void CanNetwork::write(CanObject object, std::uint32_t value)
{
    write(object, [value](std::size_t) { return value; });
}

std::vector<bool> CanNetwork::offer(CanObject object, std::uint32_t value)
{
    std::vector<bool> taken;
    for (const auto& reply : transfer(
             object, sdoWriteOf(object), [value](std::size_t) { return value; },
             [](std::uint32_t) { return true; }))
        taken.push_back(reply.has_value());
    return taken;
}

std::vector<std::uint32_t> CanNetwork::read(CanObject object)
{
    std::vector<std::uint32_t> values;
    for (const auto& value : transfer(object, sdoRead, [](std::size_t) { return 0; }))
        values.push_back(value.value_or(0));
    return values;
}

std::vector<std::optional<std::uint32_t>> CanNetwork::readIfThere(CanObject object)
{
    return transfer(
        object, sdoRead, [](std::size_t) { return 0; }, isAbsence);
}

std::vector<std::optional<std::uint32_t>>
CanNetwork::transfer(CanObject object, int command, const Values& values,
                     const std::function<bool(std::uint32_t)>& tolerated)
{
    const QByteArray place = littleEndian(object.index, 2) + littleEndian(object.subIndex, 1);
    std::vector<std::size_t> asked;
    for (std::size_t shaft = 0; shaft < m_nodes.size(); ++shaft)
        if (const std::optional<std::uint32_t> value = values(shaft)) {
            asked.push_back(shaft);
            m_nodes[shaft].sdoReply.clear();
            send(m_nodes[shaft], SdoRequest,
                 littleEndian(command, 1) + place + littleEndian(*value, object.bytes).leftJustified(4, 0));
        }
    const auto answered = [&](std::size_t shaft) { return m_nodes[shaft].sdoReply.mid(1, 3) == place; };
    waitUntil(
        [&] {
            receive();
            return !m_problem.isEmpty() || std::ranges::all_of(asked, answered);
        },
        m_timeoutS);
    if (!m_problem.isEmpty())
        throw Error(m_problem);

    std::vector<std::optional<std::uint32_t>> results(m_nodes.size());
    for (const std::size_t shaft : asked) {
        if (!answered(shaft))
            throw Error(Text::tr("%1 does not answer.").arg(nameOf(shaft)));
        const auto reply = static_cast<std::uint8_t>(m_nodes[shaft].sdoReply.at(0));
        const auto data = qFromLittleEndian<std::uint32_t>(m_nodes[shaft].sdoReply.constData() + 4);
        if (reply == sdoAbort && tolerated && tolerated(data))
            continue;
        if (command == sdoRead ? (reply & 0xE2) != 0x42 : reply != 0x60)
            throw Error(Text::tr("%1 refuses object %2 sub %3: %4.")
                            .arg(nameOf(shaft), hexText(object.index), QString::number(object.subIndex),
                                 reply == sdoAbort ? abortText(data) : Text::tr("the reply is malformed")));
        // The bytes beyond the object's are undefined.
        results[shaft] = data & 0xFFFF'FFFFU >> 8 * (4 - object.bytes);
    }
    return results;
}

} // namespace gustbench
