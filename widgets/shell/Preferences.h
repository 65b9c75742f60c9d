#pragma once

#include "widgets/common/Theme.h"

#include <QStringList>

class QMainWindow;

/// What the program remembers from one start to the next.
namespace gustbench::preferences {

/// Those that still exist, the latest first.
QStringList recentPaths();
void addRecentPath(const QString& path);
void clearRecentPaths();

/// `system`, `light` or `dark`, and what that comes to.
QString colours();
void setColours(const QString& key);
Theme::Mode theme();

/// Where the user has left off.
struct Place {
    QString campaign; ///< empty for none
    int workspace = -1;
};
Place lastPlace();
void setLastPlace(const Place& place);
bool resumes();
void setResumes(bool resumes);

/// What RigWorkspace::saveState() gave.
QByteArray lastRig();
void setLastRig(const QByteArray& state);

void saveGeometry(const QMainWindow& window);
/// The window's place and size, and those of its named splitters, which are saved from then on as they move.
void restoreLayout(QMainWindow& window);

} // namespace gustbench::preferences
