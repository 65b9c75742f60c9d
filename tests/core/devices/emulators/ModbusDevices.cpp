#include "tests/core/devices/emulators/ModbusDevices.h"

#include <QtEndian>

#include <bit>

namespace gustbench::test {
namespace {

QByteArray word(std::size_t value)
{
    return QByteArray(1, static_cast<char>(value >> 8)) + static_cast<char>(value);
}

std::uint16_t wordAt(const QByteArray& bytes, qsizetype offset)
{
    return qFromBigEndian<std::uint16_t>(bytes.constData() + offset);
}

QByteArray withCrc(const QByteArray& frame)
{
    unsigned crc = 0xFFFF;
    for (const char byte : frame) {
        crc ^= static_cast<std::uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xA001 : 0);
    }
    return frame + static_cast<char>(crc) + static_cast<char>(crc >> 8);
}

constexpr float risingV = 0.000315805780F;
constexpr float fallingV = -0.000316F;
constexpr float centre = 33523;

} // namespace

void ModbusDevice::listen(Peer::Wire wire)
{
    m_end = peer.add(wire, [this, wire](QByteArray& pending) {
        QByteArray replies;
        while (pending.size() >= 8) {
            const bool tcp = wire == Peer::Wire::Tcp;
            const qsizetype size = tcp ? 6 + wordAt(pending, 4) : pending[1] == 16 ? 9 + pending[6] : 8;
            if (pending.size() < size)
                break;
            const QByteArray frame = pending.left(size);
            pending.remove(0, size);
            if (tcp) {
                const QByteArray reply = frame[6] + answer(frame.mid(7));
                replies += frame.left(4) + word(reply.size()) + reply;
            } else if (withCrc(frame.chopped(2)) == frame) {
                replies += withCrc(frame[0] + answer(frame.mid(1).chopped(2)));
            }
        }
        return replies;
    });
}

QByteArray ModbusDevice::answer(const QByteArray& request)
{
    if (std::exchange(m_busyOnce, false) || m_busy)
        return QByteArray(1, static_cast<char>(request[0] | 0x80)) + '\x06';
    const int address = wordAt(request, 1);
    const int count = request[0] == 6 ? 1 : wordAt(request, 3);
    if (request[0] != 3 && refuses(address))
        return QByteArray(1, static_cast<char>(request[0] | 0x80)) + '\x04';
    if (request[0] == 3) {
        beforeReading(address);
        QByteArray reply = request.left(1) + static_cast<char>(2 * count);
        for (int index = 0; index < count; ++index)
            reply += word(at(address + index));
        return reply;
    }
    for (int index = 0; index < count; ++index)
        registers[address + index] = wordAt(request, request[0] == 6 ? 3 : 6 + 2 * index);
    written(address);
    return request.left(5);
}

std::uint16_t ModbusDevice::at(int address) const
{
    const auto held = peer.lock();
    return registers.contains(address) ? registers.at(address) : 0;
}

void ModbusDevice::beBusyOnce()
{
    const auto held = peer.lock();
    m_busyOnce = true;
}

void ModbusDevice::setBusy(bool busy)
{
    const auto held = peer.lock();
    m_busy = busy;
}

QJsonObject ModbusDevice::link() const
{
    if (m_end.wire == Peer::Wire::Tcp)
        return {{"port", m_end.port}, {"retries", 0}, {"timeout_s", Peer::timeoutS}};
    return {{"serial_port", m_end.path},
            {"parity", "none"},
            {"baud", 115200},
            {"retries", 0},
            {"timeout_s", Peer::timeoutS}};
}

EmulatedFanDrive::EmulatedFanDrive(Peer::Wire wire, bool danfoss) : m_danfoss(danfoss)
{
    report();
    listen(wire);
}

void EmulatedFanDrive::written(int address)
{
    ++m_writes;
    if (m_local || m_ignoresStops)
        return;
    const bool wasRunning = m_stage == 3;
    const int control = at(m_danfoss ? 49999 : 0);
    const std::uint16_t reference = at(m_danfoss ? 50009 : 1);
    if ((control & 0x80) != 0)
        m_tripped = false;
    if (m_danfoss)
        m_stage = control == 0x047C ? 3 : 1;
    else if (address == 0)
        m_stage = control == 0x0476 || control == 0x047E ? 1
                  : control == 0x0477 && m_stage > 0     ? 2
                  : control == 0x047F && m_stage > 1     ? 3
                                                         : 0;
    m_stage = m_tripped ? 0 : m_stage;
    if (m_stage == 3) {
        m_speeds.push_back(reference / (m_danfoss ? 16384.0 : 20000.0));
        m_actual = m_share * reference;
    } else if (wasRunning) {
        m_stopTime = std::chrono::steady_clock::now();
        m_coasted = (control & 0x08) == 0;
        m_readingsLeft = m_coasted || m_tripped ? 0 : m_runDownReadings;
    }
    report();
}

void EmulatedFanDrive::beforeReading(int address)
{
    if (address != (m_danfoss ? 50199 : 3) || m_readingsLeft == 0)
        return;
    m_actual -= m_actual / m_readingsLeft--;
    report();
}

void EmulatedFanDrive::report()
{
    // A Danfoss drive that is only ready has its three lowest bits set too.
    const int stage = running() ? 3 : m_stage;
    const int stageBits = m_danfoss ? (stage == 3 ? 0x807 : m_tripped ? 0 : 0x07) : (1 << stage) - 1;
    registers[m_danfoss ? 50199 : 3] = static_cast<std::uint16_t>(
        stageBits | (m_tripped ? 0x08 : 0) | (m_stage == 3 || m_local ? 0x100 : 0) | (m_local ? 0 : 0x200));
    registers[m_danfoss ? 50209 : 4] = static_cast<std::uint16_t>(running() ? m_actual : 0);
}

void EmulatedFanDrive::trip()
{
    const auto held = peer.lock();
    m_tripped = true;
    written(-1);
}

bool EmulatedFanDrive::running() const
{
    const auto held = peer.lock();
    return m_stage == 3 || m_local || m_readingsLeft > 0;
}

bool EmulatedFanDrive::coasted() const
{
    const auto held = peer.lock();
    return m_coasted;
}

void EmulatedFanDrive::switchToLocal()
{
    const auto held = peer.lock();
    m_local = true;
    m_actual = 0.9 * (m_danfoss ? 16384 : 20000);
    report();
}

void EmulatedFanDrive::ignoreStops(bool ignore)
{
    const auto held = peer.lock();
    m_ignoresStops = ignore;
}

void EmulatedFanDrive::runDownIn(int readings)
{
    const auto held = peer.lock();
    m_runDownReadings = readings;
}

void EmulatedFanDrive::slip(double share)
{
    const auto held = peer.lock();
    m_share = share;
}

std::vector<double> EmulatedFanDrive::speeds() const
{
    const auto held = peer.lock();
    return m_speeds;
}

std::size_t EmulatedFanDrive::writes() const
{
    const auto held = peer.lock();
    return m_writes;
}

std::chrono::steady_clock::time_point EmulatedFanDrive::stopTime() const
{
    const auto held = peer.lock();
    return m_stopTime;
}

double EmulatedT7::voltsOf(std::size_t sample)
{
    const double raw = static_cast<double>(20000 + sample % 30000);
    return raw < centre ? (centre - raw) * fallingV : (raw - centre) * risingV;
}

EmulatedT7::EmulatedT7(double firmware)
{
    registers = {{55100, 0x0011}, {55101, 0x2233}};
    setNumber(60004, firmware);
    listen(Peer::Wire::Tcp);
    peer.limitConnections(2);
    m_streamPort = peer.add(Peer::Wire::Tcp, [](QByteArray&) { return QByteArray(); }).port;
    peer.setBeat([this] { stream(); });
}

double EmulatedT7::number(int address) const
{
    return std::bit_cast<float>(static_cast<std::uint32_t>(at(address)) << 16 | at(address + 1));
}

void EmulatedT7::setNumber(int address, double value)
{
    const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(value));
    registers[address] = static_cast<std::uint16_t>(bits >> 16);
    registers[address + 1] = static_cast<std::uint16_t>(bits);
}

bool EmulatedT7::refuses(int address)
{
    const bool tooFast = address == 4990 && at(4991) == 0 && at(4011) > 1 && number(4002) > 5000;
    if (tooFast)
        registers[55000] = 2608;
    return tooFast || (address == 4028 && number(60004) < 1.0259);
}

void EmulatedT7::written(int address)
{
    if (address == 4002)
        setNumber(4002, number(4002) * rateFactor);
    if (address == 61810 && at(61810) == 0x3C && at(61811) == 0x4000)
        for (int index = 0; const float value : {risingV, fallingV, centre})
            setNumber(61812 + 2 * index++, value);
    if (address == 1000 || (address >= 2000 && address <= 2022))
        m_outputs.push_back(address == 1000 ? number(1000) : at(address));
    const bool edge = address == 2001 && at(2001) == 1 && at(44001) == 1 && at(44101) == 5;
    if (address == 4990 || (edge && m_awaitsEdge)) {
        m_awaitsEdge = address == 4990 && at(4025) == 2000;
        m_start = std::chrono::steady_clock::now();
        m_samples = m_packets = m_status = 0;
    }
}

void EmulatedT7::stream()
{
    const std::size_t inPacket = at(4007);
    const double timeS = std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
    while (!m_awaitsEdge && at(4991) == 1 && at(4017) == 1 &&
           static_cast<double>(m_samples + inPacket) <= timeS * number(4002) * at(4005)) {
        QByteArray packet = word(m_packets++) + word(0) + word(10 + 2 * inPacket) +
                            QByteArray::fromHex("014C10000000") + word(m_status) + word(0);
        for (std::size_t index = 0; index < inPacket; ++index)
            packet += word(20000 + m_samples++ % 30000);
        peer.push(1, packet);
        if (m_status != 0)
            registers[4991] = 0;
    }
}

void EmulatedT7::overrun()
{
    const auto held = peer.lock();
    m_status = 2945;
}

std::vector<double> EmulatedT7::outputs() const
{
    const auto held = peer.lock();
    return m_outputs;
}

} // namespace gustbench::test
