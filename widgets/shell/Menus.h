#pragma once

#include <QMenuBar>

namespace gustbench {

class MainWindow;

/// The window's menus and their keys.
class Menus : public QMenuBar {
    Q_OBJECT

public:
    explicit Menus(MainWindow& window);

    /// In the order of Workspace.
    const QList<QAction*>& workspaceActions() const { return m_workspaceActions; }
    QAction* manualAction() const { return m_manual; }

private:
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addCampaignMenu();
    void addTunnelMenu();
    void addHelpMenu();

    MainWindow& m_window;
    QList<QAction*> m_workspaceActions;
    QAction* m_manual = nullptr;
};

} // namespace gustbench
