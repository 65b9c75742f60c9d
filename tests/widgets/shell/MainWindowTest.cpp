#include "widgets/shell/MainWindow.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Language.h"
#include "core/run/Tunnel.h"
#include "core/signal/Shaping.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "tests/widgets/plots/PlotTesting.h"
#include "tests/widgets/shell/Tour.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Task.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/inspect/InspectExports.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/plots/PlotExportDialog.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/run/RunWorkspace.h"
#include "widgets/shell/ManualWindow.h"
#include "widgets/shell/Opener.h"
#include "widgets/shell/Preferences.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QTemporaryDir>
#include <QTextBlock>
#include <QTextBrowser>

#include <random>

using namespace gustbench;
using test::click;
using test::settle;
using test::shown;

/// What the window offers around its workspaces, and what it shares with the command line.
class MainWindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_campaign = m_folder.filePath("campaign");
    QString m_wind = m_folder.filePath("wind.csv");
    QStringList m_runs;
    std::unique_ptr<MainWindow> m_window;

    MainWindow* ui() const { return m_window.get(); }
    InspectWorkspace& inspect() const { return ui()->workspaces().inspect(); }
    void trigger(const QString& action) const
    {
        ui()->findChild<QAction*>(action)->trigger();
        settle(*ui());
    }

    void start()
    {
        m_window.reset();
        m_window = std::make_unique<MainWindow>();
        ui()->show();
    }

    void open(const QString& path) const
    {
        QVERIFY(ui()->opener().open({path}));
        settle(*ui());
    }

private slots:
    void initTestCase()
    {
        const std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(m_campaign);
        for (int run = 0; run < 2; ++run)
            m_runs << executeRun(*campaign, Rig(), test::swingPlan(2), {.fast = true}, {}).path;

        // An Ornstein-Uhlenbeck process of mean 6, deviation 0.5 and time 0.5 s.
        std::mt19937 engine(7); // NOLINT(cert-msc32-c, cert-msc51-cpp)
        std::normal_distribution<double> normal;
        const double kept = std::exp(-0.02);
        QByteArray table = "time (s),u (m/s)\n";
        double departure = 0;
        for (int index = 0; index < 60'000; ++index) {
            departure = kept * departure + 0.5 * std::sqrt(1 - kept * kept) * normal(engine);
            table +=
                QByteArray::number(index / 100.0, 'f', 2) + ',' + QByteArray::number(6 + departure) + '\n';
        }
        writeWholeFile(m_wind, table);
    }

    void init()
    {
        QSettings().clear();
        start();
    }

    void cleanup() { m_window.reset(); }

    void verifyingNamesTheRunWithAFlippedBit()
    {
        open(m_campaign);
        trigger("verifyAll");
        CHECK_CONTAINS(shown<Banner>(ui(), "banner")->text(), "Runs checked: 2. Every sample");

        QByteArray bytes = readWholeFile(m_runs[0]);
        bytes[bytes.size() / 2] = static_cast<char>(bytes[bytes.size() / 2] ^ 1);
        const QString copy = m_folder.filePath("flipped.h5");
        writeWholeFile(copy, bytes);
        open(copy);
        trigger("verifyAll");
        CHECK_CONTAINS(shown<Banner>(ui(), "banner")->text(), "Runs checked: 3. Damaged: 1.");
        CHECK_CONTAINS(shown<Banner>(ui(), "banner")->text(), "flipped.h5");
        trigger("recover");
        CHECK_CONTAINS(shown<Banner>(ui(), "windowBanner")->text(), "no run to recover");
    }

    void resultsAreThoseOfTheCommands()
    {
        open(m_wind);
        inspect().showAnalysis("overview", "channel_table");
        settle(*ui());
        QCOMPARE(inspect().section().tables.at(0).rows.at(0).mid(0, 7).translated(),
                 (QStringList{"2", "u", "m/s", "60000", "0", "0", "100"}));

        inspect().showAnalysis("analyze");
        inspect().exports().writeResults(m_folder.filePath("results.json"));
        settle(*ui());
        const QJsonObject results = readJsonFile(m_folder.filePath("results.json"));
        CHECK_NEAR(results["std"].toDouble(), 0.5, 0.04);
        QCOMPARE(results, test::runCli({"analyze", m_wind, "--json"}).json());
    }

    void cascadeModelBecomesTheTarget()
    {
        open(m_campaign);
        open(m_wind);
        inspect().showAnalysis("cascade");
        click(ui(), "designSurrogate");
        const DesignSession& session = ui()->workspaces().design().session();
        settle(*ui());
        QVERIFY(session.preview());
        QVERIFY(ui()->workspaces().design().isVisible());
        const Design& design = session.preview()->design;
        QVERIFY(design.recipe.target()["file"].toString().startsWith(m_campaign + "/models/wind"));
        CHECK_NEAR(meanOf(design.wantedMps), 6, 0.1);
        CHECK_NEAR(rmsAbout(design.wantedMps, 6), 0.5, 0.05);
    }

    void plotsAreExportedAsPreviewed()
    {
        open(m_wind);
        for (const int round : {1, 2}) {
            trigger("exportPlotsOnView");
            const QPointer dialog = ui()->findChild<PlotExportDialog*>();
            WAIT_UNTIL(shown<QWidget>(dialog, "save")->isEnabled());
            shown<QComboBox>(dialog, "plot")->setCurrentText("Time trace");
            shown<QCheckBox>(dialog, "titled")->setChecked(false);
            test::type(dialog, "yLabel", "Probe A (m/s)");
            dialog->save(m_folder.filePath("absent/trace.pdf"));
            WAIT_UNTIL(dialog->findChild<Banner*>()->isVisible());
            createFolder(m_folder.filePath("plots"));
            dialog->saveAll(m_folder.filePath("plots"));
            WAIT_UNTIL(!dialog);
            QCOMPARE(QDir(m_folder.filePath("plots")).entryList({"*.pdf"}).size(), 4 * round);
        }
        const QString text = test::textOfPdf(m_folder.filePath("plots/trace.pdf"));
        CHECK_CONTAINS(text, "Probe A (m/s)");
        QVERIFY(!text.contains("Time trace"));
    }

    void startsWhereItLeftOff()
    {
        open(m_campaign);
        ui()->resize(1100, 650);
        QSplitterHandle* handle = shown<QSplitter>(ui(), "inspectRows")->handle(1);
        test::drag(handle, handle->rect().center(), handle->rect().center() + QPoint(0, 180));
        const int tableHeight = shown<QWidget>(ui(), "runs")->height();
        QVERIFY(tableHeight > 140);
        ui()->close();

        start();
        ui()->resume();
        settle(*ui());
        QCOMPARE(ui()->workspaces().campaign()->folder(), m_campaign);
        QCOMPARE(ui()->height(), 650);
        CHECK_NEAR(shown<QWidget>(ui(), "runs")->height(), tableHeight, 2);

        // Closing the campaign lets others write to it.
        trigger("closeCampaign");
        QVERIFY(Campaign::open(m_campaign)->writable());
        click(ui(), "recent");
        QVERIFY(inspect().isVisible());
        trigger("settings");
        shown<QCheckBox>(ui(), "resume")->setChecked(false);
        ui()->close();
        start();
        ui()->resume();
        QVERIFY(!ui()->workspaces().campaign());
    }
    void startingFromDesignRunsWhatDesignShows()
    {
        Campaign::openOrCreate(m_folder.filePath("shown"));
        open(m_folder.filePath("shown"));
        Workspaces& workspaces = ui()->workspaces();
        workspaces.design().recipeActions().adopt(
            test::json("{'name': 'on view', 'duration_s': 1, 'target': {'kind': 'hold'}}"));
        WAIT_UNTIL(workspaces.design().plan().protocol);
        emit inspect().repeatRequested(m_runs.front());
        ui()->showWorkspace(Workspace::Design);
        workspaces.run().setFast(true);
        workspaces.startRun();
        WAIT_UNTIL(!Tunnel::instance().leased());
        QCOMPARE(workspaces.campaign()->runs().at(0).name, "on view");
    }

    void theControlsFollowTheLease()
    {
        Campaign::openOrCreate(m_folder.filePath("leased"));
        open(m_folder.filePath("leased"));
        const Workspaces& workspaces = ui()->workspaces();
        workspaces.design().recipeActions().adopt(
            test::json("{'duration_s': 1, 'target': {'kind': 'hold'}}"));
        WAIT_UNTIL(workspaces.design().plan().protocol);
        const auto enabledStarts = [&] {
            return std::ranges::count_if(
                QStringList{"start", "measureSweeps", "importTable", "test_connection", "connect",
                            "step_fan"},
                [&](const QString& name) { return workspaces.findChild<QPushButton*>(name)->isEnabled(); });
        };
        WAIT_UNTIL(enabledStarts() == 6);

        std::shared_ptr<Lease> lease =
            std::async(std::launch::async, [] { return Tunnel::instance().lease("Ada"); }).get();
        const Progress work;
        lease->cancelOnStop(work);
        WAIT_UNTIL(enabledStarts() == 0);
        CHECK_CONTAINS(workspaces.run().findChild<Banner*>("hint")->text(), "in use: Ada");
        click(ui(), "stopAll");
        QVERIFY(work.cancelled());
        lease.reset();
        WAIT_UNTIL(enabledStarts() == 6);
    }

    void staysOpenWhenAStopIsNotConfirmed()
    {
        using test::operator+;
        test::EmulatedFanDrive drive(test::Peer::Wire::Tcp, false);
        const Rig rig = test::rigWith("fan", drive.link() + QJsonObject{{"driver", "modbus-tcp"}});
        Campaign::openOrCreate(m_folder.filePath("closing"));
        open(m_folder.filePath("closing"));
        RunWorkspace& run = ui()->workspaces().run();
        run.setRig(rig);
        run.setPlan(test::swingPlan(600, rig));
        QTimer::singleShot(0, [] {
            for (QCheckBox* box : QApplication::activeModalWidget()->findChildren<QCheckBox*>())
                box->click();
            QApplication::activeModalWidget()->findChild<QPushButton*>("arm")->click();
        });
        run.start();
        WAIT_UNTIL(drive.running());
        drive.peer.cause(test::Peer::Trouble::Silence);
        ui()->shutDown();
        WAIT_UNTIL(ui()->findChild<Banner*>("pendingStop")->text().contains("is being tried again"));
        click(ui(), "giveUpStop");
        WAIT_UNTIL(ui()->findChild<Banner*>("windowBanner")->text().contains("stop was not confirmed"));
        QVERIFY(ui()->isVisible());
        QVERIFY(ui()->close());
    }

    void anotherLanguageIsSavedAndOffersARestart()
    {
        trigger("settings");
        shown<QComboBox>(ui(), "language")->setCurrentText("Deutsch");
        QCOMPARE(savedLanguage(), "de");
        click(ui(), "restart");
        QVERIFY(ui()->wantsRestart() && !ui()->isVisible());
    }

    void tabFollowsTheFormsAlsoAfterTheyChange()
    {
        click(ui(), "tryGustButton");
        shown<QWidget>(ui(), "kind")->setFocus();
        QStringList names;
        for (int step = 0; step < 3; ++step) {
            QTest::keyClick(ui()->focusWidget(), Qt::Key_Tab);
            names << ui()->focusWidget()->objectName();
        }
        QCOMPARE(names, (QStringList{"mean", "magnitude", "peak_duration_s"}));
        QTest::keyClick(ui()->focusWidget(), Qt::Key_Backtab);
        QCOMPARE(ui()->focusWidget()->objectName(), "magnitude");
    }

    void noKeyIsGivenTwice()
    {
        QSet<QString> keys;
        for (const QAction* action : ui()->findChildren<QAction*>())
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys << key.toString();
            }
        QVERIFY(keys.size() > 15);
    }

    void manualOpensAtTheAnalysisAndIsSearched()
    {
        open(m_wind);
        inspect().showAnalysis("probes");
        trigger("help");
        const auto* page = ui()->findChild<ManualWindow*>()->findChild<QTextBrowser*>();
        QCOMPARE(page->cursorForPosition({40, 16}).block().text(), "probes");
        test::type(ui(), "search", "byte-order mark");
        QTest::keyClick(shown<QWidget>(ui(), "search"), Qt::Key_Return);
        QCOMPARE(page->textCursor().selectedText().toLower(), "byte-order mark");
    }
};

REGISTER_TEST(MainWindowTest)
#include "MainWindowTest.moc"
