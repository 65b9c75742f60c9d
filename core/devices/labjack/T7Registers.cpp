#include "core/devices/labjack/T7Registers.h"

#include "core/base/Error.h"
#include "core/devices/modbus/ModbusLink.h"
#include "core/platform/RealTime.h"

#include <QCoreApplication>
#include <QThread>

#include <array>
#include <bit>
#include <condition_variable>
#include <map>
#include <mutex>

namespace gustbench::t7 {

/// A link on a thread of its own, because Qt's sockets serve only the thread that made them.
class Connection {
public:
    Connection(const LinkAddress& address, int retries)
        : m_link(address, 1, retries), m_thread(QThread::create([this] { serve(); }))
    {
        m_thread->start();
    }

    ~Connection()
    {
        std::unique_lock lock(m_mutex);
        m_ending = true;
        m_changed.notify_all();
        lock.unlock();
        m_thread->wait();
        // Pairs with the thread's own, for ThreadSanitizer, which cannot see into Qt's wait.
        lock.lock();
    }

    static std::shared_ptr<Connection> to(const LinkAddress& address, int retries)
    {
        static std::mutex mutex;
        static std::map<QString, std::weak_ptr<Connection>> connections;
        const QString key = address.canonical();
        const std::scoped_lock lock(mutex);
        std::shared_ptr<Connection> connection = connections[key].lock();
        if (!connection)
            connections[key] = connection = std::make_shared<Connection>(address, retries);
        return connection;
    }

    void open()
    {
        call([this](ModbusLink& link) {
            if (!m_sound)
                link.open();
        });
    }

    /// Runs `job` on the link's thread, and waits for it.
    void call(const std::function<void(ModbusLink&)>& job)
    {
        const std::scoped_lock turn(m_turn);
        std::unique_lock lock(m_mutex);
        m_job = &job;
        m_changed.notify_all();
        m_changed.wait(lock, [this] { return !m_job; });
        if (!m_sound)
            throw Error(m_failure);
    }

private:
    void serve()
    {
        const RealTimePriority priority;
        for (std::unique_lock lock(m_mutex);;) {
            m_changed.wait(lock, [this] { return m_job || m_ending; });
            if (m_ending)
                return m_link.close();
            try {
                (*m_job)(m_link);
                m_sound = true;
            } catch (const std::exception& error) {
                m_sound = false;
                m_failure = messageOf(error);
            }
            m_job = nullptr;
            m_changed.notify_all();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
    }

    ModbusLink m_link;
    std::mutex m_turn;  ///< held by the one caller whose job is under way
    std::mutex m_mutex; ///< for the members below
    std::condition_variable m_changed;
    const std::function<void(ModbusLink&)>* m_job = nullptr;
    bool m_sound = false; ///< the last job has succeeded
    Message m_failure;
    bool m_ending = false;
    const std::unique_ptr<QThread> m_thread;
};

Registers::Registers(const Settings& settings)
    : m_address(LinkAddress::from(LinkAddress::Kind::Tcp, settings)),
      m_retries(static_cast<int>(settings.integer("retries")))
{
}

void Registers::open()
{
    if (!m_connection)
        m_connection = Connection::to(m_address, m_retries);
    m_connection->open();
    identify();
}

void Registers::identify()
{
    if (read(TestPattern) != 0x00112233)
        throw Error(Text::tr("%1: this is not a LabJack.").arg(m_address.text()));
}

void Registers::use(const std::function<void(ModbusLink&)>& job)
{
    if (!m_connection)
        throw Error(Text::tr("The device is not connected."));
    m_connection->call([&](ModbusLink& link) {
        try {
            job(link);
        } catch (const ModbusRefusal& refusal) {
            // Modbus has only a few codes, and the T7 keeps its own.
            Message detail;
            try {
                detail = u' ' + Text::tr("LabJack error %1.").arg(link.read(LastError, 1).front());
            } catch (const Error&) {
                // The refusal is what matters.
            }
            throw Error(refusal.message() + detail);
        }
    });
}

std::vector<std::uint32_t> Registers::read(int address, int count)
{
    std::vector<std::uint16_t> words;
    use([&](ModbusLink& link) { words = link.read(address, 2 * count); });
    std::vector<std::uint32_t> values;
    for (std::size_t index = 0; index < words.size(); index += 2)
        values.push_back(static_cast<std::uint32_t>(words[index]) << 16 | words[index + 1]);
    return values;
}

double Registers::readFloat(int address)
{
    return std::bit_cast<float>(read(address));
}

void Registers::write(int address, std::size_t value)
{
    const std::array words{static_cast<std::uint16_t>(value >> 16), static_cast<std::uint16_t>(value)};
    use([&](ModbusLink& link) { link.write(address, words); });
}

void Registers::writeFloat(int address, double value)
{
    write(address, std::bit_cast<std::uint32_t>(static_cast<float>(value)));
}

void Registers::writeWord(int address, int value)
{
    use([&](ModbusLink& link) { link.write(address, std::array{static_cast<std::uint16_t>(value)}); });
}

} // namespace gustbench::t7
