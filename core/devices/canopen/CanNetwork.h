#pragma once

#include "core/base/Message.h"
#include "core/devices/common/DeviceLock.h"
#include "core/devices/common/DeviceThread.h"

#include <QStringList>

#include <map>
#include <optional>

class QCanBusDevice;

namespace gustbench {

/// An entry of a CANopen object dictionary.
struct CanObject {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;
    int bytes = 4;
};

/// The drives on some CAN buses: their frames, their SDOs and what each has last said. It runs on the grid's
/// thread.
class CanNetwork {
public:
    struct Node {
        std::size_t bus = 0;
        int id = 0;
        std::uint16_t status = 0;
        std::int32_t position = 0;
        bool fresh = false;     ///< its PDO has come since this was last cleared
        bool malformed = false; ///< its last PDO had the wrong length
        std::uint16_t emergency = 0;
        bool restarted = false;
        QByteArray sdoReply;
    };

    /// A value for each node, by its shaft; an empty one passes over that node.
    using Values = std::function<std::optional<std::uint32_t>(std::size_t shaft)>;

    CanNetwork(QString plugin, QStringList interfaces, std::vector<Node> nodes, double timeoutS);
    ~CanNetwork();

    /// A `bitRate` of 0 leaves the interfaces as they are.
    void open(int bitRate);
    /// Forgets the problem, and connects the buses again that have been lost.
    void reconnect();
    void close();
    bool isOpen() const { return !m_buses.empty(); }
    std::vector<Node>& nodes() { return m_nodes; }
    /// Such as "Shaft 3 (node 3 on can0)".
    Message nameOf(std::size_t shaft) const;

    /// These four do not throw: a bus that has failed shows in problem(), and the others go on.
    void send(const Node& node, int functionCode, const QByteArray& data);
    void broadcast(int frameId, const QByteArray& data);
    /// Gets the frames out that a plug-in holds back.
    void flush();
    void receive();
    Message problem() const { return m_problem; }

    /// An NMT command to each of our nodes, and to no other.
    void command(int code);
    /// To all nodes at once. They throw when one refuses or stays silent.
    void write(CanObject object, const Values& values);
    void write(CanObject object, std::uint32_t value);
    std::vector<std::uint32_t> read(CanObject object);
    /// Empty for a node that lacks the object.
    std::vector<std::optional<std::uint32_t>> readIfThere(CanObject object);
    /// Whether each node took the value. Only silence throws.
    std::vector<bool> offer(CanObject object, std::uint32_t value);

private:
    void sendOn(std::size_t bus, int frameId, const QByteArray& data);
    std::unique_ptr<QCanBusDevice> connectTo(const QString& interface);
    void note(const QString& interface, const Message& problem);
    /// The result is empty for a node that was passed over, or whose abort code is `tolerated`.
    std::vector<std::optional<std::uint32_t>>
    transfer(CanObject object, int command, const Values& values,
             const std::function<bool(std::uint32_t)>& tolerated = {});

    QString m_plugin;
    QStringList m_interfaces;
    std::vector<Node> m_nodes;
    std::map<std::pair<std::size_t, int>, std::size_t> m_shaftOf;
    double m_timeoutS;
    int m_bitRate = 0;
    Message m_problem;
    std::vector<bool> m_jammed; ///< for each bus: its queue has stayed full, and is not waited for again
    bool m_writing = false;
    std::vector<std::unique_ptr<DeviceLock>> m_locks;
    std::vector<std::unique_ptr<QCanBusDevice>> m_buses;
};

/// The lowest `bytes` of `value`, lowest first.
QByteArray littleEndian(std::uint32_t value, int bytes);

} // namespace gustbench
