#pragma once

#include <QStringList>

namespace gustbench {
class MainWindow;
}

// What someone does at the window, whose tunnel is that of the test lab's seed 3.

namespace gustbench::test {

/// Clicks, and waits for the work that follows.
void press(MainWindow& window, const QString& name);
/// The same for a button that asks first.
void pressAndConfirm(MainWindow& window, const QString& name);
void typeDataSheet(MainWindow& window);
/// As a file manager does it.
void dropFiles(MainWindow& window, const QStringList& paths);
/// Has the lab play the table that waits, and gives `path`, which then holds the recording.
QString recordTable(MainWindow& window, const QString& path);

} // namespace gustbench::test
