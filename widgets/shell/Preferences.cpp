#include "widgets/shell/Preferences.h"

#include <QFileInfo>
#include <QMainWindow>
#include <QSettings>
#include <QSplitter>

namespace gustbench::preferences {

QStringList recentPaths()
{
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentPath(const QString& path)
{
    constexpr int most = 10;
    QStringList paths =
        QStringList{QFileInfo(path).absoluteFilePath()} + QSettings().value("recent").toStringList();
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, most));
}

void clearRecentPaths()
{
    QSettings().remove("recent");
}

QString colours()
{
    return QSettings().value("colours", "system").toString();
}

void setColours(const QString& key)
{
    QSettings().setValue("colours", key);
}

Theme::Mode theme()
{
    const QString key = colours();
    return key == u"dark" ? Theme::Mode::Dark : key == u"light" ? Theme::Mode::Light : Theme::systemMode();
}

Place lastPlace()
{
    const QSettings settings;
    return {settings.value("last/campaign").toString(), settings.value("last/workspace", -1).toInt()};
}

void setLastPlace(const Place& place)
{
    QSettings settings;
    settings.setValue("last/campaign", place.campaign);
    settings.setValue("last/workspace", place.workspace);
}

bool resumes()
{
    return QSettings().value("resume", true).toBool();
}

void setResumes(bool resumes)
{
    QSettings().setValue("resume", resumes);
}

QByteArray lastRig()
{
    return QSettings().value("last/rig").toByteArray();
}

void setLastRig(const QByteArray& state)
{
    QSettings().setValue("last/rig", state);
}

void saveGeometry(const QMainWindow& window)
{
    QSettings().setValue("layout/window", window.saveGeometry());
}

void restoreLayout(QMainWindow& window)
{
    const QSettings settings;
    window.restoreGeometry(settings.value("layout/window").toByteArray());
    for (QSplitter* splitter : window.findChildren<QSplitter*>()) {
        if (splitter->objectName().isEmpty())
            continue;
        const QString key = "layout/" + splitter->objectName();
        // As after a drag, the workspace stops placing this splitter by itself.
        if (splitter->restoreState(settings.value(key).toByteArray()))
            emit splitter->splitterMoved(splitter->sizes().front(), 1);
        QObject::connect(splitter, &QSplitter::splitterMoved, splitter,
                         [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    }
}

} // namespace gustbench::preferences
