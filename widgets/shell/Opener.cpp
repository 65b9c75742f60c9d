#include "widgets/shell/Opener.h"

#include "core/base/Error.h"
#include "core/run/Tunnel.h"
#include "core/run/design/Demo.h"
#include "core/storage/Campaign.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/Preferences.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QMenu>
#include <QStandardPaths>
#include <QUrl>

#include <algorithm>

namespace gustbench {
namespace {

QString lastFolder()
{
    const QStringList recent = preferences::recentPaths();
    return recent.isEmpty() ? QDir::homePath() : QFileInfo(recent.front()).path();
}

QString tryOutFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/Try-out";
}

} // namespace

Opener::Opener(Workspaces& workspaces, Banner& banner, QWidget* window)
    : QObject(window), m_workspaces(workspaces), m_banner(banner), m_window(window), m_task(new Task(this)),
      m_recent(new QMenu(tr("Open re&cent"), window))
{
    addOwnTunnelAction();
    addTrialActions();
    addOpeningActions();
    addCampaignActions();
    updateActions();

    connect(this, &Opener::campaignChanged, this, &Opener::updateActions);
    connect(m_task, &Task::busyChanged, this, &Opener::updateActions);
    connect(&workspaces.design().recipeActions(), &RecipeActions::fileUsed, this,
            &preferences::addRecentPath);
    connect(m_recent, &QMenu::aboutToShow, this, &Opener::fillRecentMenu);
    connect(m_task, &Task::failed, &m_banner, &Banner::showError);
    connect(m_task, &Task::busyChanged, &workspaces.inspect(), &InspectWorkspace::refresh);
    connect(&workspaces.inspect(), &InspectWorkspace::openCampaignRequested, m_openCampaign,
            &QAction::trigger);
    connect(&workspaces.inspect(), &InspectWorkspace::openFilesRequested, m_openFiles, &QAction::trigger);
}

void Opener::addOwnTunnelAction()
{
    m_ownTunnel =
        addAction("ownTunnel", "table", tr("Use my own tunnel"),
                  tr("Calibrate your grid and teach it a gust, with your own controller and recorder."),
                  [this] { emit showRequested(Workspace::OwnTunnel); });
    OwnTunnelPage* page = &m_workspaces.ownTunnel();
    const auto workIn = [this, page](const QString& folder, bool create) {
        if (!folder.isEmpty() && openCampaign(folder, create))
            page->confirmCampaign();
    };
    connect(page, &OwnTunnelPage::newCampaignRequested, this,
            [this, workIn] { workIn(askForNewFolder(tr("New campaign"), tr("campaign")), true); });
    connect(page, &OwnTunnelPage::openCampaignRequested, this,
            [this, workIn] { workIn(askForCampaign(), false); });
}

void Opener::addTrialActions()
{
    m_try = addAction("try", "play", tr("Try the simulated tunnel"),
                      tr("Design a wind, run it and watch it, without hardware."), [this] { tryOut({}); });
    m_gust = addAction("tryGust", "design", tr("Learn a gust"),
                       tr("See a fast gust come out damped, and let the grid learn it."),
                       [this] { tryOut("04-gust-fast"); });
    m_powerCurve =
        addAction("tryPowerCurve", "run", tr("Watch a power curve form"),
                  tr("Turbulence on the model turbine, with its Langevin power curve live."), [this] {
                      // By the clock, the curve would take ten minutes to form.
                      if (tryOut("10-power-curve"))
                          m_workspaces.run().setFast(true);
                  });
    m_demo = addAction("demo", "inspect", tr("Make the demo campai&gn…"),
                       tr("Sines, gusts, turbulence and three turbines to compare; about 0.4 GB."), [this] {
                           if (const QString folder =
                                   askForNewFolder(tr("Folder for the demo campaign"), "gustbench-demo");
                               !folder.isEmpty())
                               makeDemo(folder);
                       });
}

void Opener::addOpeningActions()
{
    m_openCampaign = addAction("openCampaign", "folder", tr("&Open a campaign…"),
                               tr("A folder of runs, with their recipes and calibrations."), [this] {
                                   if (const QString folder = askForCampaign(); !folder.isEmpty())
                                       open({folder});
                               });
    m_openFiles = addAction("openFiles", "file", tr("Open a &data file…"),
                            tr("Your own measurements. You can also drop files on this window."),
                            [this] { open(askForFiles()); });
    m_importFiles = addAction("importFiles", "settings", tr("&Import with a preview…"), {}, [this] {
        if (const QStringList paths = askForFiles(); !paths.isEmpty()) {
            emit showRequested(Workspace::Inspect);
            m_workspaces.inspect().importFiles(paths);
        }
    });
    m_newCampaign = addAction(
        "newCampaign", "add", tr("&New campaign…"), tr("An empty folder for a new series of runs."), [this] {
            if (const QString folder = askForNewFolder(tr("New campaign"), tr("campaign"));
                !folder.isEmpty() && openCampaign(folder, true))
                emit showRequested(Workspace::Design);
        });
    m_newCampaign->setShortcut(QKeySequence::New);
    m_openFiles->setShortcut(QKeySequence::Open);
    m_openCampaign->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_O);
}

void Opener::addCampaignActions()
{
    m_recover = addAction("recover", "undo", tr("&Recover interrupted runs"), {}, [this] { recover(); });
    m_showFolder = addAction("showFolder", "folder", tr("Show the &folder"), {}, [this] {
        const QString folder = QFileInfo(m_workspaces.campaign()->folder()).absoluteFilePath();
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(folder)))
            m_banner.showInfo(tr("The campaign is in %1.").arg(folder));
    });
    m_close = addAction("closeCampaign", "close", tr("&Close the campaign"), {}, [this] {
        if (!mayChangeCampaign())
            return;
        m_banner.clear();
        m_workspaces.setCampaign(nullptr);
        emit campaignChanged();
        emit campaignClosed();
    });
    m_close->setShortcut(Qt::CTRL | Qt::Key_W);
}

void Opener::updateActions()
{
    const std::shared_ptr<Campaign>& campaign = m_workspaces.campaign();
    m_recover->setEnabled(campaign && campaign->writable() && !busy());
    m_showFolder->setEnabled(campaign != nullptr);
    m_close->setEnabled(campaign != nullptr);
    m_demo->setEnabled(!busy());
}

QAction* Opener::addAction(const QString& name, const QString& icon, const QString& text,
                           const QString& explanation, const std::function<void()>& action)
{
    QAction* added = iconAction(this, name, icon, text, action);
    added->setIconText(QString(text).remove(u'&'));
    added->setWhatsThis(explanation);
    return added;
}

QList<QAction*> Opener::fileActions() const
{
    return {m_newCampaign, m_openCampaign, m_openFiles, m_importFiles, m_recent->menuAction()};
}

bool Opener::busy() const
{
    return m_task->busy();
}

bool Opener::open(const QStringList& paths)
{
    m_banner.clear();
    QStringList files;
    for (const QString& path : paths) {
        const QFileInfo info(path);
        if (!info.exists()) {
            m_banner.showError(tr("%1: there is no such file or folder.").arg(path));
            return false;
        }
        if (info.isDir() || info.fileName() == "campaign.json") {
            if (!openCampaign(path, false))
                return false;
            emit showRequested(hasOpenExchange(*m_workspaces.campaign()) ? Workspace::OwnTunnel
                                                                         : Workspace::Inspect);
        } else if (info.suffix() == "json") {
            m_workspaces.design().recipeActions().open(path);
            emit showRequested(Workspace::Design);
        } else {
            files << path;
        }
    }
    if (!files.isEmpty()) {
        preferences::addRecentPath(files.front());
        emit showRequested(Workspace::Inspect);
        m_workspaces.inspect().openFiles(files);
    }
    return true;
}

void Opener::drop(const QStringList& paths)
{
    const auto isDataFile = [](const QString& path) {
        return QFileInfo(path).isFile() && QFileInfo(path).suffix() != "json";
    };
    OwnTunnelPage& page = m_workspaces.ownTunnel();
    // The campaign may just have been opened, and not been read yet.
    const bool waits = page.session().known() ? page.session().state().exchange.waiting.has_value()
                                              : hasOpenExchange(*m_workspaces.campaign());
    if (!waits || !std::ranges::all_of(paths, isDataFile)) {
        open(paths);
        return;
    }
    m_banner.clear();
    page.accept(paths);
    emit showRequested(Workspace::OwnTunnel);
}

void Opener::ensureCampaign()
{
    if (!m_workspaces.campaign())
        openCampaign(tryOutFolder(), true);
}

/// Trials stay out of the campaign that holds the user's measurements.
bool Opener::tryOut(const QString& example)
{
    m_banner.clear();
    if (!mayChangeCampaign())
        return false;
    m_workspaces.rig().useSimulatedTunnel();
    if (m_workspaces.rig().rig().anyReal() || !openCampaign(tryOutFolder(), true))
        return false;
    if (!example.isEmpty())
        m_workspaces.design().recipeActions().open(":/recipes/" + example + ".json");
    emit showRequested(Workspace::Design);
    return true;
}

bool Opener::mayChangeCampaign()
{
    const bool working = busy() || m_workspaces.ownTunnel().session().changing();
    if (Tunnel::instance().leased())
        m_banner.showError(tr("Stop the tunnel before you change the campaign."));
    else if (working)
        m_banner.showError(
            tr("Let the work on this campaign finish, or cancel it, before you change the campaign."));
    return !Tunnel::instance().leased() && !working;
}

bool Opener::openCampaign(const QString& folder, bool create)
{
    const std::shared_ptr<Campaign>& current = m_workspaces.campaign();
    const QFileInfo wanted(QFileInfo(folder).isFile() ? QFileInfo(folder).path() : folder);
    // A second Campaign of the same folder would find it locked by the first.
    if (current && wanted == QFileInfo(current->folder()) && current->writable())
        return true;
    if (current && !mayChangeCampaign())
        return false;
    try {
        m_workspaces.setCampaign(create ? Campaign::openOrCreate(folder) : Campaign::open(folder));
    } catch (const Error& error) {
        m_banner.showError(error.message());
        return false;
    }
    m_workspaces.ownTunnel().setTrial(QFileInfo(current->folder()) == QFileInfo(tryOutFolder()));
    preferences::addRecentPath(current->folder());
    m_banner.showWarning((Messages(current->readOnlyReason()) + current->repairs()).join(u'\n').trimmed());
    emit campaignChanged();
    if (current->writable() && current->needsRecovery())
        recover();
    return true;
}

void Opener::recover()
{
    m_task->start(
        [campaign = m_workspaces.campaign()](const Progress& progress) {
            return campaign->recover(progress);
        },
        [this](const Recovery& recovery) {
            QStringList lines;
            for (const QString& path : recovery.recovered)
                lines << tr("An interrupted run was recovered: %1").arg(QFileInfo(path).fileName());
            lines << recovery.emptyJournals;
            if (lines.isEmpty() && recovery.failures.isEmpty())
                lines << tr("There is no run to recover.");
            m_banner.showMessage(recovery.failures.isEmpty() ? Banner::Kind::Info : Banner::Kind::Error,
                                 (lines + recovery.warnings + recovery.failures).join(u'\n'));
        });
}

void Opener::makeDemo(const QString& folder)
{
    if (!mayChangeCampaign() || !openCampaign(folder, true))
        return;
    emit showRequested(Workspace::Inspect);
    if (!m_workspaces.campaign()->runPaths().isEmpty()) {
        m_banner.showInfo(tr("This campaign holds runs already, so no demo runs were added to it."));
        return;
    }
    m_task->start([campaign = m_workspaces.campaign()](
                      const Progress& progress) { return makeDemoRuns(*campaign, progress); },
                  [this](const QStringList& runs) { m_workspaces.inspect().showRun(runs.back()); });
}

QString Opener::askForCampaign()
{
    return QFileDialog::getExistingDirectory(m_window, tr("Open a campaign"), lastFolder());
}

QString Opener::askForNewFolder(const QString& title, const QString& suggestion)
{
    QFileDialog dialog(m_window, title, QDir::homePath());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOptions(QFileDialog::DontConfirmOverwrite | QFileDialog::ShowDirsOnly);
    dialog.setLabelText(QFileDialog::FileName, tr("New folder:"));
    dialog.setLabelText(QFileDialog::Accept, tr("Create"));
    // The name of a folder that exists would only lead into it.
    QString name = suggestion;
    for (int number = 2; QDir::home().exists(name); ++number)
        name = suggestion + QString("-%1").arg(number);
    dialog.selectFile(name);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QStringList Opener::askForFiles()
{
    return QFileDialog::getOpenFileNames(m_window, tr("Open data or run files"), lastFolder());
}

void Opener::fillRecentMenu()
{
    m_recent->clear();
    for (const QString& path : preferences::recentPaths())
        m_recent->addAction(withoutMnemonics(path), this, [this, path] { open({path}); });
    if (m_recent->isEmpty()) {
        m_recent->addAction(tr("Nothing yet"))->setEnabled(false);
        return;
    }
    m_recent->addSeparator();
    m_recent->addAction(tr("Clear this list"), this, &preferences::clearRecentPaths);
}

} // namespace gustbench
