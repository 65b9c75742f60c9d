#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/run/Preflight.h"
#include "core/run/Tunnel.h"
#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/core/devices/emulators/MotorDrives.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QLoggingCategory>
#include <QProcess>

using namespace gustbench;
using namespace gustbench::test;
using Wire = Peer::Wire;

namespace {

Rig patient(const Rig& rig, double stopTimeoutS = 120)
{
    return Rig(withValueAt(rig.toJson(), "safety.stop_timeout_s", stopTimeoutS));
}

Rig fanRig(const EmulatedFanDrive& drive)
{
    const QJsonObject link = drive.link();
    return rigWith("fan",
                   link + QJsonObject{{"driver", link.contains("port") ? "modbus-tcp" : "modbus-rtu"}});
}

/// A run on a tunnel of its own, which is recording once this is made.
struct RunUnderWay {
    explicit RunUnderWay(const Rig& rig)
        : options{.lease = tunnel.lease("a test", clearanceFor(rig, preflightOf(rig).confirmations)),
                  .monitor = std::make_shared<RunMonitor>()},
          result(std::async(std::launch::async, [this, rig] {
              return executeRun(*Campaign::openOrCreate(folder.path()), rig, swingPlan(120, rig), options);
          }))
    {
        waitFor([this] { return options.monitor->state().timeS > 0.1 || ended(); });
    }
    ~RunUnderWay()
    {
        tunnel.setAttended(false);
        tunnel.stop();
    }

    bool ended() const { return result.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
    void stopInVain()
    {
        tunnel.stop();
        waitFor([this] { return !tunnel.pendingStops().isEmpty() || ended(); });
        expectIn(tunnel.pendingStops().join(u' '), "is being tried again");
    }

    QTemporaryDir folder;
    Tunnel tunnel;
    RunOptions options;
    std::future<RunResult> result;
};

/// The trouble lasts until a try of the stop has failed.
void stopThrough(const Rig& rig, const std::function<void(bool)>& setTrouble)
{
    RunUnderWay run(patient(rig));
    setTrouble(true);
    run.stopInVain();
    setTrouble(false);
    const RunResult result = run.result.get();
    expect(result.safe && run.tunnel.pendingStops().isEmpty(), "a stop that is confirmed");
    expectIn(result.warnings.join(u' '), "the stop was confirmed only after");
}

} // namespace

class StopDriverTest : public TrialsFixture {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Arguments that hold the fan at 30 % for `durationS`.
    QStringList runWords(const QString& campaign, const Rig& rig, double durationS) const
    {
        const QString stem = m_folder.filePath(campaign);
        rig.save(stem + "-rig.json");
        writeJsonFile(stem + ".json", {{"format", 1},
                                       {"duration_s", durationS},
                                       {"target", QJsonObject{{"kind", "hold"}, {"fan", 0.3}}}});
        return {"run", stem + ".json", "--campaign", stem, "--rig", stem + "-rig.json", "--arm", "--json"};
    }

private slots:
    void initTestCase() { QLoggingCategory::setFilterRules("qt.canbus.*.info=false"); }

    void aStopOutlastsTrouble_data()
    {
        for (const Wire wire : {Wire::Tcp, Wire::Serial})
            for (const bool busy : {false, true})
                addTrial(busy ? "busy fan" : "unplugged fan", [=] {
                    EmulatedFanDrive drive(wire, false);
                    stopThrough(fanRig(drive),
                                [&](bool on) { busy ? drive.setBusy(on) : drive.peer.unplug(on); });
                    expect(!drive.running(), "a stopped fan");
                });
        for (const QString role : {"fan", "grid", "acquisition"})
            addTrial("T7 " + role, [=] {
                EmulatedT7 t7;
                const QTemporaryDir folder;
                const QJsonObject own =
                    role == "fan" ? QJsonObject{{"driver", "analog-labjack"}}
                    : role == "grid"
                        ? QJsonObject{{"driver", "external-labjack"},
                                      {"load_s", 0},
                                      {"table_file", folder.filePath("table.csv")}}
                        : QJsonObject{{"driver", "labjack-t7"}, {"stream_port", t7.streamPort()}};
                stopThrough(rigWith(role, t7.link() + own), [&](bool on) { t7.peer.unplug(on); });
                expect(t7.number(1000) == 0 && t7.at(2001) == 0 && t7.at(4991) == 0, "a T7 at rest");
            });
        addTrial("SCL", [] {
            EmulatedSclDrives shafts(Wire::Tcp, 4);
            stopThrough(rigWith("grid", shafts.link() +
                                            QJsonObject{{"max_stall_s", 3}, {"measures_round_trip", false}}),
                        [&](bool on) { shafts.peer.unplug(on); });
            expect(!shafts.anyMoving(), "shafts at rest");
            expectNear(std::remainder(shafts.angleDeg(0), 180), 0, 2, "the angle");
        });
        addTrial("CANopen", [] {
            EmulatedCanDrives shafts(2, 2);
            stopThrough(rigWith("grid", shafts.link() + QJsonObject{{"max_stall_s", 1}}),
                        [&](bool on) { shafts.peer.unplug(on); });
            expectNear(shafts.angleDeg(0), 0, 2, "the angle");
            expectNear(shafts.largestStepDeg(), 0, 10.01, "the largest step, also when the link is back,");
        });
    }
    void aStopOutlastsTrouble() { checkTrial(); }

    void anAttendedStopGoesOnUntilItIsGivenUp_data()
    {
        addTrial("fan", [] {
            EmulatedFanDrive drive(Wire::Tcp, false);
            RunUnderWay run(patient(fanRig(drive), 0));
            run.tunnel.setAttended(true);
            drive.setBusy(true);
            run.stopInVain();
            expect(run.result.wait_for(std::chrono::milliseconds(500)) == std::future_status::timeout,
                   "it to go on");
            run.tunnel.giveUpStops();
            expect(!run.result.get().safe && drive.running(), "a stop that is not confirmed");
        });
    }
    void anAttendedStopGoesOnUntilItIsGivenUp() { checkTrial(); }

    void theCommandSaysThatItKeepsTrying()
    {
        EmulatedFanDrive drive(Wire::Tcp, false);
        QProcess program;
        program.start(programPath("gustbench-cli"), runWords("trying", patient(fanRig(drive)), 120));
        QTRY_VERIFY_WITH_TIMEOUT(drive.running(), 60'000);
        drive.setBusy(true);
        program.terminate();
        QByteArray errors;
        QTRY_VERIFY_WITH_TIMEOUT(
            (errors += program.readAllStandardError()).contains("Fan: the stop is not confirmed yet"),
            60'000);
        drive.setBusy(false);
        QVERIFY(program.waitForFinished(60'000) && !drive.running());
    }

    void oneProgramAtATimeHasADevice()
    {
        EmulatedFanDrive drive(Wire::Tcp, false);
        QProcess first;
        first.start(programPath("gustbench-cli"), runWords("first", fanRig(drive), 120));
        QTRY_VERIFY_WITH_TIMEOUT(drive.running(), 60'000);
        const Rig byName(withValueAt(fanRig(drive).toJson(), "fan.host", "localhost"));
        const ProgramResult second = runCli(runWords("second", byName, 0.2));
        QCOMPARE(second.exitStatus, 1);
        CHECK_CONTAINS(second.errors,
                       QString("another program is using this device: process %1").arg(first.processId()));
        CHECK_CONTAINS(second.errors, "first.json");
        QVERIFY(drive.running() && drive.stopTime().time_since_epoch().count() == 0);

        first.kill();
        QVERIFY(first.waitForFinished(60'000));
        QVERIFY(runCli(runWords("second", fanRig(drive), 0.2)).json()["stop_confirmed"].toBool());
        QVERIFY(!drive.running());
    }

    void everyKindOfLinkIsLocked()
    {
        useNiStandIn();
        const EmulatedFanDrive serialFan(Wire::Serial, false);
        const EmulatedCanDrives can(2, 2);
        const EmulatedSclDrives scl(Wire::Udp, 4);
        const EmulatedT7 t7;
        for (const Rig& rig : {fanRig(serialFan), rigWith("grid", can.link()), rigWith("grid", scl.link()),
                               rigWith("fan", t7.link() + QJsonObject{{"driver", "analog-labjack"}}),
                               rigWith("fan", {{"driver", "analog-ni"}, {"output", "DevLocked/ao0"}})}) {
            const Devices held = rig.createDevices();
            held.fan->connect();
            held.grid->connect();
            CHECK_CONTAINS(runCli(runWords("locked", rig, 0.2)).errors,
                           "another program is using this device");
        }
    }
};

REGISTER_TEST(StopDriverTest)
#include "StopDriverTest.moc"
