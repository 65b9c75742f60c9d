#pragma once

#include "widgets/shell/Workspaces.h"

#include <QMainWindow>

namespace gustbench {

class Banner;
class ManualWindow;
class Menus;
class Opener;
class StartPage;

/// Holds the menus, the side rail, the start page or the workspaces, and the status bar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    Opener& opener() const { return *m_opener; }
    Workspaces& workspaces() const { return *m_workspaces; }
    void showWorkspace(Workspace workspace);
    void showStartPage();
    /// A page of the manual, with or without `#heading`.
    void showManual(const QString& place);
    /// Opens the campaign and the workspace of the last time, if the settings allow it.
    void resume();

    /// Whether all that it shows is computed and drawn.
    bool settled() const;
    /// Stops the rig without asking, and closes once the data are saved.
    void shutDown();
    /// Closes as usual, and leaves it to the caller of the event loop to start again.
    void restart();
    bool wantsRestart() const { return m_wantsRestart; }

signals:
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void showCampaign();
    void takeDropped(const QStringList& paths);
    /// False if a device has not confirmed the stop for which the closing has waited.
    bool mayEndAfterStop();

    Workspaces* m_workspaces;
    Banner* m_banner;
    Opener* m_opener;
    QStackedWidget* m_pages;
    StartPage* m_start;
    Menus* m_menus;
    ManualWindow* m_manual = nullptr;
    bool m_closing = false;
    bool m_wantsRestart = false;
};

} // namespace gustbench
