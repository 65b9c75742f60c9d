#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/experiment/HotWires.h"
#include "core/run/Tunnel.h"
#include "core/run/design/Designer.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"
#include "widgets/common/Banner.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/plots/PlotView.h"
#include "widgets/rig/RigFileBar.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/rig/XWirePanel.h"
#include "widgets/run/RunStatusBar.h"
#include "widgets/run/RunWorkspace.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>
#include <QTimer>
#include <QToolButton>

using namespace gustbench;
using namespace gustbench::test;

#define WAIT_FOR(condition) QVERIFY(QTest::qWaitFor([&] { return condition; }, 300'000))

namespace {

template <typename Widget>
Widget* child(const QWidget& parent, const QString& name = {})
{
    auto* found = parent.findChild<Widget*>(name);
    if (!found)
        throw Error("no widget " + name);
    return found;
}

void click(const QWidget& parent, const QString& name)
{
    child<QAbstractButton>(parent, name)->click();
}

/// Into the folder that GUSTBENCH_SCREENSHOTS names, if it is set.
void photograph(QWidget& widget, const QString& name)
{
    if (const QString folder = qEnvironmentVariable("GUSTBENCH_SCREENSHOTS"); !folder.isEmpty()) {
        QTest::qWait(500);
        widget.grab().save(folder + u'/' + name + ".png");
    }
}

/// Goes through the next pre-flight list, and notes whether it could have been passed unread.
void answerArming(bool arm, bool& wasOpenAtOnce)
{
    QTimer::singleShot(0, [arm, &wasOpenAtOnce] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        wasOpenAtOnce = child<QPushButton>(*dialog, "arm")->isEnabled();
        for (QCheckBox* box : dialog->findChildren<QCheckBox*>())
            box->click();
        photograph(*dialog, "arming");
        arm ? click(*dialog, "arm") : dialog->reject();
    });
}

} // namespace

class RunAndRigTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::shared_ptr<Campaign> m_campaign;

    template <typename Workspace>
    std::unique_ptr<Workspace> shown()
    {
        auto workspace = std::make_unique<Workspace>();
        workspace->setCampaign(m_campaign);
        workspace->resize(1290, 690);
        workspace->show();
        return workspace;
    }

    static Rig rigOn(const EmulatedFanDrive& drive)
    {
        return rigWith("fan", drive.link() + QJsonObject{{"driver", "modbus-tcp"}});
    }

private slots:
    void init()
    {
        Theme::apply(Theme::Mode::Light);
        m_campaign = Campaign::openOrCreate(m_folder.filePath(QTest::currentTestFunction()));
    }

    void showsTheMeasurementOverThePrediction()
    {
        const auto workspace = shown<RunWorkspace>();
        QVERIFY(!child<QPushButton>(*workspace, "start")->isEnabled());
        CHECK_CONTAINS(child<Banner>(*workspace, "hint")->text(), "Design");
        Messages warnings;
        const Recipe recipe(
            {{"name", "<b>gusty</b>"},
             {"duration_s", 60},
             {"target", QJsonObject{{"kind", "ou"}, {"mean", 6}, {"std", 0.7}, {"time_s", 2}}}});
        workspace->setPlan(planRecipe(recipe, Rig(), *m_campaign, warnings));
        const std::vector<PlotView*>& plots = child<FigureGrid>(*workspace)->views();
        QVERIFY(plots.at(1)->figure().curves.at(0).role == Curve::Role::Prediction);
        photograph(*workspace, "run-planned");

        const QSignalSpy saved(workspace.get(), &RunWorkspace::runSaved);
        click(*workspace, "fast");
        click(*workspace, "start");
        QVERIFY(workspace->running());
        WAIT_FOR(!workspace->running());
        QCOMPARE(saved.size(), 1);
        QCOMPARE(plots[0]->figure().traces.at(0).channel.durationS(), 60.0);
        QCOMPARE(plots[0]->figure().traces.size() + plots[1]->figure().curves.size() +
                     plots[2]->figure().curves.size(),
                 6U);
        QVERIFY(plots.at(3)->figure().x.range.has_value());
        photograph(*workspace, "run-done");

        child<QComboBox>(*workspace, "channel")->setCurrentText("power");
        QCOMPARE(plots[0]->figure().y.unit, "W");
        QCOMPARE(plots[1]->figure().curves.size(), 1U);
        const QSignalSpy inspected(workspace.get(), &RunWorkspace::inspectRequested);
        click(*workspace, "inspect");
        QCOMPARE(inspected.at(0), saved.at(0));
    }

    void takesNotesAndStops()
    {
        Theme::apply(Theme::Mode::Dark);
        auto workspace = shown<RunWorkspace>();
        RunStatusBar status;
        double timeS = 0;
        connect(workspace.get(), &RunWorkspace::stateChanged, &status, [&](const RunState& state) {
            status.setState(state);
            timeS = state.timeS;
        });
        workspace->setPlan(swingPlan(600));
        workspace->start();
        WAIT_FOR(timeS > 0.2);
        CHECK_CONTAINS(child<QLabel>(status, "fan_state")->text(), "running");
        child<QTabWidget>(*workspace)->setCurrentIndex(1);
        QTest::keyClicks(child<QLineEdit>(*workspace, "note"), "door opened\r");
        photograph(*workspace, "run-live");
        photograph(status, "status");
        workspace->stop();
        WAIT_FOR(!workspace->running());
        CHECK_CONTAINS(child<Banner>(*workspace, "outcome")->text(), "Stopped by the operator.");
        QCOMPARE(eventsOf(openRunFile(m_campaign->runPaths().at(0)), "note"), "door opened");

        workspace->start();
        WAIT_FOR(timeS > 0.2);
        workspace.reset();
        QVERIFY(m_campaign->runs().at(1).status == RunStatus::Aborted);
    }

    void runsASweep()
    {
        const auto workspace = shown<RunWorkspace>();
        Messages warnings;
        const Recipe recipe({{"name", "hold"},
                             {"duration_s", 1},
                             {"target", QJsonObject{{"kind", "hold"}, {"angle_deg", 30}, {"fan", 0.3}}}});
        workspace->setPlan(planRecipe(recipe, Rig(), *m_campaign, warnings));
        child<QTabWidget>(*workspace)->setCurrentIndex(0);
        click(*workspace, "queue_add");
        QDialog* dialog = child<QDialog>(*workspace);
        child<QComboBox>(*dialog, "key_1")->setCurrentText("target.fan");
        child<QLineEdit>(*dialog, "values_1")->setText("0.2, 7");
        QVERIFY(!child<QPushButton>(*dialog, "add")->isEnabled());
        child<QLineEdit>(*dialog, "values_1")->setText("0.2:0.1:0.4");
        photograph(*dialog, "sweep");
        click(*dialog, "add");
        CHECK_CONTAINS(child<QLabel>(*workspace, "queue_estimate")->text(), "Waiting: 3.");
        click(*workspace, "fast");
        click(*workspace, "queue_start");
        WAIT_FOR(!workspace->running());
        photograph(*workspace, "run-queue");
        QCOMPARE(child<Banner>(*workspace, "outcome")->text(), "The queue is finished. Runs saved: 3.");
        QCOMPARE(m_campaign->runs().at(2).recipeValues["target.fan"].toDouble(), 0.4);
    }

    void aFaultHaltsTheQueueUntilItIsToldToGoOn()
    {
        const Recipe recipe({{"name", "hold"},
                             {"duration_s", 0.5},
                             {"target", QJsonObject{{"kind", "hold"}, {"angle_deg", 30}, {"fan", 0.3}}}});
        RunQueue(m_campaign).add(sweepsOf(recipe, QueueSweep::parseAll("seed=1:1:3"), 0));
        const auto workspace = shown<RunWorkspace>();
        workspace->setRig(rigOf("{'fan': {'fault': 'tripped', 'fault_time_s': 0.1}}"));
        click(*workspace, "fast");
        click(*workspace, "queue_start");
        WAIT_FOR(!workspace->running());
        CHECK_CONTAINS(child<Banner>(*workspace, "outcome")->text(), "Still waiting: 2.");
        CHECK_CONTAINS(child<QLabel>(*workspace, "queue_failure")->text(), "tripped");
        workspace->setPlan(swingPlan(1));
        CHECK_CONTAINS(child<Banner>(*workspace, "outcome")->text(), "tripped");
        workspace->setRig(Rig());
        click(*workspace, "queue_retry");
        click(*workspace, "queue_start");
        WAIT_FOR(!workspace->running());
        QCOMPARE(m_campaign->runPaths().size(), 4);
    }

    void theStatusBarShowsWorkThatIsNoRunOfItsOwn()
    {
        const RunStatusBar status;
        const Progress progress;
        auto work = std::async(std::launch::async,
                               [&] { return executeRun(*m_campaign, Rig(), swingPlan(600), {}, progress); });
        const bool shown = QTest::qWaitFor(
            [&] { return child<QLabel>(status, "fan_state")->text().contains("running"); }, 60'000);
        progress.cancel();
        QVERIFY(shown);
        WAIT_FOR(child<QLabel>(status, "fan_state")->text().contains("simulated"));
    }

    void theNextStartHasTheSameRig()
    {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const QString path = m_folder.filePath("kept.json");
        rigOn(drive).save(path);
        const auto first = shown<RigWorkspace>();
        first->findChild<RigFileBar*>()->open(path);
        const QByteArray unchanged = first->saveState();
        child<ParameterForm>(*first, "rig_form")->edit("columns", 7);

        const auto second = shown<RigWorkspace>();
        const QSignalSpy changed(second.get(), &RigWorkspace::rigChanged);
        second->restoreState(first->saveState());
        QVERIFY(changed.size() == 1 && second->rig().toJson() == first->rig().toJson() &&
                !Tunnel::instance().leased());
        CHECK_CONTAINS(child<QLabel>(*second, "rig_file")->text(), "not saved");
        writeJsonFile(path, {{"name", "edited elsewhere"}});
        second->restoreState(unchanged);
        QCOMPARE(second->rig().name(), "edited elsewhere");
        writeWholeFile(path, "{");
        second->restoreState(unchanged);
        CHECK_CONTAINS(child<Banner>(*second, "rig_message")->text(), "cannot be opened again");
    }

    void aRealRigMustBeArmed()
    {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const auto workspace = shown<RunWorkspace>();
        workspace->setRig(rigOn(drive));
        workspace->setPlan(swingPlan(600, rigOn(drive)));
        bool wasOpenAtOnce = true;
        answerArming(false, wasOpenAtOnce);
        workspace->start();
        QVERIFY(!wasOpenAtOnce && !workspace->running() && drive.writes() == 0);
        answerArming(true, wasOpenAtOnce);
        workspace->start();
        WAIT_FOR(drive.running());
        workspace->stop();
        // With no event loop running, as in a window that is busy.
        for (int round = 0; round < 6000 && drive.running(); ++round)
            QTest::qSleep(10);
        QVERIFY(!drive.running());
    }

    void editsAndSavesTheRig()
    {
        const auto workspace = shown<RigWorkspace>();
        const QSignalSpy changed(workspace.get(), &RigWorkspace::rigChanged);
        auto* form = child<ParameterForm>(*workspace, "rig_form");
        form->edit("columns", 10);
        form->edit("driver", "scl-serial");
        CHECK_CONTAINS(child<Banner>(*workspace, "rig_problem")->text(), "grid.addresses");
        QVERIFY(!workspace->rig().anyReal());
        form->edit("driver", "canopen");
        QVERIFY(workspace->rig().anyReal() && workspace->rig().tunnel().grid.columns == 10);
        child<QListWidget>(*workspace, "rig_parts")->setCurrentRow(2);
        form->edit("driver", "labjack-t7");
        click(*workspace, "add_channel");
        child<ParameterForm>(*workspace, "channel_form")->edit("name", "pitot");
        form->edit("rate_hz", 5000);
        photograph(*workspace, "rig-edit");
        workspace->findChild<RigFileBar*>()->save(m_folder.filePath("rig.json"));
        const std::vector<ChannelInfo> channels =
            Rig::load(m_folder.filePath("rig.json")).createDevices().acquisition->channels();
        QVERIFY(channels.at(1).name == "pitot" && channels[1].rateHz == 5000);
        QCOMPARE(changed.size(), 6);
        QVERIFY(std::isnan(workspace->rig().probeToRotorM()));
        workspace->findChild<RigFileBar*>()->open(m_folder.filePath("absent.json"));
        CHECK_CONTAINS(child<Banner>(*workspace, "rig_message")->text(), "no such file");
    }

    void goesOfflineAndComesBack()
    {
        const auto workspace = shown<RigWorkspace>();
        auto* form = child<ParameterForm>(*workspace, "rig_form");
        auto* parts = child<QListWidget>(*workspace, "rig_parts");
        parts->setCurrentRow(2);
        form->edit("driver", "labjack-t7");
        form->edit("rate_hz", 5000);
        parts->setCurrentRow(0);
        form->edit("driver", "offline");
        form->edit("columns", 10);
        form->edit("delimiter", "tab");
        QVERIFY(workspace->rig().offline());
        QCOMPARE(workspace->rig().offline()->table.delimiter, '\t');
        CHECK_CONTAINS(parts->item(2)->text(), "My own recorder");
        QVERIFY(!child<QPushButton>(*workspace, "connect")->isEnabled());
        QVERIFY(!child<QPushButton>(*workspace, "test_connection")->isVisible());
        photograph(*workspace, "rig-offline");
        shown<RunWorkspace>()->setRig(workspace->rig());

        form->edit("driver", "simulated");
        QVERIFY(child<QPushButton>(*workspace, "connect")->isEnabled());
        QVERIFY(!workspace->rig().offline() && workspace->rig().isSimulated(DeviceRole::Fan));
        QCOMPARE(workspace->rig().tunnel().grid.columns, 10);
        QCOMPARE(workspace->rig().settingsOf(DeviceRole::Acquisition).number("rate_hz"), 5000);
    }

    void addsEditsAndRemovesSourcesAndATrigger()
    {
        const auto workspace = shown<RigWorkspace>();
        auto* form = child<ParameterForm>(*workspace, "rig_form");
        auto* parts = child<QListWidget>(*workspace, "rig_parts");
        QVERIFY(!child<QToolButton>(*workspace, "remove_device")->isVisible());
        for (const char* action : {"add_trigger", "add_source", "add_source"})
            child<QAction>(*workspace, action)->trigger();
        QVERIFY(!child<QAction>(*workspace, "add_trigger")->isEnabled());
        form->edit("prefix", "");
        CHECK_CONTAINS(child<Banner>(*workspace, "rig_problem")->text(), "“power” exists already");
        form->edit("name", "balance");
        form->edit("driver", "labjack-t7");
        click(*workspace, "add_channel");
        child<ParameterForm>(*workspace, "channel_form")->edit("name", "thrust");
        QCOMPARE(parts->currentItem()->text(), "Source “balance”: LabJack T7");
        QCOMPARE(workspace->rig().acquisitionWith("thrust").value().name, "balance");
        photograph(*workspace, "rig-sources");

        const QJsonObject whole = workspace->rig().toJson();
        parts->setCurrentRow(0);
        form->edit("driver", "offline");
        QVERIFY(workspace->rig().offline() && parts->count() == 7);
        form->edit("driver", "simulated");
        QCOMPARE(workspace->rig().toJson()["sources"], whole["sources"]);

        parts->setCurrentRow(4);
        click(*workspace, "remove_device");
        QVERIFY(!workspace->rig().acquisitionWith("turbine_power") &&
                workspace->rig().acquisitionWith("thrust"));
        parts->setCurrentRow(5);
        form->edit("pulse_s", 0.2);
        QCOMPARE(workspace->rig().settingsOf(DeviceRole::Trigger).number("pulse_s"), 0.2);
        workspace->setRig(Rig());
        QVERIFY(parts->count() == 7 && parts->currentRow() == 0);
    }

    void asksBeforeItStartsAProgram()
    {
        const auto workspace = shown<RigWorkspace>();
        const QString program = sourcePath("resources/programs/no-such-fan.py");
        workspace->setRig(Rig({{"fan", QJsonObject{{"driver", "program"}, {"program", program}}}}));
        child<QListWidget>(*workspace, "rig_parts")->setCurrentRow(1);
        const auto questionAfter = [&](const char* button, QMessageBox::StandardButton answer) {
            QString question;
            const QObject guard;
            QTimer::singleShot(0, &guard, [&] {
                if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                    question = box->text();
                    box->button(answer)->click();
                }
            });
            click(*workspace, button);
            return question;
        };
        for (const char* button : {"test_connection", "reset_alarms", "check_program", "connect"}) {
            CHECK_CONTAINS(questionAfter(button, QMessageBox::Cancel), program);
            QVERIFY(!Tunnel::instance().leased());
        }
        questionAfter("test_connection", QMessageBox::Yes);
        QCOMPARE(Tunnel::instance().holder(), "Test connection");
        WAIT_FOR(!Tunnel::instance().leased());
        CHECK_CONTAINS(child<Banner>(*workspace, "rig_message")->text(), "there is no such program");

        const auto verdictOn = [&](const QString& file) {
            workspace->setRig(
                Rig({{"fan", QJsonObject{{"driver", "program"}, {"program", sourcePath(file)}}}}));
            questionAfter("check_program", QMessageBox::Yes);
            return QTest::qWaitFor([] { return !Tunnel::instance().leased(); }, 60'000)
                       ? child<Banner>(*workspace, "rig_message")->text()
                       : QString();
        };
        CHECK_CONTAINS(verdictOn("resources/programs/fan.py"), "Fan: the program has passed.");
        CHECK_CONTAINS(verdictOn("resources/programs/grid.py"), "the check “It greets” has failed");
    }

    void movesDevicesByHand()
    {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const auto workspace = shown<RigWorkspace>();
        workspace->setRig(rigOn(drive));
        child<QListWidget>(*workspace, "rig_parts")->setCurrentRow(1);
        click(*workspace, "test_connection");
        QCOMPARE(Tunnel::instance().holder(), "Test connection");
        WAIT_FOR(!Tunnel::instance().leased());
        CHECK_CONTAINS(child<Banner>(*workspace, "rig_message")->text(), "Fan: it is connected.");
        click(*workspace, "connect");
        WAIT_FOR(!child<PlotView>(*workspace, "raw_plot")->figure().traces.empty());
        QCOMPARE(drive.writes(), 0U);

        bool wasOpenAtOnce = true;
        answerArming(true, wasOpenAtOnce);
        child<QDoubleSpinBox>(*workspace, "fan_percent")->setValue(25);
        click(*workspace, "set_fan");
        WAIT_FOR(drive.at(1) == 5000);
        child<QDoubleSpinBox>(*workspace, "angle")->setValue(90);
        click(*workspace, "move_shafts");
        WAIT_FOR(child<Banner>(*workspace, "manual_problem")->text().contains("would block 92 %"));
        child<QSpinBox>(*workspace, "shaft")->setValue(2);
        child<QDoubleSpinBox>(*workspace, "angle")->setValue(90);
        click(*workspace, "move_shafts");
        WAIT_FOR(child<QLabel>(*workspace, "reading")->text().contains("Shaft 2 at 90.0°"));
        click(*workspace, "jog_down");
        WAIT_FOR(child<QLabel>(*workspace, "reading")->text().contains("Shaft 2 at 85.0°"));
        WAIT_FOR(child<QLabel>(*workspace, "raw_mean")->text().endsWith("V"));
        click(*workspace, "fan_off");
        WAIT_FOR(!drive.running());
        click(*workspace, "set_fan");
        WAIT_FOR(drive.running());
        photograph(*workspace, "rig-manual");
        QCOMPARE(Tunnel::instance().holder(), "Manual control");
        Tunnel::instance().stop();
        WAIT_FOR(!Tunnel::instance().leased());
        QVERIFY(!drive.running());
    }

    void calibratesAHotWire()
    {
        const auto workspace = shown<RigWorkspace>();
        child<QTabWidget>(*workspace, "rig_tabs")->setCurrentIndex(1);
        child<ParameterForm>(*workspace, "hotwire_form")->edit("steps", 5);
        child<ParameterForm>(*workspace, "hotwire_form")->edit("hold", 6);
        for (int round = 0; round < 2; ++round) {
            click(*workspace, "step_fan");
            QVERIFY(Tunnel::instance().leased());
            WAIT_FOR(!Tunnel::instance().leased());
            click(*workspace, "keep");
        }
        photograph(*workspace, "rig-hotwire");
        CHECK_CONTAINS(child<QLabel>(*workspace, "hotwire_findings")->text(), "drift");
        QCOMPARE(m_campaign->calibrations(hotWireKind("hw1", true)).size(), 2U);
    }

    void calibratesAnXWire()
    {
        // Two wires at ±45°, which read their volts as m/s.
        for (const char* wire : {"hw1", "hw2"})
            m_campaign->addCalibration(hotWireKind(wire, true),
                                       {{"kind", "polynomial"}, {"coefficients", QJsonArray{0, 1}}});
        QString table = "yaw,first,second\n";
        for (int yawDeg = -30; yawDeg <= 30; yawDeg += 10)
            table += QString("%1,%2,%3\n")
                         .arg(yawDeg)
                         .arg(std::cos(radians(yawDeg - 45)))
                         .arg(std::cos(radians(yawDeg + 45)));
        writeWholeFile(m_folder.filePath("yaw.csv"), table.toUtf8());
        const auto workspace = shown<RigWorkspace>();
        workspace->setRig(rigOf("{'simulation': {'wire_offsets_m': [0, 0.01]}}"));
        child<QTabWidget>(*workspace, "rig_tabs")->setCurrentIndex(2);
        auto* panel = child<XWirePanel>(*workspace);
        panel->importTable(m_folder.filePath("yaw.csv"));
        QVERIFY(m_campaign->calibrations(xWireKind("hw1", true)).empty());
        click(*workspace, "keep_xwire");
        photograph(*workspace, "rig-xwire");
        CHECK_CONTAINS(child<QLabel>(*workspace, "xwire_findings")->text(), "Effective angle of hw1: 45");
        const Curve& measured = child<FigureGrid>(*panel)->view("xwire_yaw")->figure().curves.at(0);
        CHECK_NEAR(measured.y.back(), 30, 1e-3);
        QCOMPARE(m_campaign->calibrations(xWireKind("hw1", true)).size(), 1U);
    }
};

REGISTER_TEST(RunAndRigTest)
#include "RunAndRigTest.moc"
