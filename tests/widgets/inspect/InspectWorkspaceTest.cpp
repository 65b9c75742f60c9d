#include "widgets/inspect/InspectWorkspace.h"

#include "core/analysis/Analysis.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/storage/Campaign.h"
#include "tests/support/Test.h"
#include "tests/widgets/plots/PlotTesting.h"
#include "widgets/common/Banner.h"
#include "widgets/common/EmptyState.h"
#include "widgets/common/Theme.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/inspect/InspectExports.h"
#include "widgets/inspect/RunTable.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/plots/PlotView.h"

#include <QAction>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QToolButton>

#include <algorithm>
#include <numeric>

using namespace gustbench;

namespace {

/// The workspace, and what a user does to it. Each step waits until the work is done.
class User {
public:
    User()
    {
        workspace.resize(1290, 700);
        workspace.show();
    }

    template <typename Child>
    Child* find(const QString& name = {}) const
    {
        return workspace.findChild<Child*>(name);
    }
    RunTable* table() const { return find<RunTable>(); }
    const std::vector<PlotView*>& plots() const { return find<FigureGrid>()->views(); }

    void wait() const
    {
        QVERIFY(QTest::qWaitFor([this] { return !workspace.busy(); }, 120'000));
        QCoreApplication::processEvents();
    }

    void open(const QString& campaign)
    {
        workspace.setCampaign(nullptr);
        workspace.setCampaign(Campaign::open(campaign));
        wait();
    }

    QModelIndex cell(int row, const QString& column) const
    {
        return table()->model()->index(row, table()->runs().columnOf(column));
    }

    void clickRow(int row, Qt::KeyboardModifiers keys = {}) const
    {
        table()->scrollTo(cell(row, "name"));
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, keys,
                          table()->visualRect(cell(row, "name")).center());
        wait();
    }

    void press(const QString& button) const
    {
        QTest::mouseClick(find<QToolButton>(button), Qt::LeftButton);
        wait();
    }

    QLineEdit* startEditing(int row, const QString& column, const QString& text) const
    {
        table()->setCurrentIndex(cell(row, column));
        QTest::keyClick(table(), Qt::Key_F2);
        auto* editor = qobject_cast<QLineEdit*>(table()->indexWidget(cell(row, column)));
        if (editor)
            editor->setText(text);
        return editor;
    }

    void edit(int row, const QString& column, const QString& text) const
    {
        QLineEdit* editor = startEditing(row, column, text);
        QVERIFY(editor);
        QTest::keyClick(editor, Qt::Key_Return);
        QVERIFY(QTest::qWaitFor([this] { return !table()->editing(); }, 120'000));
        wait();
    }

    double result(const QString& key) const
    {
        const std::vector<Finding>& findings = workspace.section().findings;
        const auto found = std::ranges::find(findings, key, &Finding::key);
        return found == findings.end() ? undefined : found->value;
    }

    InspectWorkspace workspace;
};

double windMean(const QString& run, Range timeS = {0, 100})
{
    const std::vector<double> samples = openRunFile(run).channel("u").during(timeS).readAll();
    return std::accumulate(samples.begin(), samples.end(), 0.0) / real(samples.size());
}

} // namespace

class InspectWorkspaceTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_campaign = m_folder.filePath("campaign");
    QStringList m_runs;

    QString writeRamp(const QString& name, double offset) const
    {
        QString text = "time (s),speed (m/s)\n";
        for (int index = 0; index < 1000; ++index)
            text += QString("%1,%2\n").arg(index / 100.0).arg(offset + index % 10);
        createFolder(QFileInfo(m_folder.filePath(name)).path());
        writeWholeFile(m_folder.filePath(name), text.toUtf8());
        return m_folder.filePath(name);
    }

private slots:
    void initTestCase()
    {
        Theme::apply(Theme::Mode::Light);
        const QString recipe = m_folder.filePath("recipe.json");
        const QString rig = m_folder.filePath("rig.json");
        for (const double distanceM : {10.0, 3.0, 5.0}) {
            writeJsonFile(
                recipe, {{"name", QString("at %1").arg(distanceM)},
                         {"duration_s", 2},
                         {"target",
                          QJsonObject{{"kind", "hold"}, {"angle_deg", 20}, {"fan", 0.3 + distanceM / 50}}}});
            writeJsonFile(rig, {{"probe", QJsonObject{{"distance_m", distanceM}}}});
            const auto result =
                test::runCli({"run", recipe, "--campaign", m_campaign, "--rig", rig, "--fast", "--json"});
            QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
            m_runs << result.json().value("run").toString();
        }
    }

    void emptyWorkspaceSaysWhatToDo()
    {
        const User user;
        QVERIFY(user.find<EmptyState>("empty")->isVisible() && !user.workspace.busy());
        QVERIFY(user.workspace.minimumSizeHint().width() < 1100 &&
                user.workspace.minimumSizeHint().height() < 500);
    }

    void runReopensToItsFourPlotsAndCanBeRepeated()
    {
        User user;
        user.open(m_campaign);
        CHECK_NEAR(user.result("mean"), windMean(m_runs[2]), 1e-9);
        user.workspace.showRun(m_runs[0]);
        user.wait();
        CHECK_NEAR(user.result("mean"), windMean(m_runs[0]), 1e-9);
        QStringList titles;
        for (const PlotView* plot : user.plots()) {
            titles << plot->figure().title;
            QVERIFY(plot->isVisible() && plot->figure().stamp == "simulated");
        }
        QCOMPARE(titles, (QStringList{"Time trace", "Power spectral density", "Shape factor",
                                      "Langevin power curve"}));

        const QSignalSpy repeats(&user.workspace, &InspectWorkspace::repeatRequested);
        user.find<QAction>("repeat")->trigger();
        QCOMPARE(repeats.value(0), QVariantList{m_runs[0]});
    }

    void everyMethodShowsAResultOrAReason()
    {
        User user;
        user.workspace.openFiles({writeRamp("every/a.csv", 1)});
        user.wait();
        for (const Analysis& analysis : allAnalyses()) {
            QVERIFY(user.workspace.showAnalysis(analysis.id, analysis.methods.front().id));
            user.wait();
            const Section& section = user.workspace.section();
            QCOMPARE(section.id, analysis.methods.front().id);
            QCOMPARE(user.find<EmptyState>("message")->isVisible(), !section.failure.isEmpty());
            QVERIFY(section.failure.isEmpty() || user.find<EmptyState>("message")->text() == section.failure);
        }
    }

    void tableSortsFiltersAndKeepsNotes()
    {
        User user;
        user.open(m_campaign);
        QHeaderView* header = user.table()->horizontalHeader();
        const int position = user.table()->runs().columnOf("position");
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(position) + 20, 8});
        QCOMPARE(user.cell(0, "position").data().toString(), QString("3"));
        QCOMPARE(user.cell(2, "position").data().toString(), QString("10"));

        user.edit(0, "tags", "near, keep,near");
        user.edit(0, "configuration", "=rough <b>");
        // A refresh, as after a run, does not take a half-typed note.
        QLineEdit* editor = user.startEditing(0, "notes", "Sonde lose");
        user.workspace.refresh();
        user.wait();
        QVERIFY(user.table()->editing());
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_VERIFY(!user.table()->editing());
        QCOMPARE(Campaign::open(m_campaign)->summaryOf(m_runs[1]).annotations,
                 (RunAnnotations{"Sonde lose", {"near", "keep"}, "=rough <b>"}));
        QCOMPARE(user.cell(0, "notes").data().toString(), QString("Sonde lose"));

        QTest::keyClicks(user.find<QLineEdit>("filter"), "position>4");
        QCOMPARE(user.table()->listed().size(), 2U);
        QVERIFY(user.table()->selected().empty());
        user.find<QLineEdit>("filter")->setText("keep");
        QCOMPARE(user.table()->listed().at(0).path(), m_runs[1]);

        User second;
        second.open(m_campaign);
        QVERIFY(!second.startEditing(0, "notes", "locked out"));
        QVERIFY(std::isfinite(second.result("mean")));
    }

    void runsAreOverlaidDividedPooledAndTrended()
    {
        User user;
        user.open(m_campaign);
        user.clickRow(1);
        user.clickRow(0, Qt::ControlModifier);
        const std::vector<Curve> spectra = user.plots().at(1)->figure().curves;
        QCOMPARE(spectra.at(spectra.size() - 2).name, QString("2 · at 3"));
        QCOMPARE(spectra.back().name, QString("1 · at 10"));
        user.press("ratio");
        CHECK_NEAR(user.result("mean"), windMean(m_runs[0]) / windMean(m_runs[1]), 1e-9);
        user.press("pool");
        CHECK_NEAR(user.result("mean"), (windMean(m_runs[0]) + windMean(m_runs[1])) / 2, 1e-9);

        user.clickRow(0);
        user.press("trend");
        auto* plotted = user.find<QComboBox>("trend_y");
        plotted->setCurrentIndex(plotted->findData("result.mean"));
        user.wait();
        const Curve& trend = user.plots().at(0)->figure().curves.at(0);
        QCOMPARE(trend.x, (std::vector<double>{3, 5, 10}));
        CHECK_NEAR(trend.y[2], windMean(m_runs[0]), 1e-9);
    }

    void rangeAndSettingsAreAppliedSavedAndReset()
    {
        Range timeS;
        {
            User user;
            user.open(m_campaign);
            PlotView* trace = user.plots().at(0);
            const double y = trace->yRange().centre();
            test::drag(trace, trace->pixelOf(0.5, y), trace->pixelOf(1.5, y), Qt::ShiftModifier);
            user.wait();
            timeS = trace->figure().shades.at(0).x;
            CHECK_NEAR(timeS.low, 0.5, 0.01);
            CHECK_NEAR(timeS.high, 1.5, 0.01);
            CHECK_NEAR(user.result("mean"), windMean(m_runs[2], timeS), 1e-9);
            QCOMPARE(trace->xRange(), (Range{0, 2}));
            QTest::keyClicks(user.find<QLineEdit>("slope_range"), "100:900");
            user.wait();
        }
        User user;
        user.open(m_campaign);
        CHECK_NEAR(user.result("mean"), windMean(m_runs[2], timeS), 1e-9);
        QCOMPARE(user.plots().at(1)->figure().shades.at(0).x, (Range{100, 900}));
        user.clickRow(0);
        QCOMPARE(user.result("samples"), 40000.0);
        user.clickRow(2);
        user.find<QLineEdit>("time_range")->setText("50:60");
        user.wait();
        QVERIFY(std::isnan(user.result("mean")) && !user.workspace.section().warnings.isEmpty());
        user.press("resetSettings");
        QCOMPARE(user.result("samples"), 40000.0);
        QVERIFY(user.find<QLineEdit>("slope_range")->text().isEmpty());
    }

    void dataFilesOpenBesideOnesThatFail()
    {
        const QStringList files{writeRamp("left/a.csv", 1), m_folder.filePath("absent.csv"),
                                writeRamp("right/a.csv", 11)};
        User user;
        user.workspace.openFiles(files);
        user.wait();
        CHECK_CONTAINS(user.find<Banner>("banner")->text(), "absent.csv: there is no such file");
        QCOMPARE(user.plots().at(0)->figure().traces.at(1).name, QString("right/a.csv"));
        user.edit(1, "position", "2,5");
        QCOMPARE(user.find<QLabel>("mean")->text(), QString("15.5 m/s"));
        user.find<QAction>("closeFiles")->trigger();
        QCOMPARE(user.table()->listed().size(), 1U);

        user.workspace.openFiles({files[2]});
        user.wait();
        QCOMPARE(user.table()->selected().at(0).summary.probeDistanceM, 2.5);
    }

    void fileWithoutARateIsSettledOnceInTheImportDialog()
    {
        const QString path = m_folder.filePath("bare.txt");
        writeWholeFile(path, QByteArray("3\n7\n4\n6\n").repeated(100));
        User user;
        user.workspace.openFiles({path});
        user.wait();
        auto* dialog = user.find<ImportDialog>();
        QVERIFY(dialog && dialog->isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(dialog->isReady(), 120'000);
        QTest::keyClicks(dialog->findChild<QLineEdit*>("rate"), "250");
        QTRY_VERIFY_WITH_TIMEOUT(dialog->isReady() && dialog->findChild<QPushButton*>("import")->isEnabled(),
                                 120'000);
        dialog->findChild<QPushButton*>("import")->click();
        user.wait();
        QCOMPARE(user.result("rate_hz"), 250.0);
        QCOMPARE(user.table()->listed().size(), 1U);

        User later;
        later.workspace.openFiles({path});
        later.wait();
        QVERIFY(!later.find<ImportDialog>());
        QCOMPARE(later.result("rate_hz"), 250.0);

        // Another file of that name may have another rate.
        writeWholeFile(path, QByteArray("3\n7\n4\n6\n").repeated(90));
        later.workspace.openFiles({path});
        later.wait();
        QVERIFY(later.find<ImportDialog>() && std::isnan(later.result("rate_hz")));
    }

    void hotWireRecordGivesItsReferenceValues()
    {
        NEED_PUBLIC_DATA(path, "hw-unb-cube/hre2.dat");
        User user;
        user.workspace.openFiles({path});
        user.wait();
        CHECK_NEAR(user.result("mean"), 5.0942324, 1e-6);
        CHECK_NEAR(user.result("std"), 2.3200763, 1e-6);
        CHECK_NEAR(user.result("integral_time_s"), 2.226367e-3, 2e-9);
        QCOMPARE(user.plots().size(), 4U);
    }

    void damagedRunIsListedExplainedAndReported()
    {
        const QString damaged = m_campaign + "/runs/0009_broken.h5";
        writeWholeFile(damaged, readWholeFile(m_runs[0]).left(3000));
        User user;
        user.open(m_campaign);
        QCOMPARE(user.cell(3, "status").data().toString(), QString("damaged"));
        CHECK_CONTAINS(user.find<EmptyState>("message")->text(), "0009_broken.h5");
        QVERIFY(!user.find<QAction>("repeat")->isEnabled());

        user.edit(0, "notes", "<i>windy</i>");
        const QString report = m_folder.filePath("report.pdf");
        user.workspace.exports().writeCampaignReport(report);
        user.wait();
        const QString text = test::textOfPdf(report);
        for (const char* part :
             {"<i>windy</i>", "0009_broken", "SIMULATED", "distance_m = 3", "angle_deg = 20"})
            CHECK_CONTAINS(text, part);
        QCOMPARE(text.count("Langevin power curve"), 3);

        user.workspace.showAnalysis("analyze");
        user.workspace.exports().writeReport(report);
        user.wait();
        CHECK_CONTAINS(test::textOfPdf(report), "Structure functions");
        user.workspace.exports().writeReport(m_folder.filePath("absent/report.pdf"));
        user.wait();
        CHECK_CONTAINS(user.find<Banner>("banner")->text(), "cannot write");
    }
};

REGISTER_TEST(InspectWorkspaceTest)
#include "InspectWorkspaceTest.moc"
