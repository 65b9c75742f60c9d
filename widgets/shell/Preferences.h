#pragma once

#include "widgets/common/Theme.h"

#include <QStringList>

class QMainWindow;

/// What the program remembers from one start to the next.
namespace gustbench::preferences {

/// Those that still exist, the latest first.
QStringList recentPaths();
void addRecentPath(const QString& path);

Theme::Mode theme();
void setTheme(Theme::Mode mode);

/// The window's place and size, and those of its named splitters.
void saveLayout(const QMainWindow& window);
void restoreLayout(QMainWindow& window);

} // namespace gustbench::preferences
