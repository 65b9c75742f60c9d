#include "widgets/shell/Menus.h"

#include "core/base/Files.h"
#include "core/base/Version.h"
#include "core/devices/common/Diagnostics.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/inspect/InspectExports.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/plots/ExportDialogs.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/ManualPlace.h"
#include "widgets/shell/Opener.h"
#include "widgets/shell/SettingsDialog.h"
#include "widgets/shell/TunnelStatusBar.h"

#include <QActionGroup>
#include <QMessageBox>

namespace gustbench {

Menus::Menus(MainWindow& window) : QMenuBar(&window), m_window(window)
{
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addCampaignMenu();
    addTunnelMenu();
    addHelpMenu();
}

void Menus::addFileMenu()
{
    const RecipeActions& recipes = m_window.workspaces().design().recipeActions();
    QMenu* file = addMenu(tr("&File"));
    file->addActions(m_window.opener().fileActions());
    file->addSeparator();
    file->addMenu(recipes.openMenu());
    for (QAction* action : {recipes.saveAction(), recipes.saveAsAction()}) {
        file->addAction(action);
        connect(action, &QAction::triggered, this, [this] { m_window.showWorkspace(Workspace::Design); });
    }
    file->addSeparator();
    file->addAction(Theme::icon("export"), tr("Export the &plots on view…"),
                    QKeySequence(Qt::CTRL | Qt::Key_E), this,
                    [this] { askToExportPlotsIn(&m_window.workspaces()); })
        ->setObjectName("exportPlotsOnView");
    file->addAction(recipes.exportAction());
    QMenu* exports = file->addMenu(tr("E&xport from Inspect"));
    for (QAction* action : m_window.workspaces().inspect().exports().actions()) {
        // The entry above exports the plots, which exist only while they are on view.
        if (action->objectName() == u"exportPlots")
            continue;
        exports->addAction(action);
        connect(action, &QAction::triggered, this, [this] { m_window.showWorkspace(Workspace::Inspect); });
    }
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), &m_window, &QWidget::close)
        ->setMenuRole(QAction::QuitRole);
}

void Menus::addEditMenu()
{
    const RecipeActions& recipes = m_window.workspaces().design().recipeActions();
    QMenu* edit = addMenu(tr("&Edit"));
    // Undoing shows the recipe, so that it never changes unseen.
    for (QAction* action : {recipes.undoAction(), recipes.redoAction()}) {
        edit->addAction(action);
        connect(action, &QAction::triggered, this, [this] { m_window.showWorkspace(Workspace::Design); });
    }
    edit->addSeparator();
    edit->addAction(Theme::icon("filter"), tr("&Find runs"), QKeySequence::Find, this, [this] {
        m_window.showWorkspace(Workspace::Inspect);
        m_window.workspaces().inspect().focusFilter();
    });
    edit->addSeparator();
    QAction* settings = edit->addAction(
        Theme::icon("settings"), tr("&Settings…"), QKeySequence(Qt::CTRL | Qt::Key_Comma), this, [this] {
            auto* dialog = m_window.findChild<SettingsDialog*>();
            if (!dialog) {
                dialog = new SettingsDialog(&m_window);
                connect(dialog, &SettingsDialog::restartRequested, &m_window, &MainWindow::restart);
            }
            dialog->show();
            dialog->raise();
        });
    settings->setObjectName("settings");
    settings->setMenuRole(QAction::PreferencesRole);
}

void Menus::addViewMenu()
{
    QMenu* view = addMenu(tr("&View"));
    view->addAction(tr("&Start page"), QKeySequence(Qt::CTRL | Qt::Key_0), &m_window,
                    &MainWindow::showStartPage);
    auto* group = new QActionGroup(this);
    const std::pair<const char*, QString> entries[] = {{"design", tr("&Design")},
                                                       {"run", tr("&Run")},
                                                       {"inspect", tr("&Inspect")},
                                                       {"rig", tr("Ri&g")},
                                                       {"table", tr("My own &tunnel")}};
    for (const auto& [name, title] : entries) {
        const auto index = static_cast<int>(m_workspaceActions.size());
        QAction* action =
            view->addAction(title, QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)), this,
                            [this, index] { m_window.showWorkspace(static_cast<Workspace>(index)); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(),
                                                  action->shortcut().toString(QKeySequence::NativeText)));
        m_workspaceActions << group->addAction(action);
    }
    m_workspaceActions.back()->setIconText(tr("My tunnel", "short, for the side rail"));
    view->addSeparator();
    view->addAction(tr("&Full screen"), QKeySequence(Qt::Key_F11), this,
                    [this] { m_window.setWindowState(m_window.windowState() ^ Qt::WindowFullScreen); });
}

void Menus::addCampaignMenu()
{
    QMenu* campaign = addMenu(tr("&Campaign"));
    QAction* verify = m_window.workspaces().inspect().verifyAllAction();
    connect(verify, &QAction::triggered, this, [this] { m_window.showWorkspace(Workspace::Inspect); });
    campaign->addAction(verify);
    campaign->addActions(m_window.opener().campaignActions());
}

void Menus::addTunnelMenu()
{
    QMenu* tunnel = addMenu(tr("&Tunnel"));
    tunnel->addAction(Theme::icon("play"), tr("Start the &run"), QKeySequence(Qt::Key_F5),
                      &m_window.workspaces(), &Workspaces::startRun);
    tunnel->addAction(Theme::icon("stop"), tr("&Stop"), QKeySequence(stopKey), &m_window.workspaces(),
                      [] { Tunnel::instance().stop(); });
}

void Menus::addHelpMenu()
{
    QMenu* help = addMenu(tr("&Help"));
    m_manual = help->addAction(Theme::icon("help"), tr("&Manual"), QKeySequence(Qt::Key_F1), this,
                               [this] { m_window.showManual(manualPlaceOf(m_window)); });
    m_manual->setObjectName("help");
    m_manual->setIconText(tr("Manual", "one short word, for the side rail"));
    m_manual->setShortcutContext(Qt::ApplicationShortcut);
    help->addAction(tr("&First steps"), this, [this] { m_window.showManual("index.md"); });
    help->addAction(tr("&Keys"), this, [this] { m_window.showManual("index.md#keys"); });
    help->addSeparator();
    help->addAction(tr("&Save a report for support…"), this, [this] {
        const QString title = tr("Save a report for support");
        if (const QString path = askForExportPath(&m_window, title, "gustbench-report", {tr("Text (*.txt)")});
            !path.isEmpty())
            newExportTask(&m_window, title)
                ->start(
                    [path, rig = m_window.workspaces().rig().rig()](const Progress& /*progress*/) {
                        writeWholeFile(path, supportReport(rig).toUtf8());
                    },
                    [] {});
    });
    QAction* about = help->addAction(tr("&About Gustbench"), this, [this] {
        QMessageBox::about(&m_window, tr("About Gustbench"),
                           tr("Gustbench %1\n\nA workbench for wind-tunnel experiments with active "
                              "grids.\n\nFree software under the GNU General Public License, version 3 or "
                              "later, without any warranty. It is built on Qt, QCustomPlot, Eigen, FFTW and "
                              "HDF5.")
                               .arg(programVersion()));
    });
    about->setMenuRole(QAction::AboutRole);
}

} // namespace gustbench
