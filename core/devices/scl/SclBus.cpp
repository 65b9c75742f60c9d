#include "core/devices/scl/SclBus.h"

#include "core/base/Error.h"
#include "core/devices/scl/SclSettings.h"

#include <QScopeGuard>

#include <algorithm>

namespace gustbench {
namespace {

using Kind = LinkAddress::Kind;

const QByteArray ethernetHeader("\x00\x07", 2);
const QByteArray refused("?");
/// Kept in a user register, which a drive clears at power-up.
constexpr std::int64_t homedMark = 18498;

QByteArray homeRegisterOf(const Settings& settings)
{
    return "RL" + QByteArray::number(settings.integer("home_register"));
}

Message refusalText(int code)
{
    const Messages reasons{{},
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

Message alarmText(std::uint16_t alarms)
{
    const Message names = namesOfBits(
        alarms,
        {Text::tr("position error"), Text::tr("anticlockwise limit"), Text::tr("clockwise limit"),
         Text::tr("over-temperature"), Text::tr("internal voltage"), Text::tr("over-voltage"),
         Text::tr("under-voltage"), Text::tr("over-current"), Text::tr("open winding"), Text::tr("encoder"),
         Text::tr("communication"), Text::tr("saving failed"), Text::tr("move while disabled"),
         Text::tr("overload"), Text::tr("empty program segment"), Text::tr("move while disabled")});
    return Text::tr("alarm %1 (%2).").arg(hexText(alarms), names);
}

} // namespace

QByteArray sclNumber(double value)
{
    return QByteArray::number(std::abs(value) < 5e-5 ? 0 : value, 'f', 4);
}

SclBus::SclBus(Kind kind, const Settings& settings, Messages names)
    : m_settings(settings), m_kind(kind), m_names(std::move(names))
{
    const auto count = static_cast<std::size_t>(m_names.size());
    if (kind != Kind::Serial) {
        for (std::size_t drive = 0; drive < count; ++drive) {
            m_lines.push_back({ByteLink(sclAddressOf(drive, count, kind, settings))});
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
        open(line);
    for (Drive& drive : m_drives)
        drive.failed = false;
    m_problem.clear();
    exchange([](std::size_t) { return "RV"; }, true);
    throwProblem();
    // A crash may have left shafts turning.
    const auto words = numbers([](std::size_t) { return "SC"; }, 16);
    tell([&](std::size_t drive) { return (words[drive].value_or(0) & joggingBit) != 0 ? "SK" : ""; });
    tell("IFD");
    tell("EG" + QByteArray::number(m_settings.integer("steps_per_turn")));
    for (const QString& command : listIn(m_settings, "setup_commands"))
        tell(command.toLatin1());
    throwProblem();
}

void SclBus::open(Line& line)
{
    line.link.open(m_kind == Kind::Udp ? static_cast<int>(m_settings.integer("local_port")) : 0);
}

void SclBus::close(bool allAtRest)
{
    for (const QString& command : allAtRest ? listIn(m_settings, "closing_commands") : QStringList())
        tell(command.toLatin1());
    for (Line& line : m_lines)
        line.link.close();
}

void SclBus::measureRoundTrip()
{
    // The quickest round, so that a pause of the computer does not count.
    double roundS = infinity;
    for (int round = 0; round < 5; ++round) {
        const Clock::time_point from = Clock::now();
        positions();
        throwProblem();
        roundS = std::min(roundS, Seconds(Clock::now() - from).count());
    }
    m_commandS = roundS / real(size());
}

double SclBus::loadOf(double commandsPerS) const
{
    if (m_kind != Kind::Serial)
        return commandsPerS * std::max(1 / m_settings.number("max_commands_per_s"), m_commandS.load());
    // The mean of a speed with its acknowledgement and a position with its query, at ten bits a byte.
    constexpr double bitsPerCommand = 16 * 10;
    return commandsPerS * std::max(bitsPerCommand / m_settings.number("baud"), m_commandS.load());
}

std::vector<bool> SclBus::tell(const Commands& commands)
{
    std::vector<bool> taken;
    for (const std::optional<QByteArray>& reply : exchange(commands, false))
        taken.push_back(!m_drives[taken.size()].failed && reply != refused);
    return taken;
}

void SclBus::tell(const QByteArray& command)
{
    tell([&](std::size_t) { return command; });
}

void SclBus::halt(const QByteArray& command)
{
    try {
        // Without an address it reaches all drives at once, before any dead one is waited for.
        if (m_kind == Kind::Serial)
            m_lines.front().link.send(command + '\r');
    } catch (const Error&) {
        // The line is opened again below.
    }
    for (Drive& drive : m_drives)
        drive.failed = false;
    tell(command);
    std::vector<bool> reopened(m_lines.size());
    for (std::size_t line = 0; line < m_lines.size(); ++line)
        try {
            if (!m_lines[line].link.isOpen()) {
                open(m_lines[line]);
                reopened[line] = true;
            }
        } catch (const Error& error) {
            note(line, error.message());
        }
    for (Drive& drive : m_drives)
        drive.failed = drive.failed && !reopened[drive.link];
    tell([&](std::size_t drive) { return reopened[m_drives[drive].link] ? command : QByteArray(); });
}

void SclBus::hurry(double allowedS, const std::function<void()>& exchanges)
{
    m_giveUpAt = Clock::now() + durationOf(allowedS);
    m_refuser.reset();
    const auto patientAgain = qScopeGuard([this] { m_giveUpAt.reset(); });
    exchanges();
    if (!m_refuser)
        return;
    // A drive with an alarm refuses before its turn comes to report it.
    const std::size_t refuser = *m_refuser;
    const Message refusal = takeProblem();
    const auto alarms = numbers([&](std::size_t drive) { return drive == refuser ? "AL" : ""; }, 16)[refuser];
    m_problem.clear();
    if (alarms.value_or(0) != 0)
        note(refuser, alarmText(static_cast<std::uint16_t>(*alarms)));
    else
        m_problem = refusal;
}

void SclBus::startMoves(double turnsPerS, double turnsPerS2, std::vector<double> targetSteps)
{
    // A drive that has not taken all of its move must not make an older one.
    const auto tellMoving = [&](const Commands& commands) {
        const std::vector<bool> taken = tell([&](std::size_t drive) {
            return std::isnan(targetSteps[drive]) ? QByteArray() : commands(drive);
        });
        for (std::size_t drive = 0; drive < size(); ++drive)
            targetSteps[drive] = taken[drive] ? targetSteps[drive] : undefined;
    };
    for (const QByteArray& command :
         {"AC" + sclNumber(turnsPerS2), "DE" + sclNumber(turnsPerS2), "VE" + sclNumber(turnsPerS)})
        tellMoving([&](std::size_t) { return command; });
    tellMoving(
        [&](std::size_t drive) { return "DI" + QByteArray::number(std::llround(targetSteps[drive])); });
    tellMoving([](std::size_t) { return "FP"; });
}

void SclBus::declareHome()
{
    throwProblem();
    tell("EP0");
    // A drive without an encoder refuses that.
    if (std::ranges::none_of(m_drives, &Drive::failed))
        m_problem.clear();
    tell("SP0");
    throwProblem();
    const std::vector<std::optional<double>> steps = positions();
    for (std::size_t drive = 0; drive < size(); ++drive)
        if (std::abs(steps[drive].value_or(0)) > m_settings.number("steps_per_turn") / 360)
            note(drive, Text::tr("the drive has not taken its new home."));
    throwProblem();
    if (m_settings.flag("requires_homing"))
        tell(homeRegisterOf(m_settings) + QByteArray::number(homedMark));
    throwProblem();
}

Message SclBus::firstUnhomed()
{
    if (!m_settings.flag("requires_homing"))
        return {};
    const auto marks = numbers([this](std::size_t) { return homeRegisterOf(m_settings); }, 10);
    throwProblem();
    return m_names.value(std::ranges::find_if(marks, [](const auto& mark) { return mark != homedMark; }) -
                         marks.begin());
}

std::vector<std::optional<double>> SclBus::positions()
{
    const double stepsPerCount =
        m_settings.has("encoder_counts_per_turn")
            ? m_settings.number("steps_per_turn") / m_settings.number("encoder_counts_per_turn")
            : 1;
    std::vector<std::optional<double>> steps;
    for (const auto& counts : numbers([](std::size_t) { return "IP"; }, 10))
        steps.push_back(counts ? std::optional(static_cast<double>(*counts) * stepsPerCount) : std::nullopt);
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
            note(drive, alarmText(static_cast<std::uint16_t>(*alarms[drive])));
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

bool SclBus::givenUp()
{
    if (m_giveUpAt && m_problem.isEmpty() && Clock::now() > *m_giveUpAt)
        m_problem = Text::tr(
            "The drives answered too slowly for their speeds to be kept up to date (“max_stall_s”).");
    return m_giveUpAt && !m_problem.isEmpty();
}

void SclBus::note(std::size_t drive, const Message& problem)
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
                    !command.isEmpty() && !m_drives[drive].failed && !replies[drive] && !givenUp())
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
            const Clock::time_point deadline =
                std::min(Clock::now() + timeout, m_giveUpAt.value_or(Clock::time_point::max()));
            forEach(from, expectsReply ? from + together : from,
                    [&](std::size_t drive, const QByteArray& command) {
                        replies[drive] = await(drive, command, query, deadline);
                        if (!replies[drive] && triesLeft == 0 && !givenUp())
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
        // No reply is that long, and a line that babbles must not fill the memory.
        line.pending = line.pending.right(4096);
        for (qsizetype end = 0; (end = line.pending.indexOf('\r')) >= 0;) {
            const QByteArray whole = line.pending.left(end);
            line.pending.remove(0, end + 1);
            const QByteArray reply =
                whole.startsWith(prefix) ? whole.mid(prefix.size()).split('{').front() : "";
            if (reply.startsWith('?')) {
                note(drive, Text::tr("“%1” was refused: %2.")
                                .arg(QString::fromLatin1(command), refusalText(reply.mid(1).toInt())));
                m_refuser = drive;
                return refused;
            }
            if (query ? reply.startsWith(command + '=') : reply == "%" || reply == "*")
                return reply.mid(command.size() + 1);
        }
    }
    return {};
}

} // namespace gustbench
