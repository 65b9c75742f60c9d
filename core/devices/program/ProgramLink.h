#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/devices/common/ByteLink.h"
#include "core/devices/common/DeviceThread.h"
#include "core/devices/program/ChildProgram.h"

#include <QJsonObject>

#include <memory>
#include <optional>

namespace gustbench {

/// Requests to a lab's own program and its replies, as resources/docs/programs.md describes them. Open, use
/// and close it on one thread. Every failure throws an Error that starts with the program or its address.
class ProgramLink {
public:
    static constexpr auto startedKey = "program";
    static constexpr auto tcpKey = "program-tcp";

    /// The keys of the driver that starts the program, or of the one that reaches it by TCP.
    static Schema schema(bool started);
    /// The program and its arguments; empty for one that is reached by TCP, or not named yet.
    static QStringList commandOf(const Settings& settings);

    /// It starts nothing.
    ProgramLink(DeviceRole role, const Settings& settings);

    /// Starts or reaches the program, and greets it.
    void open();
    void close();
    /// What the program calls its device.
    const QString& deviceName() const { return m_deviceName; }
    /// Whether the program has greeted as one with no hardware behind it.
    bool pretends() const { return m_pretends; }
    const Settings& settings() const { return m_settings; }

    /// Gives the reply. Throws if that holds an error, or is late.
    QJsonObject ask(const QString& request, const QJsonObject& values = {});
    /// ask() in two halves, for a caller that must not wait.
    void post(const QString& request, QJsonObject values = {});
    std::optional<QJsonObject> takeReply();
    bool awaitsReply() const { return m_awaitsReply; }
    /// False once the program has ended, fallen silent or broken the protocol. Only open() helps then.
    bool sound() const { return m_sound; }

    /// Returns once the program reports that its device has stopped.
    void stop();
    /// The same, but if that fails it starts or reaches the program anew and asks again.
    void stopOrReopen();

    /// These throw unless the reply has such a value.
    double numberIn(const QJsonObject& reply, const QString& key) const;
    bool flagIn(const QJsonObject& reply, const QString& key) const;
    [[noreturn]] void refuseValue(const QString& key) const;
    [[noreturn]] void fail(const Message& cause) const;

private:
    QJsonObject askWithin(double timeoutS, const QString& request, const QJsonObject& values = {});
    std::optional<QJsonObject> replyUntil(Clock::time_point deadline);
    std::optional<QJsonObject> nextReply();
    /// Runs `step` on the program that we start, and puts its name before an error.
    void withChild(const std::function<void()>& step) const;

    const DeviceRole m_role;
    const Settings m_settings;
    std::optional<ByteLink> m_tcp;
    std::unique_ptr<DeviceLock> m_lock; ///< from the first start on, also while the program is down
    std::unique_ptr<ChildProgram> m_child;
    QString m_deviceName;
    QByteArray m_received;
    QString m_request; ///< the last one
    qint64 m_id = 0;   ///< of the last request
    Clock::time_point m_postedAt;
    double m_timeoutS = 0; ///< for the last request
    bool m_awaitsReply = false;
    bool m_sound = false;
    bool m_pretends = false;
};

} // namespace gustbench
