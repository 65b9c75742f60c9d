#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace gustbench {
class MainWindow;
}

namespace gustbench::test {

/// Gets the name of a view and the window that shows it, once all in it is computed and drawn.
using Visit = std::function<void(const QString& view, QWidget& window)>;

void settle(const MainWindow& window);

/// Every tab of Design, Run and Rig.
void tourTunnel(MainWindow& window, const Visit& visit);
/// Every tab of those of Inspect's analyses that `wanted` names, or else of all, for the selected rows.
void tourAnalyses(MainWindow& window, const QString& prefix, const Visit& visit,
                  const QStringList& wanted = {});
/// Overlay, ratio, pool and trend of the table's last two rows, and the analysis that compares them.
void tourComparisons(MainWindow& window, const Visit& visit);
/// Each step of “Use my own tunnel”, in a new campaign inside `folder`. It ends on the simulated rig.
void tourOwnTunnel(MainWindow& window, const QString& folder, const Visit& visit);
/// The dialogs and the manual. `dataFile` is for the import dialog.
void tourDialogs(MainWindow& window, const QString& dataFile, const Visit& visit);

} // namespace gustbench::test
