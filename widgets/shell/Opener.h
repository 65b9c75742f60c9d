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

    QAction* ownTunnelAction() const { return m_ownTunnel; }
    QList<QAction*> trialActions() const { return {m_try, m_gust, m_powerCurve, m_demo}; }
    QList<QAction*> workActions() const { return {m_openFiles, m_openCampaign, m_newCampaign}; }
    QList<QAction*> fileActions() const;
    QList<QAction*> campaignActions() const { return {m_recover, m_showFolder, m_demo, m_close}; }
    Task* task() const { return m_task; }
    bool busy() const;

    /// A campaign, a recipe, or run and data files. False, with the cause in the banner, if one is missing
    /// or is a folder but no campaign.
    bool open(const QStringList& paths);
    /// The same, but while a table waits, data files are its recording.
    void drop(const QStringList& paths);
    /// With none open, opens the program's own campaign for trying things out.
    void ensureCampaign();
    /// False, with the cause in the banner, if it cannot be opened.
    bool openCampaign(const QString& folder, bool create);
    void makeDemo(const QString& folder);

signals:
    void showRequested(gustbench::Workspace workspace);
    void campaignChanged();
    void campaignClosed();

private:
    QAction* addAction(const QString& name, const QString& icon, const QString& text,
                       const QString& explanation, const std::function<void()>& action);
    void addOwnTunnelAction();
    void addTrialActions();
    void addOpeningActions();
    void addCampaignActions();
    bool tryOut(const QString& example);
    bool mayChangeCampaign();
    void updateActions();
    void recover();
    QString askForCampaign();
    QString askForNewFolder(const QString& title, const QString& suggestion);
    QStringList askForFiles();
    void fillRecentMenu();

    Workspaces& m_workspaces;
    Banner& m_banner;
    QWidget* m_window;
    Task* m_task;
    QMenu* m_recent;
    QAction* m_ownTunnel = nullptr;
    QAction* m_try = nullptr;
    QAction* m_gust = nullptr;
    QAction* m_powerCurve = nullptr;
    QAction* m_demo = nullptr;
    QAction* m_openCampaign = nullptr;
    QAction* m_openFiles = nullptr;
    QAction* m_importFiles = nullptr;
    QAction* m_newCampaign = nullptr;
    QAction* m_recover = nullptr;
    QAction* m_showFolder = nullptr;
    QAction* m_close = nullptr;
};

} // namespace gustbench
