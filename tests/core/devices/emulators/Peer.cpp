#include "tests/core/devices/emulators/Peer.h"

#include "core/platform/RealTime.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <pty.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <system_error>
#include <utility>

namespace gustbench::test {
namespace {

void require(bool worked)
{
    if (!worked)
        throw std::system_error(errno, std::generic_category(), "emulator");
}

} // namespace

Peer::Peer()
    : m_thread([this](const std::stop_token& stop) {
          // A device has a processor of its own.
          const RealTimePriority priority;
          while (!stop.stop_requested())
              serve();
      })
{
}

Peer::~Peer()
{
    end();
    for (const Connection& connection : m_connections)
        if (m_ports[connection.port].wire == Wire::Tcp)
            ::close(connection.descriptor);
    for (const Port& port : m_ports) {
        ::close(port.descriptor);
        ::close(port.terminal);
    }
}

void Peer::end()
{
    m_thread = {};
}

Peer::End Peer::add(Wire wire, Handler handler)
{
    const auto held = lock();
    Port port{.wire = wire, .handler = std::move(handler)};
    End end{wire};
    if (wire == Wire::Serial) {
        termios raw{};
        cfmakeraw(&raw);
        std::array<char, 128> name{};
        require(openpty(&port.descriptor, &port.terminal, name.data(), &raw, nullptr) == 0);
        end.path = name.data();
    } else {
        port.descriptor = socket(AF_INET, (wire == Wire::Tcp ? SOCK_STREAM : SOCK_DGRAM) | SOCK_CLOEXEC, 0);
        sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof address;
        require(bind(port.descriptor, reinterpret_cast<sockaddr*>(&address), size) == 0 &&
                getsockname(port.descriptor, reinterpret_cast<sockaddr*>(&address), &size) == 0 &&
                (wire == Wire::Udp || listen(port.descriptor, 8) == 0));
        end.port = ntohs(address.sin_port);
    }
    if (wire != Wire::Tcp)
        m_connections.push_back({m_ports.size(), port.descriptor});
    m_ports.push_back(std::move(port));
    return end;
}

void Peer::cause(Trouble trouble, std::size_t index)
{
    const auto held = lock();
    m_ports.at(index).trouble = trouble;
}

void Peer::unplug(bool unplugged)
{
    const auto held = lock();
    m_unplugged = unplugged;
}

void Peer::limitConnections(std::size_t most, std::size_t index)
{
    const auto held = lock();
    m_ports.at(index).mostConnections = most;
}

void Peer::setBeat(std::function<void()> beat)
{
    const auto held = lock();
    m_beat = std::move(beat);
}

void Peer::push(std::size_t index, const QByteArray& bytes)
{
    for (Connection& connection : m_connections)
        if (connection.port == index && connection.descriptor >= 0)
            reply(connection, bytes);
}

void Peer::serve()
{
    auto held = lock();
    std::vector<pollfd> watched;
    bool hurry = static_cast<bool>(m_beat);
    for (const Port& port : m_ports)
        watched.push_back({port.wire == Wire::Tcp ? port.descriptor : -1, POLLIN, 0});
    const std::size_t ports = watched.size();
    for (const Connection& connection : m_connections) {
        watched.push_back({connection.descriptor, POLLIN, 0});
        hurry = hurry || !connection.delayed.empty();
    }
    held.unlock();
    poll(watched.data(), watched.size(), hurry ? 1 : 20);
    held.lock();

    auto connection = m_connections.begin();
    for (std::size_t index = ports; index < watched.size(); ++index, ++connection) {
        if (watched[index].revents != 0)
            read(*connection);
        for (auto& delayed = connection->delayed; !delayed.empty() && delayed.front().first <= Clock::now();
             delayed.pop_front())
            write(*connection, delayed.front().second);
    }
    for (std::size_t index = 0; index < ports; ++index)
        if (watched[index].revents != 0) {
            const int accepted = accept4(m_ports[index].descriptor, nullptr, nullptr, SOCK_CLOEXEC);
            const auto isOpenHere = [index](const Connection& other) {
                return other.port == index && other.descriptor >= 0;
            };
            if (std::cmp_greater_equal(std::ranges::count_if(m_connections, isOpenHere),
                                       m_ports[index].mostConnections)) {
                ::close(accepted);
                continue;
            }
            const int on = 1;
            setsockopt(accepted, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
            m_connections.push_back({index, accepted});
        }
    if (m_beat)
        m_beat();
    m_connections.remove_if([](const Connection& closed) { return closed.descriptor < 0; });
}

void Peer::read(Connection& connection)
{
    Port& port = m_ports[connection.port];
    std::array<char, 16384> buffer{};
    sockaddr_in sender{};
    socklen_t size = sizeof sender;
    const ssize_t count = port.wire == Wire::Udp
                              ? recvfrom(connection.descriptor, buffer.data(), buffer.size(), 0,
                                         reinterpret_cast<sockaddr*>(&sender), &size)
                              : ::read(connection.descriptor, buffer.data(), buffer.size());
    if (count <= 0 || m_unplugged) {
        if (port.wire == Wire::Tcp)
            ::close(std::exchange(connection.descriptor, -1));
        return;
    }
    connection.sender = QByteArray(reinterpret_cast<const char*>(&sender), sizeof sender);
    connection.pending.append(buffer.data(), count);
    if (const QByteArray bytes = port.handler(connection.pending); !bytes.isEmpty())
        reply(connection, bytes);
}

void Peer::reply(Connection& connection, QByteArray bytes)
{
    using namespace std::chrono_literals;
    Port& port = m_ports[connection.port];
    const Trouble trouble = port.trouble;
    if (trouble != Trouble::Split && trouble != Trouble::Silence && trouble != Trouble::Slow)
        port.trouble = Trouble::None;
    if (trouble == Trouble::Silence)
        return;
    if (trouble == Trouble::DropOnce) {
        if (port.wire != Wire::Tcp)
            port.descriptor = -1;
        ::close(std::exchange(connection.descriptor, -1));
        return;
    }
    // Also an acknowledgement of three bytes must be spoilt.
    if (trouble == Trouble::MalformedOnce)
        for (qsizetype index = std::clamp<qsizetype>(bytes.size() - 2, 0, 2); index + 1 < bytes.size();
             ++index)
            bytes[index] = static_cast<char>(bytes[index] ^ 0x55);
    if (trouble == Trouble::Split) {
        connection.delayed.emplace_back(Clock::now(), bytes.left(bytes.size() / 2));
        connection.delayed.emplace_back(Clock::now() + 2ms, bytes.mid(bytes.size() / 2));
    } else if (trouble == Trouble::LateOnce || trouble == Trouble::Slow) {
        const double delayS = trouble == Trouble::Slow ? slowS : lateS;
        connection.delayed.emplace_back(Clock::now() + std::chrono::milliseconds(std::lround(delayS * 1000)),
                                        bytes);
    } else if (connection.delayed.empty()) {
        write(connection, bytes);
    } else {
        connection.delayed.emplace_back(Clock::now(), bytes);
    }
}

void Peer::write(const Connection& connection, const QByteArray& bytes) const
{
    const auto size = static_cast<std::size_t>(bytes.size());
    const Wire wire = m_ports[connection.port].wire;
    const auto* to =
        wire == Wire::Udp ? reinterpret_cast<const sockaddr*>(connection.sender.constData()) : nullptr;
    // A driver that has gone is no concern of the emulator's.
    [[maybe_unused]] const ssize_t written = wire == Wire::Serial
                                                 ? ::write(connection.descriptor, bytes.constData(), size)
                                                 : sendto(connection.descriptor, bytes.constData(), size,
                                                          MSG_NOSIGNAL, to, to ? sizeof(sockaddr_in) : 0);
}

} // namespace gustbench::test
