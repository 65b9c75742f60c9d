#include "core/devices/modbus/ModbusLink.h"
#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QProcess>

using namespace gustbench;
using namespace gustbench::test;
using Trouble = Peer::Trouble;
using Wire = Peer::Wire;

namespace {

Rig modbusRig(const EmulatedFanDrive& drive, const QJsonObject& more = {})
{
    const QJsonObject link = drive.link();
    return rigWith("fan", link + more +
                              QJsonObject{{"driver", link.contains("port") ? "modbus-tcp" : "modbus-rtu"}});
}

Rig analogRig(const EmulatedT7& t7)
{
    return rigWith("fan", t7.link() + QJsonObject{{"driver", "analog-labjack"}, {"watchdog_s", 3}});
}

/// The fan goes from 0.3 to 0.4 in a quarter of a second.
RunPlan risingPlan(const Rig& rig, double durationS = 1, std::size_t firstStep = 0)
{
    RunPlan plan = swingPlan(durationS, rig);
    Protocol protocol = *plan.protocol;
    for (std::size_t step = firstStep; step < protocol.steps(); ++step)
        protocol.fan[step] = std::min(0.3 + 0.004 * real(step - firstStep), 0.4);
    plan.protocol = std::make_shared<Protocol>(protocol);
    return plan;
}

void expectRamp(const std::vector<double>& speeds)
{
    expectNear(speeds.at(0), 0, 0.2, "the first speed");
    // At 1/s, and at most four periods of 50 ms at a time.
    for (std::size_t index = 1; index < speeds.size(); ++index)
        expectNear(speeds[index], speeds[index - 1], 0.2001, "each speed, near the last,");
    expectNear(speeds.back(), 0.4, 1e-4, "the last speed");
}

} // namespace

class FanDriverTest : public TrialsFixture {
    Q_OBJECT

    void addOverruns()
    {
        for (const Wire wire : {Wire::Tcp, Wire::Serial})
            addTrial(wire == Wire::Tcp ? "overrun TCP" : "overrun RTU", [=] {
                EmulatedFanDrive drive(wire, false);
                const Rig rig = modbusRig(drive);
                const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) { drive.beBusyOnce(); });
                trial.expectAborted("the device is busy");
                expect(trial.result.safe && !drive.running(), "a stopped fan");
            });
        addTrial("analogue overrun", [] {
            EmulatedT7 t7;
            Trial(analogRig(t7), swingPlan(60, analogRig(t7)), [&](const Progress&) {
                t7.beBusyOnce();
            }).expectAborted("the device is busy");
            expectNear(t7.number(1000), 0, 0, "the output");
        });
    }

    /// These outputs of the stand-in fail above 1 V, which the protocol asks for after half a second.
    void addNiTroubles()
    {
        useNiStandIn();
        for (const bool unplugged : {false, true})
            addTrial(unplugged ? "NI unplugged" : "NI slow", [=] {
                const char* output = unplugged ? "Unplugged/ao0" : "Slow/ao0";
                // The failure comes by the clock, to which a simulated acquisition on a busy computer does
                // not keep.
                const Rig rig(
                    rigWith("fan", {{"driver", "analog-ni"}, {"output", output}, {"full_speed_v", 3}})
                        .toJson() +
                    QJsonObject{{"acquisition", QJsonObject{{"driver", "ni-daqmx"}}}});
                const Trial trial(rig, risingPlan(rig, 60, 50), [](const Progress&) {});
                trial.expectAborted(unplugged ? "error -201003" : "error -200474");
                expect(trial.result.safe == !unplugged && (niOutput(output) == 0) == !unplugged,
                       "0 V, or to be told");
            });
    }

private slots:
    void sendsAppliedMotionsPrintedFrames()
    {
        const std::map<QByteArray, QByteArray> printed{
            {"010300010001d5ca", "01030200097842"},
            {"0110001b00050a0258025800f000030d40cd83", "0110001b0005700d"},
            {"0106007c0096c87c", "0106007c0096c87c"},
            {"0106007c00d84848", "0106007c00d84848"}};
        Peer peer;
        const Peer::End end = peer.add(Wire::Serial, [&](QByteArray& pending) {
            return printed.contains(pending.toHex())
                       ? QByteArray::fromHex(printed.at(std::exchange(pending, {}).toHex()))
                       : QByteArray();
        });
        ModbusLink link(
            {.kind = LinkAddress::Kind::Serial, .serialPort = end.path, .baud = 9600, .timeoutS = 5}, 1);
        link.open();
        QCOMPARE(link.read(1, 1), std::vector<std::uint16_t>{9});
        link.write(27, std::vector<std::uint16_t>{600, 600, 240, 200000 >> 16, 200000 & 0xFFFF});
        link.write(124, 0x96);
        link.write(124, 0xD8);
    }

    void runsAgainstPymodbus_data()
    {
        QTest::addColumn<QString>("framing");
        QTest::newRow("TCP") << "tcp";
        QTest::newRow("RTU") << "rtu";
    }

    void runsAgainstPymodbus()
    {
        QFETCH(QString, framing);
        QProcess server;
        server.start("/usr/bin/python3", {"-B", sourcePath("tests/core/devices/modbus_server.py"), framing});
        while (!server.canReadLine() && server.waitForReadyRead(-1)) {
        }
        const QString place = server.readLine().trimmed();
        QVERIFY2(!place.isEmpty(), server.readAllStandardError());
        const QJsonObject fan =
            QJsonObject{{"driver", "modbus-" + framing}, {"profile", "abb"}, {"timeout_s", 10}} +
            (framing == "tcp" ? QJsonObject{{"port", place.toInt()}}
                              : QJsonObject{{"serial_port", place}, {"parity", "none"}});
        const Rig rig = rigWith("fan", fan);
        QCOMPARE(errorOf([&] { Trial(rig, risingPlan(rig)); }), "");
        CHECK_ERROR(rigWith("fan", fan + QJsonObject{{"status_register", 99}}).createDevices().fan->connect(),
                    "register 99 was refused: there is no such register");
        server.closeWriteChannel();
        server.waitForFinished(-1);

        QList<int> control;
        QList<int> references;
        for (const QByteArray& line : server.readAll().trimmed().split('\n'))
            (line.startsWith("0 ") ? control : references) << line.mid(2).toInt();
        control.erase(std::unique(control.begin(), control.end()), control.end());
        QCOMPARE(control, (QList{0x0476, 0x0477, 0x047F, 0x047E}));
        QCOMPARE(std::ranges::max(references), 8000);
        QCOMPARE(references.back(), 0);
    }

    void playsAProtocol_data()
    {
        const QJsonObject ownProfile{{"profile", "custom"},
                                     {"control_register", 0},
                                     {"reference_register", 1},
                                     {"status_register", 3},
                                     {"full_scale", 20000},
                                     {"stop_word", "0x0476"},
                                     {"start_words", "0x476, 0x477, 1151"},
                                     {"trip_bits", "8"}};
        for (const Wire wire : {Wire::Tcp, Wire::Serial})
            for (const QJsonObject& profile :
                 {QJsonObject{{"profile", "abb"}}, {{"profile", "danfoss"}}, ownProfile})
                addTrial(profile["profile"].toString() + (wire == Wire::Tcp ? " TCP" : " RTU"), [=] {
                    EmulatedFanDrive drive(wire, profile["profile"] == "danfoss");
                    drive.peer.cause(profile["profile"] == "abb" ? Trouble::Split : Trouble::None);
                    const Rig rig = modbusRig(drive, profile);
                    const Trial trial(rig, risingPlan(rig));
                    expect(trial.run.simulated && !drive.running(),
                           "a stopped fan, and a run marked simulated");
                    expect(drive.coasted() == (profile["profile"] == "custom"),
                           "a ramp, unless the rig says otherwise");
                    expectRamp(drive.speeds());
                });
        addTrial("analogue", [] {
            EmulatedT7 t7;
            t7.peer.cause(Trouble::Split);
            const Trial trial(analogRig(t7), risingPlan(analogRig(t7)));
            std::vector<double> speeds = t7.outputs();
            expect(speeds.back() == 0 && t7.at(61601) == 1 && t7.at(61605) == 3, "0 V, and a watchdog");
            speeds.pop_back();
            std::ranges::for_each(speeds, [](double& volts) { volts /= 5; });
            expectRamp(speeds);
        });
    }
    void playsAProtocol() { checkTrial(); }

    void endsSafelyOnTrouble_data()
    {
        for (const Trouble trouble :
             {Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence, Trouble::DropOnce}) {
            for (const Wire wire : {Wire::Tcp, Wire::Serial})
                addTrial(nameOf(trouble) + (wire == Wire::Tcp ? " TCP" : " RTU"), [=] {
                    EmulatedFanDrive drive(wire, false);
                    const Rig rig = modbusRig(drive);
                    const Trial trial(rig, swingPlan(60, rig),
                                      [&](const Progress&) { drive.peer.cause(trouble); });
                    trial.expectAborted("Fan: ");
                    // Through a cable that is cut no stop can pass, and the run must say so.
                    const bool cut = trouble == Trouble::DropOnce && wire == Wire::Serial;
                    expect(drive.running() == cut, "a stopped fan");
                    expect(trial.result.safe == !(cut || trouble == Trouble::Silence),
                           "to be told whether it stopped");
                });
            addTrial(nameOf(trouble) + " analogue", [=] {
                EmulatedT7 t7;
                const Trial trial(analogRig(t7), swingPlan(60, analogRig(t7)),
                                  [&](const Progress&) { t7.peer.cause(trouble); });
                trial.expectAborted("Fan: ");
                expect(trial.result.safe == (trouble != Trouble::Silence), "to be told whether it stopped");
                expectNear(t7.number(1000), 0, 0, "the output");
            });
        }
        addOverruns();
        addNiTroubles();
        addTrial("trip", [] {
            EmulatedFanDrive drive(Wire::Tcp, false);
            const Rig rig = modbusRig(drive);
            Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                drive.trip();
            }).expectAborted("The drive has tripped");
            expect(drive.at(0) == 0x047E && drive.at(1) == 0, "the stop word");
            const std::shared_ptr<Fan> fan = rig.createDevices().fan;
            expectIn(errorOf([&] { fan->connect(); }), "tripped, remote control");
            fan->resetFault();
            expect(fan->status().state == DeviceState::Ready, "a reset drive");
        });
    }
    void endsSafelyOnTrouble() { checkTrial(); }

    void repeatsARequestThatWentWrong_data()
    {
        for (const Wire wire : {Wire::Tcp, Wire::Serial})
            for (const bool busy : {false, true})
                addTrial(busy ? "busy" : "spoilt", [=] {
                    EmulatedFanDrive drive(wire, false);
                    const Rig rig = modbusRig(drive, {{"retries", QJsonValue()}});
                    Trial(rig, swingPlan(60, rig), [&](const Progress& progress) {
                        busy ? drive.beBusyOnce() : drive.peer.cause(Trouble::MalformedOnce);
                        const std::size_t before = drive.speeds().size();
                        waitFor([&] { return drive.speeds().size() > before + 6 || !drive.running(); });
                        progress.cancel();
                    }).expectAborted("Stopped by the operator");
                });
    }
    void repeatsARequestThatWentWrong() { checkTrial(); }

    void refusesADriveInLocalControl_data()
    {
        for (const bool danfoss : {false, true})
            addTrial(danfoss ? "danfoss" : "abb", [=] {
                EmulatedFanDrive drive(Wire::Tcp, danfoss);
                const Rig rig = modbusRig(drive, {{"profile", danfoss ? "danfoss" : "abb"}});
                const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) { drive.switchToLocal(); });
                trial.expectAborted("local control");
                expect(!trial.result.safe, "a stop that is not confirmed");
                expectIn(errorOf([&] { Trial(rig, swingPlan(0.2, rig)); }),
                         "Fan: The drive is in local control");
            });
    }
    void refusesADriveInLocalControl() { checkTrial(); }

    void confirmsAStopByWhatTheDriveReports_data()
    {
        for (const bool danfoss : {false, true})
            for (const bool deaf : {false, true})
                addTrial(deaf ? "deaf" : "slow", [=] {
                    EmulatedFanDrive drive(Wire::Tcp, danfoss);
                    // That takes longer than the drive may run on without slowing.
                    drive.runDownIn(12);
                    const Rig rig =
                        modbusRig(drive, {{"profile", danfoss ? "danfoss" : "abb"}, {"run_down_s", 0.2}});
                    const Trial trial(rig, swingPlan(60, rig), [&](const Progress& progress) {
                        drive.ignoreStops(deaf);
                        progress.cancel();
                    });
                    expect(trial.result.safe == !deaf && drive.running() == deaf,
                           "to be told whether it has stopped");
                    const QString warnings = trial.result.warnings.join(u' ');
                    expect(warnings.contains("still reports that it is running") == deaf,
                           "other warnings than " + warnings);
                });
    }
    void confirmsAStopByWhatTheDriveReports() { checkTrial(); }

    void warnsWhenTheSpeedLeavesItsSetPoint_data()
    {
        for (const double share : {1.0, 0.5})
            addTrial(QString::number(share), [=] {
                EmulatedFanDrive drive(Wire::Tcp, false);
                drive.slip(share);
                const Rig rig = modbusRig(drive, {{"speed_delay_s", 0}});
                const QString warnings = eventsOf(Trial(rig, swingPlan(1, rig)).run, "warning");
                expect(warnings ==
                           (share == 1
                                ? ""
                                : "Fan: The speed has left its set point of 30 %: the drive reports 15 %."),
                       "other warnings than " + warnings);
            });
    }
    void warnsWhenTheSpeedLeavesItsSetPoint() { checkTrial(); }

    void nothingMovesUnasked()
    {
        EmulatedFanDrive drive(Wire::Tcp, false);
        const Rig rig = modbusRig(drive, {{"max_speed", 0.35}});
        const QTemporaryDir folder;
        const auto campaign = Campaign::openOrCreate(folder.path());
        CHECK_ERROR(executeRun(*campaign, rig, swingPlan(1, rig)), "--arm");
        CHECK_ERROR(executeRun(*campaign, rig, swingPlan(1, rig), {.fast = true, .lease = armedLease(rig)}),
                    "faster than the clock");
        CHECK_ERROR(executeRun(*campaign, rig, risingPlan(rig), {.lease = armedLease(rig)}),
                    "the limit is 35 %");
        const std::size_t writes = drive.writes();
        {
            const std::shared_ptr<Fan> fan = rig.createDevices().fan;
            fan->connect();
            CHECK_ERROR(fan->setSpeed(0.5), "from 0 to 0.35");
        }
        QCOMPARE(drive.writes(), writes);
        QVERIFY(drive.speeds().empty());
        CHECK_ERROR(rigWith("fan", {{"driver", "modbus-rtu"}}).createDevices().fan->connect(),
                    "No serial port is set");
        CHECK_ERROR(modbusRig(drive, {{"profile", "custom"}}), "“fan.control_register” is needed");
        CHECK_ERROR(modbusRig(drive, {{"stop_word", "0x1047F"}}), "“fan.stop_word” must hold numbers");
    }

    void lettingGoOfARunningFanStopsIt()
    {
        EmulatedFanDrive drive(Wire::Tcp, true);
        std::shared_ptr<Fan> fan = modbusRig(drive, {{"profile", "danfoss"}}).createDevices().fan;
        fan->connect();
        fan->setSpeed(0.1);
        QVERIFY(drive.running());
        fan.reset();
        QVERIFY(!drive.running());
    }
};

REGISTER_TEST(FanDriverTest)
#include "FanDriverTest.moc"
