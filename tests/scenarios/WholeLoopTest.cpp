#include "core/storage/Campaign.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "widgets/common/Banner.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/plots/PlotView.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/ManualWindow.h"
#include "widgets/shell/Opener.h"

#include <QAbstractButton>
#include <QDialog>
#include <QTemporaryDir>
#include <QTextBrowser>

#include <algorithm>

using namespace gustbench;
using test::click;
using test::shown;
using test::type;

/// The real window, from the start page through design, run and stop to reopening.
class WholeLoopTest : public QObject {
    Q_OBJECT

    static Curve curveOf(const QWidget* workspace, const QString& figureId,
                         Curve::Role role = Curve::Role::Data)
    {
        const std::vector<Curve>& curves = shown<PlotView>(workspace, figureId)->figure().curves;
        const auto found = std::ranges::find(curves, role, &Curve::role);
        return found == curves.end() ? Curve() : *found;
    }

    static bool canRun(const MainWindow& window)
    {
        return window.settled() && shown<QWidget>(&window, "runDesign")->isEnabled();
    }

    QString m_campaign;
    std::map<QString, Curve> m_live;

private slots:
    void designRunAndStop()
    {
        MainWindow window;
        window.show();
        click(&window, "tryButton");
        type(&window, "name", "<b>first</b> & only");
        type(&window, "duration_s", "3600");
        type(&window, "mean", "6.2");
        WAIT_UNTIL(canRun(window));

        const RunWorkspace* run = &window.workspaces().run();
        click(&window, "runButton");
        shown<QAbstractButton>(run, "fast")->setChecked(true);
        double recordedS = 0;
        connect(run, &RunWorkspace::stateChanged, this,
                [&](const RunState& state) { recordedS = std::max(recordedS, state.timeS); });
        click(&window, "designButton");
        click(&window, "runDesign");
        WAIT_UNTIL(recordedS > 240);
        QVERIFY(run->running());
        click(&window, "stopAll");
        WAIT_UNTIL(!run->running() && window.settled());
        disconnect(run, nullptr, this, nullptr);

        for (const char* id : {"psd", "shape_factor", "langevin_curve"}) {
            m_live[id] = curveOf(run, id);
            QVERIFY2(m_live[id].y.size() > 3, id);
        }
        QVERIFY(!curveOf(run, "psd", Curve::Role::Prediction).y.empty());
        const RunSummary summary = window.workspaces().campaign()->runs().at(0);
        QCOMPARE(summary.name, "<b>first</b> & only");
        QVERIFY(summary.simulated && summary.status == RunStatus::Aborted && summary.durationS > 240);
        CHECK_NEAR(summary.figuresOf("u").mean, 6.2, 0.3);
        QCOMPARE(window.workspaces().campaign()->calibrations("grid-static").size(), 1U);
        m_campaign = window.workspaces().campaign()->folder();
    }

    void reopeningGivesTheSamePlots()
    {
        MainWindow window;
        window.show();
        QVERIFY(window.opener().open({m_campaign}));
        InspectWorkspace* inspect = &window.workspaces().inspect();
        inspect->showRun(window.workspaces().campaign()->runPaths().at(0));
        WAIT_UNTIL(window.settled() && !inspect->section().figures.empty());
        for (const auto& [id, live] : m_live) {
            const Curve saved = curveOf(inspect, id);
            QCOMPARE(saved.y.size(), live.y.size());
            for (std::size_t i = 0; i < live.y.size(); ++i)
                if (!std::isnan(live.y[i]) || !std::isnan(saved.y[i]))
                    CHECK_NEAR(saved.y[i], live.y[i], 1e-9 * std::abs(live.y[i]) + 1e-12);
        }
    }

    void stopKeyReachesThroughADialogAndClosingKeepsTheData()
    {
        MainWindow window;
        window.show();
        click(&window, "tryButton");
        const RunWorkspace* run = &window.workspaces().run();
        double nowS = 0;
        connect(run, &RunWorkspace::stateChanged, this,
                [&](const RunState& state) { nowS = state.phase == RunPhase::Recording ? state.timeS : 0; });
        for (const bool byKey : {true, false}) {
            click(&window, "designButton");
            WAIT_UNTIL(canRun(window));
            click(&window, "runDesign");
            WAIT_UNTIL(nowS > 0.2);
            QDialog dialog(&window);
            dialog.open();
            if (byKey)
                QTest::keyClick(&dialog, Qt::Key_F12);
            else
                window.shutDown();
            WAIT_UNTIL(!run->running());
            nowS = 0;
        }
        disconnect(run, nullptr, this, nullptr);
        WAIT_UNTIL(!window.isVisible());
        QCOMPARE(window.workspaces().campaign()->runs().size(), 3U);
        QVERIFY(window.workspaces().campaign()->runs().back().durationS >= 0.2);
    }

    void namesWhatCannotBeOpened()
    {
        MainWindow window;
        window.show();
        const QTemporaryDir folder;
        QVERIFY(!window.opener().open({folder.filePath("nothing.dat")}));
        CHECK_CONTAINS(shown<Banner>(&window, "windowBanner")->text(), "nothing.dat: there is no such file");
        QVERIFY(!window.opener().open({folder.path()}));
        CHECK_CONTAINS(shown<Banner>(&window, "windowBanner")->text(), "campaign");
    }
    void manualOpensAtTheWorkspace()
    {
        MainWindow window;
        window.show();
        window.showWorkspace(Workspace::Inspect);
        click(&window, "helpButton");
        QCoreApplication::processEvents();
        QVERIFY(window.findChild<ManualWindow*>()->findChild<QTextBrowser*>()->toPlainText().startsWith(
            "Inspect"));
    }

    void opensARealHotWireRecord()
    {
        NEED_PUBLIC_DATA(path, "hw-unb-cube/hre2.dat");
        MainWindow window;
        window.show();
        window.opener().open({path});
        const InspectWorkspace& inspect = window.workspaces().inspect();
        WAIT_UNTIL(window.settled() && !inspect.section().findings.empty());
        const std::vector<Finding>& findings = inspect.section().findings;
        CHECK_NEAR(std::ranges::find(findings, "mean", &Finding::key)->value, 5.0942324, 1e-6);
        CHECK_NEAR(std::ranges::find(findings, "std", &Finding::key)->value, 2.3200763, 1e-6);
        CHECK_NEAR(curveOf(&inspect, "shape_factor").y.at(0), 0.1318200, 1e-6);
    }
};

REGISTER_TEST(WholeLoopTest)
#include "WholeLoopTest.moc"
