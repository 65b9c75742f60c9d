#include "core/devices/scl/SclBus.h"

#include "core/base/Error.h"

#include <QHostAddress>

namespace gustbench {
namespace {

using Kind = LinkAddress::Kind;

const QByteArray ethernetHeader("\x00\x07", 2);

QString refusalText(int code)
{
    const QStringList reasons{{},
                              Text::tr("timed out"),
                              Text::tr("parameter too long"),
                              Text::tr("too few parameters"),
                              Text::tr("too many parameters"),
                              Text::tr("out of range"),
                              Text::tr("queue full"),
                              Text::tr("cannot process it now"),
                              Text::tr("a program is running")};
    return code > 0 && code < reasons.size() ? reasons[code] : Text::tr("code %1").arg(code);
}

QString alarmText(std::uint32_t alarms)
{
    return namesOfBits(alarms, {Text::tr("position error"), Text::tr("anticlockwise limit"),
                                Text::tr("clockwise limit"), Text::tr("over-temperature"),
                                Text::tr("internal voltage"), Text::tr("over-voltage"),
                                Text::tr("under-voltage"), Text::tr("over-current"), Text::tr("open winding"),
                                Text::tr("encoder"), Text::tr("communication"), Text::tr("saving failed"),
                                Text::tr("move while disabled"), Text::tr("overload"),
                                Text::tr("empty program segment"), Text::tr("move while disabled")});
}

/// The listed address, or else the host's number counted on.
LinkAddress addressOf(std::size_t drive, std::size_t count, Kind kind, const Settings& settings)
{
    LinkAddress address = LinkAddress::from(kind, settings);
    if (const QStringList listed = listIn(settings, "addresses"); !listed.isEmpty()) {
        if (static_cast<std::size_t>(listed.size()) != count)
            settings.refuse("addresses", Text::tr("must list %1 drives").arg(count));
        const QString& entry = listed[static_cast<qsizetype>(drive)];
        address.host = entry.section(u':', 0, 0);
        address.port = entry.contains(u':') ? entry.section(u':', 1).toUShort() : address.port;
        if (address.port == 0 || listed.count(entry) > 1)
            settings.refuse("addresses",
                            Text::tr("must list different drives as HOST or HOST:PORT, not “%1”").arg(entry));
    } else if (drive > 0) {
        bool numeric = false;
        const quint32 first = QHostAddress(address.host).toIPv4Address(&numeric);
        if (!numeric || (first & 0xFF) + drive > 254)
            settings.refuse("host",
                            Text::tr("must be an IPv4 address with room for %1 drives after it").arg(count));
        address.host = QHostAddress(first + static_cast<quint32>(drive)).toString();
    }
    return address;
}

} // namespace

QByteArray sclNumber(double value)
{
    return QByteArray::number(std::abs(value) < 5e-5 ? 0 : value, 'f', 4);
}

Schema SclBus::schema(Kind kind, int localPort)
{
    Schema schema =
        kind == Kind::Serial ? serialSchema(9600, "none") : networkSchema(kind == Kind::Udp ? 7775 : 7776);
    if (kind == Kind::Serial)
        schema.push_back(
            textParameter("addresses", Text::tr("Address characters"), "123456789:;<=>?@!\"#$%&'()*+,-./0")
                .explained(Text::tr("One for each drive, in order.")));
    else
        schema = schema +
                 Schema{textParameter("addresses", Text::tr("Addresses"))
                            .explained(Text::tr("HOST or HOST:PORT for each drive. Left empty, the "
                                                "drives' addresses count on from the host's.")),
                        Parameter::number("max_commands_per_s", Text::tr("Capacity of the network"), "1/s")
                            .positive()
                            .byDefault(20000)
                            .folded()};
    if (kind == Kind::Udp)
        schema.push_back(Parameter::integer("local_port", Text::tr("Own port"))
                             .within(0, 65535)
                             .byDefault(localPort)
                             .explained(Text::tr("A drive replies to the first port that spoke to it."))
                             .folded());
    return schema +
           Schema{Parameter::integer("steps_per_turn", Text::tr("Steps in a turn of the motor"))
                      .within(200, 51200)
                      .byDefault(20000),
                  Parameter::flag("acknowledges", Text::tr("The drives acknowledge commands"), true).folded(),
                  textParameter("setup_commands", Text::tr("Further commands"))
                      .explained(Text::tr("Sent on connecting, such as those of a watchdog."))
                      .folded(),
                  timeoutParameter(0.1)};
}

SclBus::SclBus(Kind kind, const Settings& settings, QStringList names)
    : m_settings(settings), m_kind(kind), m_names(std::move(names))
{
    const auto count = static_cast<std::size_t>(m_names.size());
    if (kind != Kind::Serial) {
        for (std::size_t drive = 0; drive < count; ++drive) {
            m_lines.push_back({ByteLink(addressOf(drive, count, kind, settings))});
            m_drives.push_back({drive, ethernetHeader});
        }
        return;
    }
    const QByteArray characters = settings.text("addresses").toLatin1().left(m_names.size());
    if (characters.size() < m_names.size() ||
        std::ranges::any_of(characters, [&](char address) { return characters.count(address) > 1; }))
        settings.refuse("addresses",
                        Text::tr("must hold a different character for each of %1 drives").arg(count));
    m_lines.push_back({ByteLink(LinkAddress::from(kind, settings))});
    for (const char address : characters)
        m_drives.push_back({0, QByteArray(1, address)});
}

void SclBus::open()
{
    for (Line& line : m_lines)
        line.link.open(m_kind == Kind::Udp ? static_cast<int>(m_settings.integer("local_port")) : 0);
    for (Drive& drive : m_drives)
        drive.failed = false;
    m_problem.clear();
    exchange([](std::size_t) { return "RV"; }, true);
    throwProblem();
    tell("IFD");
    tell("EG" + QByteArray::number(m_settings.integer("steps_per_turn")));
    for (const QString& command : listIn(m_settings, "setup_commands"))
        tell(command.toLatin1());
    throwProblem();
}

void SclBus::close()
{
    for (Line& line : m_lines)
        line.link.close();
}

double SclBus::loadOf(double commandsPerS) const
{
    if (m_kind != Kind::Serial)
        return commandsPerS / m_settings.number("max_commands_per_s");
    // The mean of a speed with its acknowledgement and a position with its query, at ten bits a byte.
    constexpr double bitsPerCommand = 16 * 10;
    return commandsPerS * bitsPerCommand / m_settings.number("baud");
}

void SclBus::tell(const Commands& commands)
{
    exchange(commands, false);
}

void SclBus::tell(const QByteArray& command)
{
    tell([&](std::size_t) { return command; });
}

void SclBus::tellEvenFailed(const QByteArray& command)
{
    std::vector<bool> hadFailed;
    for (const Drive& drive : m_drives)
        hadFailed.push_back(drive.failed);
    tell(command);
    for (std::size_t index = 0; index < size(); ++index) {
        ByteLink& link = m_lines[m_drives[index].link].link;
        try {
            // A drive that is left jogging would turn for ever.
            hadFailed[index] = std::exchange(m_drives[index].failed, false);
            if (hadFailed[index] && !link.isOpen())
                link.open(m_kind == Kind::Udp ? static_cast<int>(m_settings.integer("local_port")) : 0);
        } catch (const Error& error) {
            note(index, error.message());
        }
    }
    tell([&](std::size_t index) { return hadFailed[index] ? command : QByteArray(); });
}

std::vector<std::optional<std::int32_t>> SclBus::positions()
{
    std::vector<std::optional<std::int32_t>> steps;
    for (const auto& value : numbers([](std::size_t) { return "IP"; }, 10))
        steps.push_back(value ? std::optional(static_cast<std::int32_t>(*value)) : std::nullopt);
    return steps;
}

std::vector<std::optional<std::uint16_t>> SclBus::statuses(std::size_t count)
{
    constexpr std::int64_t troubleBits = 0x0204;
    const std::size_t first = std::exchange(m_nextStatus, (m_nextStatus + count) % size());
    const auto words =
        numbers([&](std::size_t drive) { return (drive + size() - first) % size() < count ? "SC" : ""; }, 16);
    const auto alarms =
        numbers([&](std::size_t drive) { return (words[drive].value_or(0) & troubleBits) ? "AL" : ""; }, 16);
    std::vector<std::optional<std::uint16_t>> result;
    for (std::size_t drive = 0; drive < size(); ++drive) {
        if (alarms[drive])
            note(drive, Text::tr("alarm %1 (%2).")
                            .arg(hexText(static_cast<std::uint16_t>(*alarms[drive])),
                                 alarmText(static_cast<std::uint16_t>(*alarms[drive]))));
        result.push_back(words[drive] ? std::optional(static_cast<std::uint16_t>(*words[drive]))
                                      : std::nullopt);
    }
    return result;
}

std::vector<std::optional<std::int64_t>> SclBus::numbers(const Commands& commands, int base)
{
    std::vector<std::optional<std::int64_t>> values;
    for (const std::optional<QByteArray>& text : exchange(commands, true)) {
        bool valid = false;
        const std::int64_t value = text.value_or(QByteArray()).toInt(&valid, base);
        if (text && !valid)
            note(values.size(), Text::tr("the reply is malformed."));
        values.push_back(valid ? std::optional(value) : std::nullopt);
    }
    return values;
}

void SclBus::note(std::size_t drive, const QString& problem)
{
    if (m_problem.isEmpty())
        m_problem = m_names[static_cast<qsizetype>(drive)] + ": " + problem;
}

void SclBus::throwProblem()
{
    if (!m_problem.isEmpty())
        throw Error(takeProblem());
}

std::vector<std::optional<QByteArray>> SclBus::exchange(const Commands& commands, bool query)
{
    const bool expectsReply = query || m_settings.flag("acknowledges");
    const Clock::duration timeout = durationOf(m_settings.number("timeout_s"));
    std::vector<std::optional<QByteArray>> replies(size());
    const auto forEach = [&](std::size_t from, std::size_t to,
                             const std::function<void(std::size_t, QByteArray)>& step) {
        for (std::size_t drive = from; drive < to; ++drive)
            try {
                if (const QByteArray command = commands(drive);
                    !command.isEmpty() && !m_drives[drive].failed && !replies[drive])
                    step(drive, command);
            } catch (const Error& error) {
                m_drives[drive].failed = true;
                note(drive, error.message());
            }
    };
    // Drives on links of their own are asked together. A datagram may get lost, and all our commands bear
    // repeating.
    const std::size_t together = m_kind == Kind::Serial ? 1 : size();
    for (std::size_t from = 0; from < size(); from += together)
        for (int triesLeft = m_kind == Kind::Udp && expectsReply ? 2 : 1; triesLeft-- > 0;) {
            forEach(from, from + together,
                    [&](std::size_t drive, const QByteArray& command) { send(drive, command); });
            const Clock::time_point deadline = Clock::now() + timeout;
            forEach(from, expectsReply ? from + together : from,
                    [&](std::size_t drive, const QByteArray& command) {
                        replies[drive] = await(drive, command, query, deadline);
                        if (!replies[drive] && triesLeft == 0)
                            m_lines[m_drives[drive].link].link.fail(
                                Text::tr("no valid reply within %1.")
                                    .arg(formatQuantity(m_settings.number("timeout_s"), "s")));
                    });
        }
    return replies;
}

void SclBus::send(std::size_t drive, const QByteArray& command)
{
    // Replies carry no number, so a late one would pass for the answer to this command.
    Line& line = m_lines[m_drives[drive].link];
    for (int stale = 0; stale < 100 && !line.link.receive().isEmpty(); ++stale) {
    }
    line.pending.clear();
    line.link.send(m_drives[drive].prefix + command + '\r');
}

std::optional<QByteArray> SclBus::await(std::size_t drive, const QByteArray& command, bool query,
                                        Clock::time_point deadline)
{
    Line& line = m_lines[m_drives[drive].link];
    const QByteArray& prefix = m_drives[drive].prefix;
    for (bool late = false; !late;) {
        late = Clock::now() > deadline;
        line.pending += line.link.receive(deadline);
        for (qsizetype end = 0; (end = line.pending.indexOf('\r')) >= 0;) {
            const QByteArray whole = line.pending.left(end);
            line.pending.remove(0, end + 1);
            const QByteArray reply =
                whole.startsWith(prefix) ? whole.mid(prefix.size()).split('{').front() : "";
            if (reply.startsWith('?')) {
                note(drive,
                     Text::tr("“%1” was refused: %2.").arg(command, refusalText(reply.mid(1).toInt())));
                return QByteArray();
            }
            if (query ? reply.startsWith(command + '=') : reply == "%" || reply == "*")
                return reply.mid(command.size() + 1);
        }
    }
    return {};
}

} // namespace gustbench
