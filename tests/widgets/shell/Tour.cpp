#include "tests/widgets/shell/Tour.h"

#include "tests/support/Widgets.h"
#include "tests/widgets/guide/LabUser.h"
#include "widgets/common/Task.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/ManualWindow.h"
#include "widgets/shell/Opener.h"

#include <QAction>
#include <QComboBox>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace gustbench::test {

void settle(const MainWindow& window)
{
    // One piece of work often starts the next, and a layout follows in a later event.
    for (int calm = 0; calm < 3; ++calm) {
        if (!QTest::qWaitFor([&] { return window.settled(); }, patienceMs))
            throw std::runtime_error("the window does not settle");
        QCoreApplication::processEvents();
    }
}

void tourTunnel(MainWindow& window, const Visit& visit)
{
    const std::pair<Workspace, QString> workspaces[] = {
        {Workspace::Design, "design"}, {Workspace::Run, "run"}, {Workspace::Rig, "rig"}};
    for (const auto& [workspace, name] : workspaces) {
        window.showWorkspace(workspace);
        int count = 0;
        for (QTabWidget* tabs : window.workspaces().currentWidget()->findChildren<QTabWidget*>()) {
            for (int tab = tabs->count() - 1; tab >= 0; --tab) {
                tabs->setCurrentIndex(tab);
                settle(window);
                visit(QString("%1-%2").arg(name).arg(count + tab), window);
            }
            count += tabs->count();
        }
    }
}

void tourAnalyses(MainWindow& window, const QString& prefix, const Visit& visit, const QStringList& wanted)
{
    window.showWorkspace(Workspace::Inspect);
    auto* analyses = shown<QComboBox>(&window, "analysis");
    auto* methods = shown<QTabBar>(&window, "methods");
    for (int analysis = analyses->count() - 1; analysis >= 0; --analysis) {
        const QString id = analyses->itemData(analysis).toString();
        if (!wanted.isEmpty() && !wanted.contains(id))
            continue;
        analyses->setCurrentIndex(analysis);
        for (int method = 0; method < methods->count(); ++method) {
            methods->setCurrentIndex(method);
            settle(window);
            visit(QString("%1-%2-%3").arg(prefix, id).arg(method), window);
        }
        methods->setCurrentIndex(0);
    }
}

void tourComparisons(MainWindow& window, const Visit& visit)
{
    window.showWorkspace(Workspace::Inspect);
    window.workspaces().inspect().showAnalysis("overview");
    auto* table = shown<RunTable>(&window, "runs");
    const std::vector<Subject> rows = table->listed();
    table->select({rows.at(rows.size() - 2).path(), rows.back().path()});
    for (const char* combination : {"trend", "pool", "ratio", "overlay"}) {
        click(&window, combination);
        settle(window);
        visit(QString("two-") + combination, window);
    }
    tourAnalyses(window, "two", visit, {"compare"});
}

void tourOwnTunnel(MainWindow& window, const QString& folder, const Visit& visit)
{
    const auto visitAfter = [&](const QString& button, const QString& view) {
        press(window, button);
        visit("own-" + view, window);
    };
    const auto playTable = [&] { dropFiles(window, {recordTable(window, folder + "/recording.csv")}); };
    window.opener().openCampaign(folder + "/campaign", true);
    window.showStartPage();
    visitAfter("ownTunnelButton", "campaign");
    press(window, "keepCampaign");
    typeDataSheet(window);
    for (const char* fold : {"tableForm", "recordingColumns"})
        press(window, fold);
    visitAfter("furtherLimits", "data-sheet");
    visitAfter("saveDataSheet", "wind");
    visitAfter("saveWind", "calibration");
    visitAfter("beginCalibration", "first-table");
    playTable();
    visit("own-accepted", window);
    dropFiles(window, {folder + "/recording.csv"});
    visit("own-refused", window);
    press(window, "chooseColumns");
    auto* columns = shown<QDialog>(&window, "recordingColumnsDialog");
    visit("dialog-columns", *columns);
    columns->reject();
    playTable();
    type(&window, "rounds", "1");
    settle(window);
    visit("own-learning", window);
    press(window, "beginLearning");
    playTable();
    auto* tabs = shown<QTabBar>(&window, "guideTabs");
    for (int tab = 0; tab < tabs->count(); ++tab) {
        tabs->setCurrentIndex(tab);
        settle(window);
        visit(QString("own-result-%1").arg(tab), window);
    }
    tourTunnel(window, [&](const QString& view, QWidget& onView) { visit("offline-" + view, onView); });
    window.workspaces().rig().useSimulatedTunnel();
}

void tourDialogs(MainWindow& window, const QString& dataFile, const Visit& visit)
{
    const auto visitDialog = [&](const QString& name) {
        const QList<QDialog*> dialogs = window.findChildren<QDialog*>();
        const auto dialog = std::ranges::find_if(dialogs, &QWidget::isVisible);
        const auto idle = [&] {
            const auto* import = qobject_cast<ImportDialog*>(*dialog);
            return (!import || import->isReady()) &&
                   std::ranges::none_of((*dialog)->findChildren<Task*>(), &Task::busy);
        };
        if (dialog == dialogs.end() || !QTest::qWaitFor(idle, patienceMs))
            throw std::runtime_error("no dialog " + name.toStdString());
        settle(window);
        visit("dialog-" + name, **dialog);
        (*dialog)->reject();
    };
    window.showWorkspace(Workspace::Design);
    settle(window);
    for (const char* action : {"exportPlotsOnView", "settings"}) {
        window.findChild<QAction*>(action)->trigger();
        visitDialog(action);
    }
    auto* tabs = shown<QTabWidget>(&window, "designTabs");
    tabs->setCurrentIndex(3);
    click(&window, "importTable");
    visitDialog("table");
    tabs->setCurrentIndex(0);
    window.workspaces().inspect().importFiles({dataFile});
    visitDialog("import");

    window.showManual("design.md#targets");
    auto* manual = window.findChild<ManualWindow*>();
    settle(window);
    visit("dialog-manual", *manual);
    manual->close();
}

} // namespace gustbench::test
