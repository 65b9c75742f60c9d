#include "core/base/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "tests/widgets/guide/LabUser.h"
#include "tests/widgets/shell/Tour.h"
#include "widgets/common/Banner.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/plots/PlotView.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/Opener.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTemporaryDir>

using namespace gustbench;
using test::shown;
using test::type;

/// From the start page to a learned gust, with the test lab for a tunnel. Each test goes on from the last.
class OwnTunnelTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_campaign = m_folder.filePath("campaign");
    QString m_sweeps = m_folder.filePath("sweeps.csv");
    std::unique_ptr<MainWindow> m_window;

    MainWindow* ui() const { return m_window.get(); }
    Workspaces& workspaces() const { return ui()->workspaces(); }
    const Exchange& exchange() const { return workspaces().ownTunnel().session().state().exchange; }
    int waitingTable() const { return exchange().waiting ? exchange().waiting->number : 0; }
    QString textOf(const QString& label) const { return shown<QLabel>(ui(), label)->text(); }
    QString message() const { return shown<Banner>(ui(), "guideMessage")->text(); }
    int listedRuns() const { return workspaces().inspect().findChild<RunTable*>()->runs().rowCount(); }
    void press(const QString& name) const { test::press(*ui(), name); }
    void drop(const QStringList& paths) const { test::dropFiles(*ui(), paths); }
    QString record(const QString& name) const { return test::recordTable(*ui(), m_folder.filePath(name)); }

    void show(Workspace workspace) const
    {
        ui()->showWorkspace(workspace);
        test::settle(*ui());
    }

    void start()
    {
        m_window.reset();
        m_window = std::make_unique<MainWindow>();
        ui()->show();
    }

private slots:
    void initTestCase()
    {
        QSettings().clear();
        start();
    }

    void cleanupTestCase() { m_window.reset(); }

    void dataSheetBecomesTheRig()
    {
        press("ownTunnelButton");
        QVERIFY(shown<QPushButton>(ui(), "newGuidedCampaign")->isEnabled());
        QVERIFY(ui()->opener().openCampaign(m_campaign, true));
        press("keepCampaign");

        // No limit of another tunnel is taken for granted.
        press("saveDataSheet");
        QCOMPARE(textOf("grid.max_speed_deg_s_error"), "This is needed.");
        test::typeDataSheet(*ui());
        press("tableForm");
        type(ui(), "grid.reversed_shafts", "77");
        press("saveDataSheet");
        CHECK_CONTAINS(textOf("grid.reversed_shafts_error"), "“Reversed shafts” must hold");
        type(ui(), "grid.reversed_shafts", " ");
        press("saveDataSheet");

        const Rig saved = Rig::load(m_campaign + "/rig.json");
        QVERIFY(saved.offline());
        QCOMPARE(saved.tunnel().grid.shaftCount(), 30U);
        QCOMPARE(workspaces().rig().rig().toJson(), saved.toJson());
    }

    void designSaysWhatIsMissing()
    {
        show(Workspace::Design);
        QCOMPARE(textOf("verdict"), "Not calibrated");
        press("goToCalibration");
        QCOMPARE(shown<QPushButton>(ui(), "measureSweeps")->text(), "Write the table");
        press("tableButton");
        QCOMPARE(textOf("stepTitle"), "Say which wind to learn");
    }

    void calibrationSaysItsTimeAndWritesATable()
    {
        type(ui(), "magnitude", "30");
        press("saveWind");
        CHECK_CONTAINS(textOf("outlook"), " min");
        press("beginCalibration");
        QCOMPARE(waitingTable(), 1);
        CHECK_CONTAINS(textOf("stepTitle"), "table 1");
        QVERIFY(shown<QPushButton>(ui(), "step4")->isChecked());
        record("sweeps.csv");
    }

    void picksUpAfterARestartWithAnotherRig()
    {
        workspaces().rig().useSimulatedTunnel();
        start();
        QVERIFY(!workspaces().rig().rig().offline());
        CHECK_CONTAINS(shown<Banner>(ui(), "waitingTable")->text(), "a table waits");
        press("goToWaitingTable");
        CHECK_CONTAINS(textOf("stepTitle"), "table 1");
        QVERIFY(workspaces().rig().rig().offline());
    }

    void recordingInPartsIsAcceptedAnywhere()
    {
        // Each part has its own time from 0, so only their names give the order.
        const QList<QByteArray> lines = readWholeFile(m_sweeps).trimmed().split('\n');
        const qsizetype half = lines.size() / 2;
        QByteArray second = lines.front() + '\n';
        for (qsizetype line = half; line < lines.size() - 2; ++line)
            second +=
                lines[line - half + 1].split(',').front() + lines[line].mid(lines[line].indexOf(',')) + '\n';
        writeWholeFile(m_folder.filePath("part9.csv"), lines.first(half).join('\n') + '\n');
        writeWholeFile(m_folder.filePath("part10.csv"), second);

        show(Workspace::Design);
        drop({m_folder.filePath("part10.csv"), m_folder.filePath("part9.csv")});
        CHECK_CONTAINS(message(), "table 1 is accepted");
        QCOMPARE(waitingTable(), 2);
        QCOMPARE(listedRuns(), 1);
        QVERIFY(workspaces().design().session().calibrations()->statics());
    }

    void refusedRecordingLeavesTheTableWaiting()
    {
        drop({m_sweeps});
        CHECK_CONTAINS(message(), "accepted already");
        QCOMPARE(waitingTable(), 2);
        press("inspectRefused");
        QCOMPARE(shown<RunTable>(ui(), "runs")->selected().at(0).path(), m_sweeps);
        press("waitingTableLink");
        CHECK_CONTAINS(textOf("stepTitle"), "table 2");
    }

    void undoTakesTheCalibrationBack()
    {
        test::pressAndConfirm(*ui(), "undoStep");
        QCOMPARE(waitingTable(), 1);
        QVERIFY(!workspaces().design().session().calibrations()->statics());
        start(); // the start page takes it too
        drop({m_sweeps});
        CHECK_CONTAINS(message(), "table 1 is accepted");
    }

    void answersAboutColumnsAreRemembered()
    {
        const auto renamed = [this](const QString& name) {
            QByteArray content = readWholeFile(record(name));
            writeWholeFile(m_folder.filePath(name), content.replace(content.indexOf(",u"), 2, ",wind"));
            return m_folder.filePath(name);
        };
        drop({renamed("multisine.csv")});
        auto* form = shown<QDialog>(ui(), "recordingColumnsDialog")->findChild<ParameterForm*>();
        CHECK_CONTAINS(form->errorText("column"), "No column is named “u”");
        QVERIFY(!form->errorText("column").contains("--"));
        form->edit("column", "wind");
        press("acceptAgain");
        QCOMPARE(waitingTable(), 0);

        // The gust is far too strong, which only the calibration can show.
        QVERIFY(!shown<Banner>(ui(), "breaches")->text().isEmpty());
        QVERIFY(!shown<QPushButton>(ui(), "beginLearning")->isEnabled());
        press("remedy");
        QVERIFY(shown<QPushButton>(ui(), "beginLearning")->isEnabled());
        CHECK_CONTAINS(textOf("outlook"), "up to 6 tables");
        press("step3");
        type(ui(), "magnitude", "1.9");
        type(ui(), "length_s", "0.76");
        press("saveWind");
        type(ui(), "rounds", "2");
        press("beginLearning");
        drop({renamed("round1.csv")});
        drop({renamed("round2.csv")});
        QCOMPARE(waitingTable(), 0);
    }

    void resultLeadsOn()
    {
        CHECK_CONTAINS(textOf("errors"), "The RMS error fell");
        CHECK_CONTAINS(textOf("noiseVerdict"), "the noise");
        const QString table = m_folder.filePath("learned.csv");
        writeLearnedTable(*workspaces().ownTunnel().session().state().path.learned, table);
        const QStringList play{"play", table, m_folder.filePath("again.csv"), "--seed", "3"};
        QCOMPARE(test::runPython("tests/lab/lab.py", play).exitStatus, 0);
        press("openInDesign");
        QCOMPARE(textOf("verdict"), "Feasible, learned");
        QVERIFY(shown<PlotView>(ui(), "wind")->figure().stamp.isEmpty());
    }

    void runWritesATableThatCanBeAbandoned()
    {
        show(Workspace::Run);
        QCOMPARE(shown<QPushButton>(ui(), "start")->text(), "Write the table");
        press("start");
        const QString table = exchange().waiting.value().path;
        test::pressAndConfirm(*ui(), "abandon");
        QVERIFY(!QFile::exists(table));
        CHECK_CONTAINS(textOf("stepTitle"), "is learned");
    }

    void doubtfulFileIsAskedAboutOnce()
    {
        const auto withoutTimes = [this](const QString& name) {
            QByteArray content;
            for (const QByteArray& line : readWholeFile(record(name)).split('\n'))
                content += line.mid(line.indexOf(',') + 1) + '\n';
            writeWholeFile(m_folder.filePath(name), "wind" + content.trimmed().mid(1));
            return m_folder.filePath(name);
        };
        show(Workspace::Run);
        press("start");
        drop({withoutTimes("plain.txt")});
        auto* dialog = ui()->findChild<ImportDialog*>();
        QVERIFY(dialog);
        type(dialog, "rate", "1024");
        WAIT_UNTIL(dialog->isReady());
        dialog->accept();
        test::settle(*ui());
        CHECK_CONTAINS(textOf("stepTitle"), "is complete");

        const int played = exchange().accepted.value().number;
        test::pressAndConfirm(*ui(), "redoStep");
        QCOMPARE(waitingTable(), played + 1);
        drop({withoutTimes("anew.txt")});
        CHECK_CONTAINS(textOf("stepTitle"), "is complete");
    }

    void damagedExperimentCanBeAbandoned()
    {
        show(Workspace::Rig);
        shown<QTabWidget>(ui(), "rig_tabs")->setCurrentIndex(1);
        press("step_fan");
        QVERIFY(exchange().experiment->log().request.contains("fit"));
        writeWholeFile(exchange().experiment->log().path, "{");
        start();
        QVERIFY(ui()->opener().open({m_campaign}));
        test::settle(*ui());
        QCOMPARE(textOf("stepTitle"), "The experiment cannot go on");
        test::pressAndConfirm(*ui(), "abandon");
        CHECK_CONTAINS(textOf("stepTitle"), "is learned");
    }
};

REGISTER_TEST(OwnTunnelTest)
#include "OwnTunnelTest.moc"
