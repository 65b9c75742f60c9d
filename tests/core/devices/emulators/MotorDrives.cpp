#include "tests/core/devices/emulators/MotorDrives.h"

#include <QStringList>
#include <QtEndian>

#include <algorithm>
#include <cmath>
#include <span>

namespace gustbench::test {
namespace {

using Clock = std::chrono::steady_clock;
constexpr double sclStepsPerDeg = 20000.0 / 360;

std::vector<QByteArray> takeLines(QByteArray& pending, char end)
{
    std::vector<QByteArray> lines;
    for (qsizetype at = 0; (at = pending.indexOf(end)) >= 0; pending.remove(0, at + 1))
        lines.push_back(pending.left(at));
    return lines;
}

QByteArray lowestFirst(std::uint32_t value, int bytes)
{
    QByteArray data;
    for (int byte = 0; byte < bytes; ++byte)
        data += static_cast<char>(value >> 8 * byte);
    return data;
}

} // namespace

void EmulatedSclDrives::Drive::advance()
{
    const double elapsedS = std::chrono::duration<double>(Clock::now() - time).count();
    time = Clock::now();
    if (jogging)
        steps += stepsPerS * elapsedS;
    if (goal) {
        const double reach = parameters["VE"] * 20000 * elapsedS;
        steps = std::clamp(*goal, steps - reach, steps + reach);
        goal = steps == *goal ? std::nullopt : goal;
        jogging = !goal && jogsOnAfterMove;
    }
    furthestSteps = std::max(furthestSteps, std::abs(steps));
}

QByteArray EmulatedSclDrives::Drive::answer(const QByteArray& command)
{
    advance();
    const QByteArray name = command.left(2);
    const auto hex = [](int value) { return QByteArray::number(value, 16).rightJustified(4, '0').toUpper(); };
    if (std::exchange(full, false))
        return "?6";
    if (command == "RV")
        return "RV=103";
    if (command == "RL9")
        return "RL9=" + register9;
    if (command.startsWith("RL9")) {
        register9 = command.mid(3);
        return "%";
    }
    if (command == "IP")
        return "IP=" + (parameters.contains("IF")
                            ? QByteArray::number(
                                  std::llround(steps * (encoderCounts > 0 ? encoderCounts / 20000 : 1)))
                            : "FFFFFFFF");
    if (command == "SC")
        return "SC=" +
               hex((enabled ? 0x01 : 0) | (alarms != 0 ? 0x204 : 0) |
                   (goal      ? 0x10
                    : jogging ? 0x30
                              : 0x08)) +
               "{63";
    if (command == "AL")
        return "AL=" + hex(alarms);
    if (!QByteArray("IF EG ME AR JA JL JS DI CJ CS SJ SK AM AC DE VE FP EP SP ZS ZE").contains(name) ||
        ((name == "CJ" || name == "FP") && !enabled) || (name == "FP" && jogging) || (name == "CJ" && goal) ||
        (name == "CS" && !jogging) || (name == "EP" && encoderCounts == 0))
        return "?7";
    parameters[name] = command.mid(2).toDouble();
    alarms = name == "AR" ? 0 : alarms;
    enabled = (enabled || name == "ME") && alarms == 0;
    jogsOnAfterMove = (jogsOnAfterMove || (jogging && name == "SJ")) && name != "SK";
    jogging = (jogging || name == "CJ") && name != "SJ" && name != "SK";
    if (name == "CJ" || name == "CS")
        stepsPerS = 20000 * parameters[name == "CJ" ? "JS" : "CS"];
    if (name == "FP" || name == "SK")
        goal = name == "FP" ? std::optional(parameters["DI"]) : std::nullopt;
    if (name == "SP")
        homedAtSteps = std::exchange(steps, parameters["SP"]);
    return name == "FP" ? "*" : "%";
}

EmulatedSclDrives::EmulatedSclDrives(Peer::Wire wire, std::size_t count)
    : m_drives(count), m_link{{"timeout_s", Peer::timeoutS}}
{
    if (wire == Peer::Wire::Serial) {
        m_link["driver"] = "scl-serial";
        m_link["baud"] = 115200;
        m_link["serial_port"] =
            peer.add(wire,
                     [this](QByteArray& pending) {
                         QByteArray replies;
                         for (const QByteArray& line : takeLines(pending, '\r'))
                             if (line[0] < 'A')
                                 replies += line[0] + m_drives.at(line[0] - '1').answer(line.mid(1)) + '\r';
                             else // all obey a command without an address, and none replies
                                 for (Drive& drive : m_drives)
                                     drive.answer(line);
                         return replies;
                     })
                .path;
        return;
    }
    QStringList addresses;
    for (Drive& drive : m_drives) {
        const Peer::End end = peer.add(wire, [&drive](QByteArray& pending) {
            QByteArray replies;
            for (const QByteArray& line : takeLines(pending, '\r'))
                if (line.startsWith(QByteArray::fromHex("0007")))
                    replies += line.left(2) + drive.answer(line.mid(2)) + '\r';
            return replies;
        });
        addresses << "127.0.0.1:" + QString::number(end.port);
    }
    m_link["driver"] = wire == Peer::Wire::Udp ? "scl-udp" : "scl-tcp";
    m_link["addresses"] = addresses.join(u',');
    if (wire == Peer::Wire::Udp)
        m_link["local_port"] = 0;
}

double EmulatedSclDrives::angleDeg(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).advance();
    return m_drives[shaft].steps / sclStepsPerDeg;
}

void EmulatedSclDrives::place(std::size_t shaft, double angleDeg)
{
    const auto held = peer.lock();
    m_drives.at(shaft).steps = angleDeg * sclStepsPerDeg;
}

double EmulatedSclDrives::homedAtDeg(std::size_t shaft)
{
    const auto held = peer.lock();
    return m_drives.at(shaft).homedAtSteps / sclStepsPerDeg;
}

void EmulatedSclDrives::overheat(std::size_t shaft)
{
    const auto held = peer.lock();
    Drive& drive = m_drives.at(shaft);
    drive.advance();
    drive.alarms = 0x08;
    drive.enabled = drive.jogging = false;
    drive.goal.reset();
}

void EmulatedSclDrives::overrun(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).full = true;
}

void EmulatedSclDrives::leaveJogging(std::size_t shaft)
{
    const auto held = peer.lock();
    for (const char* command : {"ME", "JS0.1", "CJ"})
        m_drives.at(shaft).answer(command);
}

void EmulatedSclDrives::cyclePower(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft) = {.register9 = "0"};
}

void EmulatedSclDrives::fitEncoders(double countsPerTurn)
{
    const auto held = peer.lock();
    for (Drive& drive : m_drives)
        drive.encoderCounts = countsPerTurn;
}

bool EmulatedSclDrives::anyMoving()
{
    const auto held = peer.lock();
    std::ranges::for_each(m_drives, &Drive::advance);
    return std::ranges::any_of(m_drives, [](const Drive& drive) { return drive.jogging || drive.goal; });
}

double EmulatedSclDrives::furthestDeg()
{
    const auto held = peer.lock();
    std::ranges::for_each(m_drives, &Drive::advance);
    return std::ranges::max_element(m_drives, {}, &Drive::furthestSteps)->furthestSteps / sclStepsPerDeg;
}

double EmulatedSclDrives::parameter(std::size_t shaft, const QByteArray& name) const
{
    const auto held = peer.lock();
    const auto& parameters = m_drives.at(shaft).parameters;
    return parameters.contains(name) ? parameters.at(name) : -1;
}

bool EmulatedSclDrives::anyJogging() const
{
    const auto held = peer.lock();
    return std::ranges::any_of(m_drives, &Drive::jogging);
}

EmulatedCanDrives::EmulatedCanDrives(std::size_t buses, std::size_t onEach) : m_drives(buses * onEach)
{
    for (std::size_t index = 0; index < m_drives.size(); ++index) {
        const auto node = static_cast<std::uint32_t>(index % onEach) + 1;
        m_drives[index].node = static_cast<int>(node);
        m_drives[index].objects = {{{0x1006, 0}, 0},
                                   {{0x1016, 1}, 0},
                                   {{0x1400, 1}, 0x200 + node},
                                   {{0x1401, 1}, 0x300 + node},
                                   {{0x1800, 1}, 0x4000'0180 + node},
                                   {{0x1801, 1}, 0x4000'0280 + node},
                                   {{0x6061, 0}, 0},
                                   {{0x6502, 0}, 0xA1}};
    }
    QStringList interfaces;
    for (std::size_t bus = 0; bus < buses; ++bus) {
        const Peer::End end = peer.add(Peer::Wire::Tcp, [this, bus, buses, onEach](QByteArray& pending) {
            QByteArray replies;
            for (const QByteArray& line : takeLines(pending, '\n')) {
                const QList<QByteArray> parts = line.mid(line.indexOf(':') + 1).split('#');
                if (parts.size() != 3)
                    continue;
                const int id = parts[0].toInt();
                const QByteArray data = QByteArray::fromHex(parts[2]);
                if (id == 0x80 && bus + 1 == buses)
                    m_syncTimes.push_back(Clock::now());
                for (Drive& drive : std::span(m_drives).subspan(bus * onEach, onEach))
                    replies += answer(drive, id, data);
            }
            return replies;
        });
        interfaces << QString("tcp://127.0.0.1:%1/can0").arg(end.port);
    }
    m_link = {{"driver", "canopen"},
              {"plugin", "virtualcan"},
              {"interfaces", interfaces.join(u',')},
              {"timeout_s", Peer::timeoutS},
              {"watchdog_s", Peer::timeoutS}};
}

QByteArray EmulatedCanDrives::frameOf(Drive& drive, int id, const QByteArray& data)
{
    const bool shortened = drive.shortFrames > 0;
    drive.shortFrames -= shortened ? 1 : 0;
    return QByteArray::number(id) + "##" + data.chopped(shortened ? 1 : 0).toHex() + '\n';
}

QByteArray EmulatedCanDrives::answer(Drive& drive, int id, const QByteArray& data)
{
    if (id == 0 && data[1] == drive.node)
        drive.operational = data[0] == 1;
    if (id == 0x600 + drive.node)
        return frameOf(drive, 0x580 + drive.node, answerSdo(drive, data));
    if (id > 0x700 && drive.objects.contains({0x1016, 1}) &&
        id == 0x700 + static_cast<int>(drive.objects[{0x1016, 1}] >> 16)) {
        m_watchdog.first = static_cast<int>(drive.objects[{0x1016, 1}] & 0xFFFF);
        ++m_watchdog.second;
    }
    if (drive.operational && id == 0x80)
        return answerSync(drive);
    if (drive.operational && id == 0x200 + drive.node &&
        drive.objects[{0x1400, 1}] == static_cast<std::uint32_t>(id) &&
        drive.objects[{0x1600, 1}] == 0x60400010 && drive.objects[{0x1600, 2}] == 0x607A0020) {
        drive.control = qFromLittleEndian<std::uint16_t>(data.constData());
        drive.target = qFromLittleEndian<std::int32_t>(data.constData() + 2);
    }
    return {};
}

QByteArray EmulatedCanDrives::answerSdo(Drive& drive, const QByteArray& data)
{
    const std::pair<int, int> place{qFromLittleEndian<std::uint16_t>(data.constData() + 1), data[3]};
    const auto abort = [&](std::uint32_t code) { return '\x80' + data.mid(1, 3) + lowestFirst(code, 4); };
    const auto value = qFromLittleEndian<std::uint32_t>(data.constData() + 4);
    if ((data[0] == 0x40 || place.first == 0x1016) && !drive.objects.contains(place))
        return abort(0x06020000);
    if (data[0] == 0x40)
        return '\x43' + data.mid(1, 3) + lowestFirst(drive.objects[place], 4);
    const bool mapping = place.first == 0x1600 || place.first == 0x1A00;
    const bool oneByte = mapping ? place.second == 0 : place.first > 0x6000 || place.second == 2;
    if (data[0] != (oneByte ? 0x2F : 0x23))
        return abort(0x06070010);
    // A mapping can be changed only while its PDO is off.
    if (mapping && drive.objects[{place.first - 0x200, 1}] >> 31 == 0)
        return abort(0x06010002);
    if ((place.first >> 8 == 0x18 && place.second == 1 && (value & 0x4000'0000) == 0) ||
        (place.first == 0x6098 && value != drive.homingMethod))
        return abort(0x06090030);
    if (place.first == 0x6060 && !drive.keepsMode)
        drive.objects[{0x6061, 0}] = value;
    drive.objects[place] = value;
    return '\x60' + data.mid(1, 3) + lowestFirst(0, 4);
}

QByteArray EmulatedCanDrives::answerSync(Drive& drive)
{
    const int command = drive.control & 0x8F;
    if (drive.state == 0x08)
        drive.state = command == 0x80 ? 0x40 : 0x08;
    else if (command == 0x06 || command == 0)
        drive.state = command == 0 ? 0x40 : 0x21;
    else if (command == 0x07 && drive.state != 0x40)
        drive.state = 0x23;
    else if (command == 0x0F && drive.state == 0x23)
        drive.state = 0x27;

    const std::uint32_t mode = drive.objects[{0x6061, 0}];
    const bool homed = drive.state == 0x27 && mode == 6 && (drive.control & 0x10) != 0;
    if (homed && drive.position != 0)
        drive.homedAt = std::exchange(drive.position, 0);
    if (drive.state == 0x27 && mode == 8 && !drive.jammed) {
        m_largestStep = std::max(m_largestStep, std::abs(drive.target - drive.position));
        drive.position = drive.target;
    }
    QByteArray frames;
    if (const int code = std::exchange(drive.emergency, 0); code != 0)
        frames += frameOf(drive, 0x80 + drive.node, lowestFirst(code, 4) + lowestFirst(0, 4));
    if (drive.objects[{0x1A00, 1}] == 0x60410010 && drive.objects[{0x1A00, 2}] == 0x60640020)
        frames += frameOf(drive, static_cast<int>(drive.objects[{0x1800, 1}] & 0x7FF),
                          lowestFirst(drive.state | (!homed              ? 0
                                                     : drive.failsHoming ? 0x2400
                                                                         : 0x1400),
                                      2) +
                              lowestFirst(drive.position, 4));
    return frames;
}

double EmulatedCanDrives::angleDeg(std::size_t shaft)
{
    const auto held = peer.lock();
    return m_drives.at(shaft).position / 100.0;
}

void EmulatedCanDrives::place(std::size_t shaft, double angleDeg)
{
    const auto held = peer.lock();
    m_drives.at(shaft).position = static_cast<std::int32_t>(std::lround(angleDeg * 100));
}

double EmulatedCanDrives::homedAtDeg(std::size_t shaft)
{
    const auto held = peer.lock();
    return m_drives.at(shaft).homedAt / 100.0;
}

void EmulatedCanDrives::overheat(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).state = 0x08;
    m_drives[shaft].emergency = 0x4210;
}

void EmulatedCanDrives::overrun(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).emergency = 0x8110;
}

void EmulatedCanDrives::shortenFrames(std::size_t shaft, int count)
{
    const auto held = peer.lock();
    m_drives.at(shaft).shortFrames = count;
}

void EmulatedCanDrives::jam(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).jammed = true;
}

void EmulatedCanDrives::removeObject(std::size_t shaft, int index, int subIndex)
{
    const auto held = peer.lock();
    m_drives.at(shaft).objects.erase({index, subIndex});
}

void EmulatedCanDrives::modernise(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).homingMethod = 37;
}

void EmulatedCanDrives::keepMode(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).keepsMode = true;
}

void EmulatedCanDrives::failHoming(std::size_t shaft)
{
    const auto held = peer.lock();
    m_drives.at(shaft).failsHoming = true;
}

std::uint32_t EmulatedCanDrives::object(std::size_t shaft, int index, int subIndex) const
{
    const auto held = peer.lock();
    return m_drives.at(shaft).objects.at({index, subIndex});
}

double EmulatedCanDrives::largestStepDeg() const
{
    const auto held = peer.lock();
    return m_largestStep / 100.0;
}

std::pair<int, int> EmulatedCanDrives::watchdog() const
{
    const auto held = peer.lock();
    return m_watchdog;
}

std::vector<Clock::time_point> EmulatedCanDrives::syncTimes() const
{
    const auto held = peer.lock();
    return m_syncTimes;
}

} // namespace gustbench::test
