#pragma once

#include "widgets/shell/Workspaces.h"

#include <QMainWindow>

class QLabel;
class QPushButton;

namespace gustbench {

class Banner;
class ManualWindow;
class Opener;

/// Menus, side rail, workspaces and status bar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    Opener& opener() const { return *m_opener; }
    Workspaces& workspaces() const { return *m_workspaces; }
    void showWorkspace(Workspace workspace);
    /// Whether all that it shows is computed and drawn.
    bool settled() const;
    /// Stops the rig without asking, and closes once the data are saved.
    void shutDown();

signals:
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void createFileMenu();
    void createViewMenu();
    void createOtherMenus();
    void createStatusBar();
    void showCampaign();
    void showRigInUse(bool inUse);
    void showManual();

    Workspaces* m_workspaces;
    Banner* m_banner;
    Opener* m_opener;
    QStackedWidget* m_pages;
    QList<QAction*> m_workspaceActions;
    QAction* m_help = nullptr;
    QLabel* m_rigLabel = nullptr;
    QPushButton* m_stop = nullptr;
    ManualWindow* m_manual = nullptr;
    bool m_closing = false;
};

} // namespace gustbench
