#pragma once

#include <QString>

#include <chrono>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

namespace gustbench::test {

/// The far end of some wires, on loopback ports that the system picks and on pseudo-terminals.
class Peer {
public:
    enum class Wire { Tcp, Udp, Serial };
    /// What becomes of the replies. The requests take effect all the same.
    enum class Trouble { None, Split, LateOnce, MalformedOnce, Silence, DropOnce, Slow };
    /// Takes the whole requests from the front of what has come, and gives the replies.
    using Handler = std::function<QByteArray(QByteArray& pending)>;

    struct End {
        Wire wire = Wire::Tcp;
        int port = 0;
        QString path; ///< of a pseudo-terminal
    };

    /// Longer than the drivers' timeouts in tests, which are long for the sake of busy computers.
    static constexpr double timeoutS = 2;
    static constexpr double lateS = 2.5;
    /// Each reply of a slow line is in time, but a few together are not.
    static constexpr double slowS = 0.5;

    Peer();
    /// Closes everything. An emulator calls end() before its own members go.
    ~Peer();
    void end();

    End add(Wire wire, Handler handler);
    /// For the `index`th end that was added.
    void cause(Trouble trouble, std::size_t index = 0);
    /// While the cables are out, requests have no effect and connections break.
    void unplug(bool unplugged);
    /// Further connections to the `index`th end are closed at once.
    void limitConnections(std::size_t most, std::size_t index = 0);
    /// `beat` is called about every millisecond, and may use push().
    void setBeat(std::function<void()> beat);
    void push(std::size_t index, const QByteArray& bytes);
    /// Handlers and the beat run under this lock.
    std::unique_lock<std::recursive_mutex> lock() const { return std::unique_lock(m_mutex); }

private:
    using Clock = std::chrono::steady_clock;
    struct Port {
        Wire wire = Wire::Tcp;
        int descriptor = -1;
        int terminal = -1; ///< kept open, or the pseudo-terminal would hang up between users
        Handler handler;
        Trouble trouble = Trouble::None;
        std::size_t mostConnections = 100;
    };
    struct Connection {
        std::size_t port = 0;
        int descriptor = -1;
        QByteArray pending;
        QByteArray sender; ///< a datagram's socket address
        std::list<std::pair<Clock::time_point, QByteArray>> delayed;
    };

    void serve();
    void read(Connection& connection);
    void reply(Connection& connection, QByteArray bytes);
    void write(const Connection& connection, const QByteArray& bytes) const;

    mutable std::recursive_mutex m_mutex;
    std::vector<Port> m_ports;
    std::list<Connection> m_connections;
    std::function<void()> m_beat;
    bool m_unplugged = false;
    std::jthread m_thread;
};

} // namespace gustbench::test
