#pragma once

#include "widgets/shell/Workspaces.h"

class QMenu;

namespace gustbench {

class Banner;
class Task;

/// Opens and creates campaigns, and sends files to the workspace that they belong in.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(Workspaces& workspaces, Banner& banner, QWidget* window);

    QList<QAction*> startActions() const
    {
        return {m_try, m_openCampaign, m_openFiles, m_newCampaign, m_demo};
    }
    QList<QAction*> menuActions() const;
    Task* task() const { return m_task; }
    bool busy() const;

    /// A campaign, a recipe, or run and data files. False, with the cause in the banner, if one is missing
    /// or is a folder but no campaign.
    bool open(const QStringList& paths);
    /// With none open, opens the program's own campaign for trying things out.
    void ensureCampaign();
    void makeDemo(const QString& folder);

signals:
    void showRequested(gustbench::Workspace workspace);
    void campaignChanged();

private:
    QAction* addAction(const QString& name, const QString& icon, const QString& text,
                       const QString& explanation, const std::function<void()>& action);
    bool openCampaign(const QString& folder, bool create);
    void recover();
    void askForCampaign();
    QString askForNewFolder(const QString& title, const QString& suggestion);
    QStringList askForFiles();
    void fillRecentMenu();

    Workspaces& m_workspaces;
    Banner& m_banner;
    QWidget* m_window;
    Task* m_task;
    QMenu* m_recent;
    QAction* m_try;
    QAction* m_openCampaign;
    QAction* m_openFiles;
    QAction* m_importFiles;
    QAction* m_newCampaign;
    QAction* m_demo;
};

} // namespace gustbench
