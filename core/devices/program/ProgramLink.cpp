#include "core/devices/program/ProgramLink.h"

#include "core/base/Error.h"
#include "core/devices/common/Diagnostics.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QProcess>

#include <algorithm>
#include <cmath>
#include <thread>

namespace gustbench {
namespace {

constexpr int protocolVersion = 1;
constexpr qsizetype longestLineBytes = 16 << 20;
/// Of what a program says, so much goes into a message.
constexpr qsizetype quotedLength = 200;

} // namespace

Schema ProgramLink::schema(bool started)
{
    const Schema start{
        Parameter::of(Parameter::Type::File, "program", Text::tr("Program"))
            .explained(Text::tr("Every connection starts it with your rights, also before arming.")),
        textParameter("arguments", Text::tr("Arguments")),
        textParameter("interpreter", Text::tr("Interpreter"))
            .explained(Text::tr("Without one, python3 runs a .py file, and any other file runs by itself."))};
    const auto seconds = [](const QString& key, const Message& label, double fallback) {
        return Parameter::number(key, label, "s").within(0.1, 600).byDefault(fallback).folded();
    };
    return (started ? start : networkSchema(7780)) +
           Schema{timeoutParameter(1), seconds("hello_timeout_s", Text::tr("Wait for the greeting"), 10),
                  seconds("run_down_s", Text::tr("Wait for the drive to slow down"), 3),
                  seconds("watchdog_s", Text::tr("Silence after which the program stops the device"), 2)};
}

QStringList ProgramLink::commandOf(const Settings& settings)
{
    if (settings.text("driver") != startedKey || settings.text("program").isEmpty())
        return {};
    const QString path = QFileInfo(settings.text("program")).absoluteFilePath();
    QStringList words{settings.text("interpreter").trimmed()};
    if (words.front().isEmpty())
        words = path.endsWith(".py") ? QStringList{"python3"} : QStringList();
    return words << path << QProcess::splitCommand(settings.text("arguments"));
}

ProgramLink::ProgramLink(DeviceRole role, const Settings& settings) : m_role(role), m_settings(settings)
{
    if (settings.text("driver") == tcpKey)
        m_tcp.emplace(LinkAddress::from(LinkAddress::Kind::Tcp, settings));
}

void ProgramLink::open()
{
    close();
    if (m_tcp) {
        m_tcp->open();
    } else {
        const QStringList words = commandOf(m_settings);
        if (words.isEmpty())
            throw Error(Text::tr("No program is set (“program”)."));
        const QFileInfo file(m_settings.text("program"));
        if (!file.isFile())
            fail(Text::tr("there is no such program."));
        if (!m_lock)
            m_lock = std::make_unique<DeviceLock>("program " + file.canonicalFilePath() + u' ' +
                                                      m_settings.text("arguments").simplified(),
                                                  file.filePath());
        withChild([&] {
            m_child =
                std::make_unique<ChildProgram>(words, file.absolutePath(), m_settings.number("timeout_s"));
        });
    }
    m_sound = true;
    const QString role = Rig::keyOf(m_role);
    const QJsonObject reply = askWithin(
        m_settings.number("hello_timeout_s"), "hello",
        {{"protocol", protocolVersion}, {"role", role}, {"watchdog_s", m_settings.number("watchdog_s")}});
    m_sound = reply["protocol"] == protocolVersion && reply["role"] == role;
    if (!m_sound)
        fail(Text::tr("the program must greet with the role “%1” and the protocol %2, not with “%3” and %4.")
                 .arg(role, QString::number(protocolVersion), reply["role"].toString().left(quotedLength),
                      QString::number(reply["protocol"].toDouble())));
    m_deviceName = reply["name"].toString().left(quotedLength).simplified();
    m_pretends = reply["simulated"].toBool();
}

void ProgramLink::close()
{
    m_sound = m_awaitsReply = false;
    m_received.clear();
    m_child.reset();
    if (m_tcp)
        m_tcp->close();
}

QJsonObject ProgramLink::ask(const QString& request, const QJsonObject& values)
{
    return askWithin(m_settings.number("timeout_s"), request, values);
}

QJsonObject ProgramLink::askWithin(double timeoutS, const QString& request, const QJsonObject& values)
{
    const auto awaitReply = [this] {
        for (;;)
            if (const std::optional<QJsonObject> reply = replyUntil(m_postedAt + durationOf(m_timeoutS)))
                return *reply;
    };
    if (m_awaitsReply && m_sound)
        awaitReply();
    post(request, values);
    m_timeoutS = timeoutS;
    return awaitReply();
}

void ProgramLink::post(const QString& request, QJsonObject values)
{
    if (!m_sound)
        fail(Text::tr("the link is lost."));
    values["id"] = ++m_id;
    values["do"] = m_request = request;
    const QByteArray line = QJsonDocument(values).toJson(QJsonDocument::Compact) + '\n';
    m_sound = false;
    if (m_tcp)
        m_tcp->send(line);
    else
        withChild([&] {
            noteTraffic(WireKind::Bytes, m_settings.text("program"), WireDirection::Sent, line);
            m_child->send(line);
        });
    m_sound = m_awaitsReply = true;
    m_postedAt = Clock::now();
    m_timeoutS = m_settings.number("timeout_s");
}

std::optional<QJsonObject> ProgramLink::takeReply()
{
    return replyUntil(Clock::now());
}

std::optional<QJsonObject> ProgramLink::replyUntil(Clock::time_point deadline)
{
    if (!m_sound)
        fail(Text::tr("the link is lost."));
    // Asked first, so that a stall of this computer does not pass for the program's silence.
    const bool late = Clock::now() > m_postedAt + durationOf(m_timeoutS);
    m_sound = false;
    if (m_tcp)
        m_received += m_tcp->receive(deadline);
    else
        withChild([&] {
            const QByteArray bytes = m_child->receive(deadline);
            noteTraffic(WireKind::Bytes, m_settings.text("program"), WireDirection::Received, bytes);
            m_received += bytes;
        });
    std::optional<QJsonObject> reply = nextReply();
    if (!reply && late)
        fail(Text::tr("no reply to “%1” within %2.").arg(m_request, formatQuantity(m_timeoutS, "s")));
    m_sound = true;
    m_awaitsReply = !reply;
    if (const QJsonValue error = reply ? reply->value("error") : QJsonValue();
        !error.isNull() && !error.isUndefined())
        fail(
            Text::tr("“%1” has failed: %2").arg(m_request, error.toString().left(quotedLength).simplified()));
    return reply;
}

std::optional<QJsonObject> ProgramLink::nextReply()
{
    if (m_received.size() > longestLineBytes)
        fail(Text::tr("the program sends more than it was asked for."));
    const qsizetype end = m_received.indexOf('\n');
    if (end < 0)
        return {};
    const QByteArray line = m_received.left(end);
    m_received.remove(0, end + 1);
    QJsonObject reply = QJsonDocument::fromJson(line).object();
    if (reply.value("id").toInteger() != m_id)
        fail(Text::tr("this is no reply to “%1”: %2")
                 .arg(m_request, QString::fromUtf8(line.left(quotedLength)).simplified()));
    return reply;
}

/// A large fan takes a minute, so this waits for as long as a reported speed keeps falling.
void ProgramLink::stop()
{
    constexpr double noticeableFall = 0.001;
    const double runDownS = m_settings.number("run_down_s");
    double lowest = infinity;
    for (auto end = Clock::now() + durationOf(runDownS);;) {
        const bool late = Clock::now() > end;
        const QJsonObject reply = askWithin(std::max(runDownS, m_settings.number("timeout_s")), "stop");
        if (flagIn(reply, "stopped"))
            return;
        if (const double speed = std::abs(reply["speed"].toDouble(infinity));
            speed < lowest - noticeableFall) {
            lowest = speed;
            end = Clock::now() + durationOf(runDownS);
        } else if (late) {
            fail(Text::tr("the program still reports that the device is running."));
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
}

void ProgramLink::stopOrReopen()
{
    try {
        stop();
    } catch (const Error&) {
        open();
        stop();
    }
}

double ProgramLink::numberIn(const QJsonObject& reply, const QString& key) const
{
    if (!reply[key].isDouble())
        refuseValue(key);
    return reply[key].toDouble();
}

bool ProgramLink::flagIn(const QJsonObject& reply, const QString& key) const
{
    if (!reply[key].isBool())
        refuseValue(key);
    return reply[key].toBool();
}

void ProgramLink::refuseValue(const QString& key) const
{
    fail(Text::tr("the reply to “%1” has no valid “%2”.").arg(m_request, key));
}

void ProgramLink::fail(const Message& cause) const
{
    throw Error((m_tcp ? m_tcp->address().text() : m_settings.text("program")) + ": " + cause);
}

void ProgramLink::withChild(const std::function<void()>& step) const
{
    try {
        step();
    } catch (const Error& error) {
        fail(error.message());
    }
}

} // namespace gustbench
