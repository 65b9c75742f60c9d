#include "widgets/shell/SettingsFile.h"

#include <QDataStream>
#include <QFileDevice>
#include <QFileInfo>
#include <QTimer>

#include <chrono>

namespace gustbench {
namespace {

bool readSettings(QIODevice& device, QSettings::SettingsMap& values)
{
    QDataStream stream(&device);
    stream.setVersion(QDataStream::Qt_6_4);
    stream >> values;
    return stream.status() == QDataStream::Ok;
}

/// Flushes the file itself, because QSaveFile would replace the old one even if that fails.
bool writeSettings(QIODevice& device, const QSettings::SettingsMap& values)
{
    QDataStream stream(&device);
    stream.setVersion(QDataStream::Qt_6_4);
    stream << values;
    auto* file = qobject_cast<QFileDevice*>(&device);
    return stream.status() == QDataStream::Ok && file && file->flush();
}

} // namespace

void useCheckedSettingsFile()
{
    static const QSettings::Format format =
        QSettings::registerFormat("settings", readSettings, writeSettings);
    QSettings::setDefaultFormat(QSettings::NativeFormat);
    const QSettings earlier;
    QSettings::setDefaultFormat(format);
    QSettings settings;
    if (!QFileInfo::exists(settings.fileName()))
        for (const QString& key : earlier.allKeys())
            settings.setValue(key, earlier.value(key));
}

SettingsWatch::SettingsWatch(QObject* parent) : QObject(parent)
{
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &SettingsWatch::check);
    timer->start(std::chrono::seconds(1));
}

void SettingsWatch::check()
{
    // A new one each time, because a QSettings never forgets an error.
    QSettings settings;
    settings.sync();
    const bool failedBefore = std::exchange(m_failing, settings.status() == QSettings::AccessError);
    if (m_failing && !failedBefore)
        emit failed(
            tr("%1: your settings cannot be saved, and the earlier ones stay. The disk may be full, or "
               "the folder may be read-only.")
                .arg(settings.fileName()));
}

} // namespace gustbench
