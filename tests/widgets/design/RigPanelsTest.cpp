#include "core/base/Files.h"
#include "core/run/Tunnel.h"
#include "tests/support/ModelTunnel.h"
#include "tests/support/Test.h"
#include "tests/support/Widgets.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/design/StaticTableDialog.h"
#include "widgets/plots/PlotView.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTimer>

using namespace gustbench;
using test::click;
using test::shown;
using test::type;

/// Design's tabs for calibrating and learning.
class RigPanelsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::shared_ptr<Campaign> m_campaign;
    std::unique_ptr<DesignWorkspace> m_design;

    DesignWorkspace* ui() const { return m_design.get(); }
    bool idle() const { return !ui()->active() && !ui()->session().busy() && !Tunnel::instance().leased(); }
    QPushButton* button(const QString& name) const { return shown<QPushButton>(ui(), name); }

    void start(const Rig& rig, int tab)
    {
        m_design.reset();
        m_design = std::make_unique<DesignWorkspace>();
        ui()->session().setCampaign(m_campaign);
        ui()->setRig(rig);
        ui()->recipeActions().adopt(
            test::json("{'name': 'gust', 'duration_s': 2, 'repetitions': 2, 'target': "
                       "{'kind': 'gust', 'peak_duration_s': 0.5}}"));
        ui()->resize(1300, 700);
        ui()->show();
        shown<QTabWidget>(ui(), "designTabs")->setCurrentIndex(tab);
        WAIT_UNTIL(idle());
    }

private slots:
    void initTestCase() { m_campaign = Campaign::openOrCreate(m_folder.filePath("campaign")); }
    void cleanup() { m_design.reset(); }

    void learningIsWatchedAndResumed()
    {
        start(Rig(), 4);
        shown<QSpinBox>(ui(), "rounds")->setValue(2);
        shown<QCheckBox>(ui(), "learnFast")->setChecked(false);
        WAIT_UNTIL(shown<QLabel>(ui(), "learningHint")->text().contains("of the tunnel's time"));
        click(ui(), "learn");
        const auto* trace = shown<QLabel>(ui(), "liveStep")->parent()->findChild<QLabel*>("moments");
        WAIT_UNTIL(!trace->text().isEmpty());
        WAIT_UNTIL(shown<QLabel>(ui(), "liveStep")->text().startsWith("Step 2 of up to 2"));
        Tunnel::instance().stop();
        WAIT_UNTIL(idle() && button("learn")->text() == "Resume at step 2");

        start(Rig(), 4);
        shown<QSpinBox>(ui(), "rounds")->setValue(2);
        WAIT_UNTIL(button("learn")->text() == "Resume at step 2");
        QVERIFY(button("learnAnew")->isEnabled());
        const qsizetype runsBefore = m_campaign->runPaths().size();
        click(ui(), "learn");
        WAIT_UNTIL(idle());
        QCOMPARE(m_campaign->runPaths().size(), runsBefore + 1);
        QCOMPARE(shown<PlotView>(ui(), "learning_error")->figure().curves.at(0).y.size(), 2U);
        QVERIFY(ui()->recipe().contains("learned"));
    }

    void measuredSweepsAreUsedAndKept()
    {
        start(Rig(), 3);
        type(ui(), "fan_speeds", "0.4");
        type(ui(), "sweep_deg_s", "5");
        click(ui(), "measureSweeps");
        WAIT_UNTIL(idle());
        CHECK_NEAR(ui()->session().calibrations()->statics()->measuredFan().high, 0.4, 1e-9);
        const GridCalibrations kept(Rig(), ui()->session().calibrations()->pattern(), m_campaign.get());
        CHECK_NEAR(kept.statics()->measuredFan().high, 0.4, 1e-9);
    }

    void realRigIsArmedFirstAndToldTheTime()
    {
        start(Rig::load(":/rigs/labjack.json"), 3);
        QString listed;
        QTimer user;
        connect(&user, &QTimer::timeout, this, [&] {
            if (auto* list = ui()->findChild<QDialog*>("arming")) {
                for (const QLabel* label : list->findChildren<QLabel*>())
                    listed += label->text();
                list->reject();
            }
        });
        user.start(20);
        // The edit has the time worked out anew, so the click comes before that is known.
        type(ui(), "sweep_deg_s", "2");
        click(ui(), "measureSweeps");
        WAIT_UNTIL(!listed.isEmpty());
        CHECK_CONTAINS(listed, "of the tunnel's time");
        QVERIFY(idle());
    }

    void replayRigDoesNotCalibrateFromItsFile()
    {
        start(Rig::load(":/rigs/replay.json"), 3);
        WAIT_UNTIL(shown<QLabel>(ui(), "outlookSweeps")->text().contains("replays a file"));
        QVERIFY(!button("measureSweeps")->isEnabled());
    }

    void tableDialogExplainsAndRemembers()
    {
        start(Rig::load(":/rigs/grid-external-tcp.json"), 3);
        QByteArray withFan = "fan,angle,wind\n";
        QByteArray plain = "angle,wind\n";
        for (int angleDeg = 0; angleDeg <= 90; angleDeg += 5) {
            const QByteArray row = QString("%1,%2\n").arg(angleDeg).arg(16 - angleDeg / 10.0).toLatin1();
            withFan += "0.5," + row;
            plain += row;
        }
        writeWholeFile(m_folder.filePath("fan.csv"), withFan);
        writeWholeFile(m_folder.filePath("plain.csv"), plain);

        click(ui(), "importTable");
        auto* dialog = ui()->findChild<StaticTableDialog*>();
        auto* form = dialog->findChild<ParameterForm*>();
        type(dialog, "table", m_folder.filePath("plain.csv"));
        WAIT_UNTIL(shown<QComboBox>(dialog, "wind_column")->currentText() == "wind");
        dialog->accept();
        WAIT_UNTIL(form->errorText("table_fan").contains("no column named “fan”"));
        QVERIFY(dialog->isVisible());

        type(dialog, "table", m_folder.filePath("fan.csv"));
        WAIT_UNTIL(shown<QComboBox>(dialog, "fan_column")->currentText() == "fan");
        dialog->accept();
        WAIT_UNTIL(!dialog->isVisible() && idle() && ui()->session().preview());
        CHECK_NEAR(ui()->session().calibrations()->statics()->measuredFan().high, 0.5, 1e-9);
        for (const PlotView* plot : ui()->findChildren<PlotView*>())
            QVERIFY2(plot->figure().stamp.isEmpty(), qPrintable(plot->objectName()));

        start(Rig::load(":/rigs/grid-external-tcp.json"), 3);
        click(ui(), "importTable");
        QCOMPARE(shown<QLineEdit>(ui(), "table")->text(), m_folder.filePath("fan.csv"));
    }
};

REGISTER_TEST(RigPanelsTest)
#include "RigPanelsTest.moc"
