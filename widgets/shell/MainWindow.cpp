#include "widgets/shell/MainWindow.h"

#include "core/base/Version.h"
#include "core/storage/Campaign.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/TaskBar.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/run/RunStatusBar.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/ManualWindow.h"
#include "widgets/shell/Opener.h"
#include "widgets/shell/Preferences.h"
#include "widgets/shell/SideRail.h"
#include "widgets/shell/StartPage.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QStatusBar>

namespace gustbench {
namespace {

constexpr Qt::Key stopKey = Qt::Key_F12;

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
      m_opener(new Opener(*m_workspaces, *m_banner, this)), m_pages(new QStackedWidget)
{
    setWindowIcon(Theme::programIcon());
    setAcceptDrops(true);
    createFileMenu();
    createViewMenu();
    createOtherMenus();
    createStatusBar();

    auto* start = new StartPage(m_opener->startActions(), preferences::recentPaths());
    m_pages->addWidget(start);
    m_pages->addWidget(m_workspaces);
    m_banner->setObjectName("windowBanner");
    auto* column = new QVBoxLayout;
    column->addWidget(m_banner);
    column->addWidget(new TaskBar(m_opener->task()));
    column->addWidget(m_pages, 1);
    auto* centre = new QWidget;
    auto* row = new QHBoxLayout(centre);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(new SideRail(m_workspaceActions, {m_help}));
    row->addLayout(column, 1);
    setCentralWidget(centre);

    connect(start, &StartPage::openRequested, this, [this](const QString& path) { m_opener->open({path}); });
    connect(m_opener, &Opener::showRequested, this, &MainWindow::showWorkspace);
    connect(m_opener, &Opener::campaignChanged, this, &MainWindow::showCampaign);
    connect(m_workspaces, &Workspaces::showRequested, this, &MainWindow::showWorkspace);
    connect(m_workspaces, &Workspaces::failed, m_banner, &Banner::showError);
    connect(m_workspaces, &Workspaces::rigInUseChanged, this, &MainWindow::showRigInUse);
    QApplication::instance()->installEventFilter(this);
    showCampaign();
    resize(1366, 740);
    preferences::restoreLayout(*this);
}

void MainWindow::createFileMenu()
{
    const RecipeActions& recipes = m_workspaces->design().recipeActions();
    InspectWorkspace* inspect = &m_workspaces->inspect();
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addActions(m_opener->menuActions());
    file->addSeparator();
    file->addMenu(recipes.openMenu());
    file->addActions({recipes.saveAction(), recipes.saveAsAction(), recipes.exportAction()});
    file->addSeparator();
    file->addAction(Theme::icon("report"), tr("Re&port of the selected runs…"), inspect,
                    &InspectWorkspace::exportReport);
    file->addAction(tr("Report of the ca&mpaign…"), inspect, &InspectWorkspace::exportCampaignReport);
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);
    connect(&recipes, &RecipeActions::opened, this, [this] { showWorkspace(Workspace::Design); });

    // Undoing shows the recipe, so that it never changes unseen.
    menuBar()->addMenu(tr("&Edit"))->addActions({recipes.undoAction(), recipes.redoAction()});
    for (QAction* action : {recipes.undoAction(), recipes.redoAction()})
        connect(action, &QAction::triggered, this, [this] { showWorkspace(Workspace::Design); });
}

void MainWindow::createViewMenu()
{
    QMenu* view = menuBar()->addMenu(tr("&View"));
    auto* group = new QActionGroup(this);
    const std::pair<const char*, QString> entries[] = {
        {"design", tr("&Design")}, {"run", tr("&Run")}, {"inspect", tr("&Inspect")}, {"rig", tr("Ri&g")}};
    for (const auto& [name, title] : entries) {
        const auto index = static_cast<int>(m_workspaceActions.size());
        QAction* action =
            view->addAction(title, QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)), this,
                            [this, index] { showWorkspace(static_cast<Workspace>(index)); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(),
                                                  action->shortcut().toString(QKeySequence::NativeText)));
        m_workspaceActions << group->addAction(action);
    }
    view->addSeparator();
    QAction* dark = view->addAction(tr("Dar&k theme"));
    dark->setObjectName("dark");
    dark->setCheckable(true);
    dark->setChecked(Theme::mode() == Theme::Mode::Dark);
    connect(dark, &QAction::toggled, this, [](bool checked) {
        Theme::apply(checked ? Theme::Mode::Dark : Theme::Mode::Light);
        preferences::setTheme(Theme::mode());
    });
}

void MainWindow::createOtherMenus()
{
    QMenu* tunnel = menuBar()->addMenu(tr("&Tunnel"));
    tunnel->addAction(Theme::icon("play"), tr("Start the &run"), QKeySequence(Qt::Key_F5), this, [this] {
        showWorkspace(Workspace::Run);
        m_workspaces->run().start();
    });
    tunnel->addAction(Theme::icon("stop"), tr("&Stop"), QKeySequence(stopKey), m_workspaces,
                      &Workspaces::stopAll);

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    m_help = help->addAction(Theme::icon("help"), tr("&Manual"), QKeySequence(Qt::Key_F1), this,
                             &MainWindow::showManual);
    m_help->setObjectName("help");
    help->addAction(tr("&About Gustbench"), this, [this] {
        QMessageBox::about(this, tr("About Gustbench"),
                           tr("Gustbench %1\n\nA workbench for wind-tunnel experiments with active "
                              "grids.\n\nFree software under the GNU "
                              "General Public License, version 3 or later, without any warranty. It is built "
                              "on Qt, QCustomPlot, "
                              "Eigen, FFTW and HDF5.")
                               .arg(programVersion()));
    });
}

void MainWindow::createStatusBar()
{
    m_rigLabel = plainLabel();
    m_rigLabel->setContentsMargins(6, 0, 12, 0);
    auto* devices = new RunStatusBar;
    m_stop = new QPushButton(tr("Stop (%1)").arg(QKeySequence(stopKey).toString(QKeySequence::NativeText)));
    m_stop->setObjectName("stopAll");
    m_stop->setToolTip(tr(
        "Runs the fan down, opens the grid and keeps the data. It does not replace a wired emergency stop."));
    m_stop->setMinimumWidth(120);
    statusBar()->addPermanentWidget(m_rigLabel);
    statusBar()->addPermanentWidget(devices, 1);
    statusBar()->addPermanentWidget(m_stop);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(0, 0, 8, 2);

    const auto showRig = [this](const Rig& rig) {
        m_rigLabel->setText(
            rig.anySimulated() && rig.name() != Rig().name()
                ? (rig.anyReal() ? tr("%1 (partly simulated)") : tr("%1 (simulated)")).arg(rig.name())
                : rig.name());
    };
    connect(m_stop, &QPushButton::clicked, m_workspaces, &Workspaces::stopAll);
    connect(m_workspaces, &Workspaces::stateChanged, devices, &RunStatusBar::setState);
    connect(m_workspaces, &Workspaces::rigChanged, this, showRig);
    showRig(Rig());
    showRigInUse(false);
}

void MainWindow::showWorkspace(Workspace workspace)
{
    if (workspace == Workspace::Design || workspace == Workspace::Run)
        m_opener->ensureCampaign();
    m_workspaceActions[static_cast<int>(workspace)]->setChecked(true);
    m_workspaces->setCurrentIndex(static_cast<int>(workspace));
    m_pages->setCurrentWidget(m_workspaces);
}

void MainWindow::showCampaign()
{
    const std::shared_ptr<Campaign>& campaign = m_workspaces->campaign();
    setWindowTitle(!campaign
                       ? "Gustbench"
                       : (campaign->writable() ? tr("%1 – Gustbench") : tr("%1 (read-only) – Gustbench"))
                             .arg(campaign->name()));
}

void MainWindow::showRigInUse(bool inUse)
{
    // It is never disabled: a Stop that does nothing is harmless.
    Theme::emphasise(m_stop, inUse ? Theme::Emphasis::Danger : Theme::Emphasis::None, "stop");
    if (m_closing && !inUse)
        QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
}

void MainWindow::showManual()
{
    if (!m_manual)
        m_manual = new ManualWindow(this);
    const QStringList pages{"design.md", "run.md", "inspect.md", "rigs.md"};
    m_manual->showPage(m_pages->currentWidget() == m_workspaces ? pages[m_workspaces->currentIndex()]
                                                                : "index.md");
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

void MainWindow::closeEvent(QCloseEvent* event)
{
    // A slip of the mouse must not end an hour's run.
    if (m_workspaces->rigInUse() && !m_closing &&
        QMessageBox::question(this, tr("Stop the tunnel?"),
                              tr("The tunnel is in use. Stop it, keep the data so far, and quit?"),
                              QMessageBox::Yes | QMessageBox::Cancel,
                              QMessageBox::Cancel) != QMessageBox::Yes) {
        event->ignore();
        return;
    }
    if (m_workspaces->rigInUse()) {
        m_closing = true;
        m_workspaces->stopAll();
        event->ignore();
        return;
    }
    preferences::saveLayout(*this);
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
        this, [this, paths = droppedPaths(*event->mimeData())] { m_opener->open(paths); },
        Qt::QueuedConnection);
    event->acceptProposedAction();
}

/// A shortcut would not reach through a dialog or an open menu, and Stop must.
bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == stopKey) {
        m_workspaces->stopAll();
        return true;
    }
    return QMainWindow::eventFilter(watched, event);
}

} // namespace gustbench
