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

Theme::Mode theme()
{
    const QVariant dark = QSettings().value("dark");
    if (!dark.isValid())
        return Theme::systemMode();
    return dark.toBool() ? Theme::Mode::Dark : Theme::Mode::Light;
}

void setTheme(Theme::Mode mode)
{
    QSettings().setValue("dark", mode == Theme::Mode::Dark);
}

void saveLayout(const QMainWindow& window)
{
    QSettings settings;
    settings.setValue("layout/window", window.saveGeometry());
    for (const QSplitter* splitter : window.findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty() && splitter->testAttribute(Qt::WA_Resized))
            settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
}

void restoreLayout(QMainWindow& window)
{
    const QSettings settings;
    window.restoreGeometry(settings.value("layout/window").toByteArray());
    for (QSplitter* splitter : window.findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
}

} // namespace gustbench::preferences
