#include "widgets/shell/MainWindow.h"

#include "core/platform/Interrupt.h"
#include "core/run/Tunnel.h"
#include "core/storage/Campaign.h"
#include "widgets/common/Banner.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/shell/ManualWindow.h"
#include "widgets/shell/Menus.h"
#include "widgets/shell/Opener.h"
#include "widgets/shell/PendingStopBanner.h"
#include "widgets/shell/Preferences.h"
#include "widgets/shell/SettingsFile.h"
#include "widgets/shell/SideRail.h"
#include "widgets/shell/StartPage.h"
#include "widgets/shell/TabOrder.h"
#include "widgets/shell/TunnelStatusBar.h"

#include <QAction>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>

namespace gustbench {
namespace {

QStringList droppedPaths(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_workspaces(new Workspaces), m_banner(new Banner),
      m_opener(new Opener(*m_workspaces, *m_banner, this)), m_pages(new QStackedWidget),
      m_start(new StartPage(m_opener->ownTunnelAction(), m_opener->trialActions(), m_opener->workActions())),
      m_menus(new Menus(*this))
{
    setWindowIcon(Theme::programIcon());
    setAcceptDrops(true);
    setMenuBar(m_menus);
    setStatusBar(new TunnelStatusBar(*m_workspaces));

    m_pages->addWidget(m_start);
    m_pages->addWidget(m_workspaces);
    m_banner->setObjectName("windowBanner");
    auto* column = new QVBoxLayout;
    column->addWidget(new PendingStopBanner);
    column->addWidget(m_banner);
    column->addWidget(new TaskBar(m_opener->task()));
    column->addWidget(m_pages, 1);
    auto* centre = new QWidget;
    auto* row = new QHBoxLayout(centre);
    row->setContentsMargins({});
    row->setSpacing(0);
    QList<QAction*> workspaceActions = m_menus->workspaceActions();
    QAction* ownTunnel = workspaceActions.takeLast();
    auto* rail = new SideRail(workspaceActions, {ownTunnel, m_menus->manualAction()});
    row->addWidget(rail);
    row->addLayout(column, 1);
    setCentralWidget(centre);

    connect(m_start, &StartPage::openRequested, this,
            [this](const QString& path) { m_opener->open({path}); });
    connect(m_opener, &Opener::showRequested, this, &MainWindow::showWorkspace);
    connect(m_opener, &Opener::campaignChanged, this, &MainWindow::showCampaign);
    connect(m_workspaces, &Workspaces::showRequested, this, &MainWindow::showWorkspace);
    connect(m_workspaces, &Workspaces::failed, m_banner, &Banner::showError);
    connect(m_workspaces, &Workspaces::warned, m_banner, &Banner::showWarning);
    connect(new SettingsWatch(this), &SettingsWatch::failed, m_banner, &Banner::showWarning);
    connect(m_opener, &Opener::campaignClosed, this, &MainWindow::showStartPage);
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, [this] {
        if (m_closing && !Tunnel::instance().leased())
            close();
    });
    // The way back to that page is on the rail only for those who use it.
    const auto offerOwnTunnel = [this, rail, ownTunnel] {
        rail->setOffered(ownTunnel, ownTunnel->isChecked() || m_workspaces->rig().rig().offline() ||
                                        m_workspaces->ownTunnel().session().state().path.rig);
    };
    connect(ownTunnel, &QAction::toggled, this, offerOwnTunnel);
    connect(m_workspaces, &Workspaces::rigChanged, this, offerOwnTunnel);
    connect(&m_workspaces->ownTunnel().session(), &ExchangeSession::stateChanged, this, offerOwnTunnel);
    offerOwnTunnel();
    RigWorkspace* rig = &m_workspaces->rig();
    if (const QByteArray state = preferences::lastRig(); !state.isEmpty())
        rig->restoreState(state);
    connect(rig, &RigWorkspace::stateToKeepChanged, this,
            [rig] { preferences::setLastRig(rig->saveState()); });
    showCampaign();
    resize(1366, 740);
    preferences::restoreLayout(*this);
}

void MainWindow::showWorkspace(Workspace workspace)
{
    if (workspace == Workspace::Design || workspace == Workspace::Run)
        m_opener->ensureCampaign();
    m_menus->workspaceActions()[static_cast<int>(workspace)]->setChecked(true);
    m_workspaces->setCurrentIndex(static_cast<int>(workspace));
    m_pages->setCurrentWidget(m_workspaces);
}

void MainWindow::showStartPage()
{
    for (QAction* action : m_menus->workspaceActions())
        action->setChecked(false);
    m_pages->setCurrentWidget(m_start);
}

void MainWindow::resume()
{
    const preferences::Place place = preferences::lastPlace();
    if (preferences::resumes() && place.workspace >= 0 && place.workspace < m_workspaces->count() &&
        !place.campaign.isEmpty() && Campaign::isCampaign(place.campaign) &&
        m_opener->openCampaign(place.campaign, false))
        showWorkspace(hasOpenExchange(*m_workspaces->campaign()) ? Workspace::OwnTunnel
                                                                 : static_cast<Workspace>(place.workspace));
}

void MainWindow::showCampaign()
{
    const std::shared_ptr<Campaign>& campaign = m_workspaces->campaign();
    setWindowTitle(!campaign
                       ? "Gustbench"
                       : (campaign->writable() ? tr("%1 – Gustbench") : tr("%1 (read-only) – Gustbench"))
                             .arg(campaign->name()));
}

void MainWindow::showManual(const QString& place)
{
    if (!m_manual)
        m_manual = new ManualWindow(this);
    m_manual->showPlace(place);
    m_manual->raise();
    m_manual->activateWindow();
}

bool MainWindow::settled() const
{
    return !m_opener->busy() && !m_workspaces->computing();
}

void MainWindow::shutDown()
{
    m_closing = true;
    close();
}

void MainWindow::restart()
{
    m_wantsRestart = true;
    m_wantsRestart = close() || m_closing;
}

bool MainWindow::mayEndAfterStop()
{
    const QString unconfirmed = Tunnel::instance().takeUnconfirmedStops().join(u'\n');
    if (unconfirmed.isEmpty())
        return true;
    // After a signal, nobody may be there to read the window.
    if (interruptRequested()) {
        qWarning("%s", qUtf8Printable(unconfirmed));
        return true;
    }
    m_closing = m_wantsRestart = false;
    m_banner->showError(unconfirmed);
    return false;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    // A slip of the mouse must not end an hour's run.
    if (Tunnel::instance().leased() && !m_closing &&
        QMessageBox::question(this, tr("Stop the tunnel?"),
                              tr("The tunnel is in use. Stop it, keep the data so far, and quit?"),
                              QMessageBox::Yes | QMessageBox::Cancel,
                              QMessageBox::Cancel) != QMessageBox::Yes) {
        event->ignore();
        return;
    }
    if (Tunnel::instance().leased()) {
        m_closing = true;
        Tunnel::instance().stop();
        event->ignore();
        return;
    }
    if (m_closing && !mayEndAfterStop()) {
        event->ignore();
        return;
    }
    const std::shared_ptr<Campaign>& campaign = m_workspaces->campaign();
    preferences::setLastPlace({campaign ? QFileInfo(campaign->folder()).absoluteFilePath() : QString(),
                               m_pages->currentWidget() == m_start ? -1 : m_workspaces->currentIndex()});
    preferences::saveGeometry(*this);
    if (m_manual)
        m_manual->close();
    event->accept();
    emit closed();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPaths(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // The file manager waits until the drop returns, and opening may ask a question.
    QMetaObject::invokeMethod(
        this, [this, paths = droppedPaths(*event->mimeData())] { takeDropped(paths); }, Qt::QueuedConnection);
    event->acceptProposedAction();
}

void MainWindow::takeDropped(const QStringList& paths)
{
    if (m_start->isVisible() && !m_workspaces->campaign() && !m_start->waitingCampaign().isEmpty())
        m_opener->openCampaign(m_start->waitingCampaign(), false);
    m_opener->drop(paths);
}

bool MainWindow::focusNextPrevChild(bool next)
{
    const QList<QWidget*> order = tabOrderOf(*this);
    const qsizetype index = order.indexOf(focusWidget());
    if (index < 0)
        return QMainWindow::focusNextPrevChild(next);
    order[(index + (next ? 1 : order.size() - 1)) % order.size()]->setFocus(next ? Qt::TabFocusReason
                                                                                 : Qt::BacktabFocusReason);
    return true;
}

} // namespace gustbench
