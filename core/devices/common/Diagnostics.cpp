#include "core/devices/common/Diagnostics.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Version.h"
#include "core/devices/Rig.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QLoggingCategory>
#include <QStandardPaths>
#include <QSysInfo>

#include <algorithm>
#include <array>
#include <chrono>
#include <deque>
#include <mutex>
#include <optional>
#include <utility>

namespace gustbench {
namespace {

using WallClock = std::chrono::system_clock;

struct WireMessage {
    WallClock::time_point time;
    QString address;
    WireDirection direction = WireDirection::Sent;
    qsizetype size = 0;
    std::array<char, 64> beginning{};
};

struct Fault {
    WallClock::time_point time;
    QString cause;
    std::deque<WireMessage> traffic;
};

thread_local std::deque<WireMessage> recentTraffic;
thread_local QByteArray driverCategoryName; ///< the category only points to it
thread_local std::optional<QLoggingCategory> driverCategory;
std::mutex faultsMutex;
std::vector<Fault> unsavedFaults;

const QLoggingCategory& categoryOf(WireKind kind)
{
    static const std::array categories{QLoggingCategory("gustbench.wire.bytes", QtInfoMsg),
                                       QLoggingCategory("gustbench.wire.modbus", QtInfoMsg),
                                       QLoggingCategory("gustbench.wire.can", QtInfoMsg),
                                       QLoggingCategory("gustbench.wire.daqmx", QtInfoMsg)};
    return categories.at(static_cast<std::size_t>(kind));
}

QString textOf(WallClock::time_point time, const char* format = "yyyy-MM-ddTHH:mm:ss.zzzZ")
{
    const auto sinceMs = std::chrono::duration_cast<std::chrono::milliseconds>(time.time_since_epoch());
    return QDateTime::fromMSecsSinceEpoch(sinceMs.count(), Qt::UTC).toString(format);
}

/// A device's text as it is, and anything else in hexadecimal.
QString lineOf(const WireMessage& message)
{
    QByteArray bytes(message.beginning.data(), std::min<qsizetype>(message.size, message.beginning.size()));
    const bool isText = std::ranges::all_of(
        bytes, [](char byte) { return (byte >= ' ' && byte <= '~') || byte == '\r' || byte == '\n'; });
    const QString more =
        message.size > bytes.size() ? QString(" ... (%1 bytes)").arg(message.size) : QString();
    return textOf(message.time) + u' ' + message.address +
           (message.direction == WireDirection::Sent ? " > " : " < ") +
           QString::fromLatin1(isText ? '"' + bytes.replace('\r', "\\r").replace('\n', "\\n") + '"'
                                      : bytes.toHex(' ')) +
           more;
}

/// The window's folder, for the command line too.
QString diagnosticsFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/Gustbench/Gustbench/diagnostics";
}

QFileInfoList faultFilesNewestFirst()
{
    return QDir(diagnosticsFolder()).entryInfoList({"fault-*.txt"}, QDir::Files, QDir::Name | QDir::Reversed);
}

} // namespace

void logThisThreadAs(const QString& driver)
{
    driverCategory.reset();
    driverCategoryName = "gustbench.driver." + driver.toUtf8();
    driverCategory.emplace(driverCategoryName.constData(), QtInfoMsg);
}

void noteTraffic(WireKind kind, const QString& address, WireDirection direction, QByteArrayView bytes)
{
    constexpr std::chrono::seconds remembered(5);
    constexpr std::size_t mostMessages = 20000;
    if (bytes.isEmpty())
        return;
    WireMessage& message =
        recentTraffic.emplace_back(WireMessage{WallClock::now(), address, direction, bytes.size()});
    std::copy_n(bytes.data(), std::min<qsizetype>(bytes.size(), message.beginning.size()),
                message.beginning.begin());
    const QLoggingCategory& category =
        driverCategory && driverCategory->isDebugEnabled() ? *driverCategory : categoryOf(kind);
    qCDebug(category).noquote() << lineOf(message);
    while (recentTraffic.size() > mostMessages || recentTraffic.front().time < message.time - remembered)
        recentTraffic.pop_front();
}

void keepTrafficOfFault(const QString& fault)
{
    // The first faults are the cause of the others, as when a stop is tried again and again.
    constexpr std::size_t mostFaults = 16;
    if (driverCategory)
        qCDebug((*driverCategory)).noquote() << "FAULT" << fault;
    Fault kept{WallClock::now(), fault, std::exchange(recentTraffic, {})};
    const std::scoped_lock lock(faultsMutex);
    if (unsavedFaults.size() < mostFaults)
        unsavedFaults.push_back(std::move(kept));
}

void saveFaultTraffic()
{
    constexpr qsizetype mostFiles = 20;
    std::unique_lock lock(faultsMutex);
    const std::vector<Fault> faults = std::exchange(unsavedFaults, {});
    lock.unlock();
    if (faults.empty())
        return;
    QString text;
    for (const Fault& fault : faults) {
        for (const WireMessage& message : fault.traffic)
            text += lineOf(message) + u'\n';
        text += textOf(fault.time) + " FAULT " + fault.cause + u'\n';
    }
    try {
        createFolder(diagnosticsFolder());
        writeWholeFile(QString("%1/fault-%2-%3.txt")
                           .arg(diagnosticsFolder(), textOf(faults.front().time, "yyyy-MM-ddTHHmmsszzzZ"),
                                QString::number(QCoreApplication::applicationPid())),
                       text.toUtf8());
    } catch (const Error&) {
        return; // the fault itself has been reported, and the run's data matter more
    }
    for (const QFileInfo& old : faultFilesNewestFirst().mid(mostFiles))
        QFile::remove(old.filePath());
}

QString supportReport(const Rig& rig)
{
    constexpr qsizetype mostFiles = 3;
    saveFaultTraffic();
    QString text =
        QString("Gustbench %1\nQt %2\n%3, kernel %4, %5\n%6\n\n=== rig\n")
            .arg(programVersion(), qVersion(), QSysInfo::prettyProductName(), QSysInfo::kernelVersion(),
                 QSysInfo::currentCpuArchitecture(), textOf(WallClock::now())) +
        QString::fromUtf8(jsonText(rig.toJson()));
    for (const QFileInfo& file : faultFilesNewestFirst().mid(0, mostFiles))
        text += "\n=== " + file.fileName() + u'\n' + QString::fromUtf8(readWholeFile(file.filePath()));
    return text;
}

} // namespace gustbench
