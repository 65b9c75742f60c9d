#include "widgets/design/DesignWorkspace.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/signal/Shaping.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "widgets/common/Banner.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/design/GridView.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/design/RecipeDocument.h"
#include "widgets/plots/PlotView.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTabWidget>
#include <QTemporaryDir>

#include <algorithm>

using namespace gustbench;
using test::click;
using test::shown;
using test::type;

class DesignWorkspaceTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::shared_ptr<Campaign> m_campaign;
    std::unique_ptr<DesignWorkspace> m_design;

    DesignWorkspace* ui() const { return m_design.get(); }
    bool settled() const { return ui()->session().preview() && !ui()->session().busy(); }
    const Design& design() const { return ui()->session().preview()->design; }
    QJsonObject recipe() const { return ui()->findChild<RecipeDocument*>()->json(); }
    void showTab(int index) const { shown<QTabWidget>(ui(), "designTabs")->setCurrentIndex(index); }

    void load(const QString& text)
    {
        writeJsonFile(m_folder.filePath("recipe.json"), test::json(text));
        ui()->recipeActions().open(m_folder.filePath("recipe.json"));
        showTab(0);
    }

    void choose(const QString& box, const QString& key) const
    {
        auto* combo = shown<QComboBox>(ui(), box);
        combo->setCurrentIndex(combo->findData(key));
        QCoreApplication::processEvents();
    }

    double swingOf(const QString& traceName) const
    {
        const std::vector<Trace>& traces = shown<PlotView>(ui(), "wind")->figure().traces;
        const std::vector<double> wind =
            std::ranges::find(traces, Message(traceName), &Trace::name)->channel.during({4, 8}).readAll();
        return std::sqrt(2) * rmsAbout(wind, meanOf(wind));
    }

private slots:
    void initTestCase()
    {
        m_campaign = Campaign::openOrCreate(m_folder.filePath("campaign"));
        m_design = std::make_unique<DesignWorkspace>();
        m_design->session().setCampaign(m_campaign);
        m_design->resize(1300, 900);
        m_design->show();
        WAIT_UNTIL(settled());
    }

    void cleanupTestCase() { m_design.reset(); }

    void previewFollowsEachEdit()
    {
        load("{'duration_s': 12, 'target': {'kind': 'sine'}}");
        type(ui(), "amplitude", "0,6");
        type(ui(), "frequency_hz", "2.75");
        WAIT_UNTIL(settled());
        CHECK_NEAR(swingOf("Wanted and quasi-steady"), 0.6, 0.001);
        CHECK_NEAR(swingOf("With dynamics") / 0.6, 0.236, 0.03);
        CHECK_NEAR(ui()->session().preview()->deliveredShare, 0.236, 0.03);
        click(ui(), "compensate");
        WAIT_UNTIL(settled());
        QVERIFY(!ui()->findChild<Banner*>("dampingHint")->isVisible());
        CHECK_NEAR(swingOf("With dynamics"), 0.6, 0.01);

        ui()->recipeActions().undoAction()->trigger();
        ui()->recipeActions().undoAction()->trigger();
        QCOMPARE(recipe()["target"].toObject()["frequency_hz"].toDouble(), 0.5);
        QCOMPARE(recipe()["target"].toObject()["amplitude"].toDouble(), 0.6);
    }

    void everyKindGivesAPreviewOrAReason()
    {
        for (const TargetKind& kind : targetKinds()) {
            load("{'duration_s': 10, 'target': {'kind': 'ou'}}");
            choose("kind", kind.key);
            QCOMPARE(recipe()["target"].toObject()["kind"].toString(), kind.key);
            if (!kind.parameters.empty() && kind.parameters.front().key == "file") {
                CHECK_CONTAINS(shown<Banner>(ui(), "verdictBanner")->text(), "“target.file” is needed");
                continue;
            }
            WAIT_UNTIL(settled());
            QVERIFY2(shown<QPushButton>(ui(), "runDesign")->isEnabled(), qPrintable(kind.key));
        }
    }

    void anotherKindBringsItsTimingUnlessTheUserHasChosenOne()
    {
        ui()->recipeActions().open(":/recipes/10-power-curve.json");
        choose("kind", "gust");
        QVERIFY(recipe()["duration_s"].toDouble() < 10 && recipe()["repetitions"].toInt() >= 10);
        QCOMPARE(recipe()["name"].toString(), shown<QComboBox>(ui(), "kind")->currentText());
        QVERIFY(!recipe().contains("note"));
        choose("kind", "ou");
        QCOMPARE(recipe()["duration_s"].toDouble(), 600.0);

        type(ui(), "duration_s", "17");
        type(ui(), "name", "mine");
        choose("kind", "gust");
        QCOMPARE(recipe()["duration_s"].toDouble(), 17.0);
        QCOMPARE(recipe()["name"].toString(), "mine");
    }

    void impossibleTargetOffersAValueThatWorks()
    {
        load("{'duration_s': 10, 'target': {'kind': 'sine', 'amplitude': 5}}");
        WAIT_UNTIL(settled());
        CHECK_CONTAINS(shown<Banner>(ui(), "verdictBanner")->text(), "the target needs");
        QVERIFY(!shown<QPushButton>(ui(), "runDesign")->isEnabled());
        QVERIFY(!shown<PlotView>(ui(), "wind")->figure().shades.empty());
        click(ui(), "remedy");
        WAIT_UNTIL(settled());
        QVERIFY(shown<QPushButton>(ui(), "runDesign")->isEnabled());

        type(ui(), "frequency_hz", "40");
        WAIT_UNTIL(!shown<ParameterForm>(ui(), "targetForm")->errorText("frequency_hz").isEmpty());
        type(ui(), "frequency_hz", "0.5");
        WAIT_UNTIL(settled());
        type(ui(), "mean", "x");
        QVERIFY(!shown<QPushButton>(ui(), "runDesign")->isEnabled());
        type(ui(), "mean", "6");
    }

    void brokenRecipeLeavesTheOneUnderEdit()
    {
        const QJsonObject before = recipe();
        load("{'target': {'kind': 'sine', 'amplitud': 1}}");
        CHECK_CONTAINS(shown<Banner>(ui(), "designNotice")->text(),
                       "recipe.json: Unknown key “target.amplitud”");
        QCOMPARE(recipe(), before);
    }

    void partsAreAddedAndMoved()
    {
        load("{'duration_s': 10, 'target': {'kind': 'steps', 'levels': [5]}}");
        choose("kind", "sequence");
        click(ui(), "addPart");
        type(ui(), "mean", "7");
        click(ui(), "upPart");
        WAIT_UNTIL(settled());
        CHECK_NEAR(design().wantedMps[200], 7, 1e-9);
        CHECK_NEAR(design().wantedMps[800], 5, 1e-9);
    }

    void spectrumIsDrawnByClicking()
    {
        load("{'duration_s': 60, 'target': {'kind': 'spectrum'}}");
        WAIT_UNTIL(settled());
        auto* plot = shown<PlotView>(ui(), "spectrum");
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->pixelOf(1, 0.01));
        WAIT_UNTIL(numbersOf(recipe()["target"].toObject()["frequency_hz"]).size() == 4);
        CHECK_NEAR(std::log10(numbersOf(recipe()["target"].toObject()["density"])[2]), -2, 0.1);
    }

    void shaftsAreClickedIntoGroups()
    {
        load("{'duration_s': 4, 'target': {'kind': 'sine'}}");
        auto* grid = ui()->findChild<GridView*>();
        QTest::mouseClick(grid, Qt::LeftButton, {}, grid->tabOf(8));
        WAIT_UNTIL(settled());
        QCOMPARE(numbersOf(recipe()["grid"].toObject()["groups"].toArray()[0].toObject()["shafts"]).size(),
                 41U);
        QCOMPARE(design().protocol->angleDeg(50, 8), design().protocol->angleDeg(50, 20));
        shown<QSlider>(ui(), "time")->setValue(150);
        QCOMPARE(shown<PlotView>(ui(), "angles")->figure().markers.back().position, 1.5);
    }

    void learnsAGust()
    {
        load("{'name': 'gust', 'duration_s': 3, 'repetitions': 12, 'target': {'kind': 'gust', "
             "'peak_duration_s': 0.5}}");
        WAIT_UNTIL(settled());
        click(ui(), "learnNow");
        QVERIFY(ui()->active());
        WAIT_UNTIL(!ui()->active() && settled());
        const std::vector<double> errors = shown<PlotView>(ui(), "learning_error")->figure().curves.at(0).y;
        QVERIFY(std::ranges::min(errors) < errors.front() / 3);
        QCOMPARE(m_campaign->runPaths().size(), std::ssize(errors));
        QCOMPARE(shown<QLabel>(ui(), "verdict")->text(), "Feasible, learned");
        const QString learnedFile = m_campaign->recipePaths().at(0);
        // On the way to 12 it is 1, which is not periodic.
        type(ui(), "repetitions", "12");
        QVERIFY(recipe().contains("learned"));

        type(ui(), "magnitude", "1");
        QVERIFY(!recipe().contains("learned"));
        CHECK_CONTAINS(shown<Banner>(ui(), "designNotice")->text(), "is not used");
        ui()->recipeActions().saveAction()->trigger();
        QVERIFY(Recipe::load(learnedFile).learned().has_value());

        // The same recipe without its learning must not inherit that of the one before.
        QJsonObject plain = readJsonFile(learnedFile);
        plain.remove("learned");
        writeJsonFile(m_folder.filePath("plain.json"), plain);
        ui()->recipeActions().open(learnedFile);
        QVERIFY(recipe().contains("learned"));
        ui()->recipeActions().open(m_folder.filePath("plain.json"));
        QVERIFY(!recipe().contains("learned"));
    }

    void importsALabsTable()
    {
        load("{'duration_s': 4, 'target': {'kind': 'sine', 'mean': 6, 'amplitude': 0}}");
        WAIT_UNTIL(settled());
        QByteArray table = "angle;wind\r\n";
        for (int angleDeg = 0; angleDeg <= 90; angleDeg += 5)
            table +=
                QString("%1;%2\r\n").arg(angleDeg).arg(16 - angleDeg / 10.0).replace(u'.', u',').toLatin1();
        writeWholeFile(m_folder.filePath("table.csv"), table);
        showTab(3);
        click(ui(), "importTable");
        auto* dialog = ui()->findChild<QDialog*>();
        type(dialog, "table", m_folder.filePath("table.csv"));
        type(dialog, "table_fan", "0.5");
        dialog->accept();
        WAIT_UNTIL(!ui()->active() && settled());
        CHECK_NEAR(design().protocol->fan.front(), 0.25, 1e-9);
        QCOMPARE(m_campaign->newestCalibration("grid-static")->value("source").toString(), "table.csv");
    }

    void followsASmallerGrid()
    {
        load("{'duration_s': 5, 'target': {'kind': 'sine'}}");
        WAIT_UNTIL(settled());
        ui()->setRig(Rig::load(":/rigs/simulated-small.json"));
        WAIT_UNTIL(settled());
        QCOMPARE(design().protocol->shafts.size(), 24U);
        ui()->setRig(Rig());
    }

    void aRefusedFieldWithholdsThePlan()
    {
        load("{'duration_s': 5, 'target': {'kind': 'sine'}}");
        type(ui(), "amplitude", "0.2.5");
        WAIT_UNTIL(ui()->session().plan());
        QVERIFY(!ui()->plan().protocol && !ui()->recipeActions().saveAction()->isEnabled());
        type(ui(), "amplitude", "0.25");
        WAIT_UNTIL(ui()->plan().protocol);
    }

    void unsavedRecipeIsOnDiskWithoutClosing()
    {
        type(ui(), "name", "never saved");
        const QString draft = ui()->findChild<RecipeDocument*>()->draftPath();
        WAIT_UNTIL(QFileInfo::exists(draft) && readJsonFile(draft) == recipe());

        // A second window neither takes this draft nor writes over it, and finds its own again.
        {
            RecipeDocument second({});
            QVERIFY(second.json().isEmpty());
            second.set("name", "second");
        }
        QCOMPARE(readJsonFile(draft), recipe());
        QCOMPARE(RecipeDocument({}).json()["name"].toString(), "second");
    }
};

REGISTER_TEST(DesignWorkspaceTest)
#include "DesignWorkspaceTest.moc"
