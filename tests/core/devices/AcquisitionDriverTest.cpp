#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/run/ManualControl.h"
#include "core/run/Preflight.h"
#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QJsonArray>

#include <set>

using namespace gustbench;
using namespace gustbench::test;
using Trouble = Peer::Trouble;

namespace {

QJsonArray twoChannels(const QString& first, const QString& second)
{
    return {QJsonObject{{"name", "hw1"}, {"input", first}, {"speed_name", "u"}},
            QJsonObject{{"name", "power"}, {"input", second}, {"unit", "W"}, {"scale", 20}, {"offset", 1}}};
}

Rig t7Rig(const EmulatedT7& t7, int rateHz = 10000)
{
    return rigWith("acquisition", t7.link() + QJsonObject{{"driver", "labjack-t7"},
                                                          {"stream_port", t7.streamPort()},
                                                          {"rate_hz", rateHz},
                                                          {"channels", twoChannels("AIN0", "AIN3")}});
}

Rig niRig(const QString& device)
{
    return rigWith("acquisition", {{"driver", "ni-daqmx"},
                                   {"rate_hz", 30000},
                                   {"channels", twoChannels(device + "/ai0", device + "/ai1")}});
}

/// `voltsOf` counts the samples of both channels in turn.
void expectSamples(const Record& run, const std::function<double(std::size_t)>& voltsOf)
{
    const std::vector<double> volts = run.channel("hw1").readAll();
    const std::vector<double> power = run.channel("power").readAll();
    for (std::size_t scan = 0; scan < volts.size(); ++scan)
        if (std::abs(volts[scan] - voltsOf(2 * scan)) +
                std::abs(power.at(scan) - 1 - 20 * voltsOf(2 * scan + 1)) >
            1e-4)
            expect(false, QString("other values in scan %1").arg(scan));
}

double standInVolts(std::size_t sample)
{
    return real(sample % 1000) / 200;
}

Rig with(const Rig& rig, const QString& path, const QJsonValue& value)
{
    return Rig(withValueAt(rig.toJson(), path, value));
}

/// `line` is wired to the trigger of `triggered`.
void tryTrigger(const Rig& triggered, const QJsonObject& line,
                const std::function<double(std::size_t)>& voltsOf)
{
    expectIn(errorOf([&] { Trial(triggered, swingPlan(1, triggered)); }),
             "the start trigger has not come within 2 s");
    {
        const ManualControl byHand(triggered, armedLease(triggered));
        waitFor([&] { return byHand.state().timeS > 0 || byHand.state().ended; });
        expect(!byHand.state().ended, "raw channels without a trigger");
    }
    const QTemporaryDir folder;
    const Rig rig = with(triggered, "grid",
                         line + QJsonObject{{"table_file", folder.filePath("table.csv")}, {"load_s", 0}});
    const Trial trial(rig, swingPlan(0.3, rig));
    expectSamples(trial.run, voltsOf);
    const QJsonValue start = trial.run.provenance["start"];
    expect(start["triggered"].toBool() && start["motion_offset_s"].isNull(),
           "no offset that was not measured");
}

} // namespace

class AcquisitionDriverTest : public TrialsFixture {
    Q_OBJECT

private slots:
    void streamsFromALabJack_data()
    {
        addTrial("whole protocol", [] {
            EmulatedT7 t7;
            t7.peer.cause(Trouble::Split, 1);
            const Trial trial(t7Rig(t7), swingPlan(1, t7Rig(t7)));
            expectNear(trial.run.channel("hw1").rateHz, 10000 * EmulatedT7::rateFactor, 1e-3,
                       "the device's own rate");
            expect(trial.run.channel("hw1").size() == 10010 && t7.at(4103) == 6 && t7.at(4991) == 0,
                   "1 s of AIN0 and AIN3");
            expectSamples(trial.run, EmulatedT7::voltsOf);
            expectIn(eventsOf(trial.run, "warning"), "hw1 has no calibration");
            expectIn(errorOf([&] { Trial(t7Rig(t7, 60000), swingPlan(1, t7Rig(t7))); }),
                     "more than the device's 100000");
        });
        const std::map<Trouble, QString> reasons{{Trouble::None, "overrun"},
                                                 {Trouble::LateOnce, "no samples have come"},
                                                 {Trouble::MalformedOnce, "malformed"},
                                                 {Trouble::Silence, "no samples have come"},
                                                 {Trouble::DropOnce, "the link is lost"}};
        for (const auto& entry : reasons)
            addTrial(nameOf(entry.first), [entry] {
                EmulatedT7 t7;
                QJsonObject json = t7Rig(t7).toJson();
                json["safety"] = QJsonObject{{"silence_s", 1}};
                const Rig rig(json);
                const Trial trial(
                    rig, swingPlan(entry.first == Trouble::LateOnce ? 20 : 60, rig), [&](const Progress&) {
                        entry.first == Trouble::None ? t7.overrun() : t7.peer.cause(entry.first, 1);
                    });
                trial.expectAborted(entry.second);
                expectSamples(trial.run, EmulatedT7::voltsOf);
                expect(trial.result.safe && t7.at(4991) == 0, "a stream that has stopped");
            });
    }
    void streamsFromALabJack() { checkTrial(); }

    void oneLabJackServesAllRoles()
    {
        EmulatedT7 t7;
        const QTemporaryDir folder;
        const QJsonObject line = t7.link() + QJsonObject{{"driver", "external-labjack"},
                                                         {"active_low", true},
                                                         {"load_s", 0},
                                                         {"table_file", folder.filePath("table.csv")}};
        const QJsonObject fan =
            t7.link() +
            QJsonObject{{"driver", "analog-labjack"}, {"dac", 1}, {"watchdog_s", 3}, {"max_rate_per_s", 1}};
        const Rig rig = with(with(t7Rig(t7), "grid", line), "fan", fan);
        QCOMPARE(errorOf([&] { expectSamples(Trial(rig, swingPlan(0.3, rig)).run, EmulatedT7::voltsOf); }),
                 "");
        QCOMPARE(t7.outputs(), (std::vector<double>{1, 0, 1}));
        QVERIFY(t7.at(61651) == 1 && t7.at(61641) == 0);
        const auto warnsOfTheLine = [](const Rig& armed) {
            return preflightOf(armed).warnings.join(u' ').english().contains("idle high");
        };
        QVERIFY(!warnsOfTheLine(rig) && warnsOfTheLine(with(rig, "grid.active_low", false)));
    }

    void namesWhatALabJackCannotDo()
    {
        const EmulatedT7 old(1.0188);
        CHECK_ERROR(t7Rig(old).createDevices().acquisition->connect(), "the firmware is 1.0188");
        const EmulatedT7 t7;
        const Rig rig = with(t7Rig(t7), "acquisition.resolution_index", 8);
        CHECK_ERROR(Trial(rig, swingPlan(0.3, rig)), "LabJack error 2608");
    }

    void niDaqmxMayBeAbsent()
    {
        qputenv("GUSTBENCH_NIDAQMX", programPath("absent").toUtf8());
        CHECK_ERROR(niRig("Dev1").createDevices().acquisition->connect(), "NI-DAQmx is not installed");
    }

    void readsThroughNiDaqmx_data()
    {
        useNiStandIn();
        addTrial("Absent", [] {
            expectIn(errorOf([] { niRig("Absent").createDevices().acquisition->connect(); }),
                     "error -200220. Told by the stand-in.");
        });
        addTrial("whole protocol", [] {
            const Trial trial(niRig("Dev1"), swingPlan(1, niRig("Dev1")));
            expectNear(trial.run.channel("hw1").rateHz, 1e6 / 33, 1e-9, "the device's own rate");
            expect(trial.run.channel("hw1").size() == 30303, "1 s of samples");
            expectSamples(trial.run, standInVolts);
        });
        // These devices of the stand-in fail after half a second.
        for (const auto& entry : std::map<QString, QString>{{"Overrun", "overrun"},
                                                            {"Unplugged", "error -201003"},
                                                            {"Silent", "no samples have come"},
                                                            {"Garbled", "more samples than"}})
            addTrial(entry.first, [entry] {
                const Rig rig = niRig(entry.first);
                const Trial trial(rig, swingPlan(60, rig), [](const Progress&) {});
                trial.expectAborted(entry.second);
                expectNear(trial.run.channel("hw1").durationS(), 0.5, 1e-3, "all that was delivered");
                expectSamples(trial.run, standInVolts);
            });
    }
    void readsThroughNiDaqmx() { checkTrial(); }

    void writesThroughNiDaqmx()
    {
        useNiStandIn();
        const QTemporaryDir folder;
        QJsonObject json = rigWith("fan", {{"driver", "analog-ni"}}).toJson();
        json["grid"] = QJsonObject{
            {"driver", "external-ni"}, {"table_file", folder.filePath("table.csv")}, {"load_s", 0}};
        const Rig rig(json);
        QCOMPARE(errorOf([&] { Trial(rig, swingPlan(0.3, rig)); }), "");
        CHECK_NEAR(niOutput("Dev1/ao0", true), 3, 1e-12);
        QCOMPARE(niOutput("Dev1/ao0", false), 0.0);
        QCOMPARE(niOutput("Dev1/port0/line0", true), 1.0);
        QCOMPARE(niOutput("Dev1/port0/line0", false), 0.0);
    }

    void connectsToOtherNiDevices()
    {
        useNiStandIn();
        const Rig rig =
            with(niRig("Dev4461"), "fan",
                 QJsonObject{{"driver", "analog-ni"}, {"output", "Dev6009/ao0"}, {"full_speed_v", 5}});
        QCOMPARE(errorOf([&] { rig.createDevices().acquisition->connect(); }), "");
        QCOMPARE(errorOf([&] { rig.createDevices().fan->connect(); }), "");
    }

    void startsOnATrigger_data()
    {
        useNiStandIn();
        addTrial("NI", [] {
            tryTrigger(with(niRig("Dev1"), "acquisition.start_trigger", "/Dev1/PFI0"),
                       {{"driver", "external-ni"}}, standInVolts);
        });
        addTrial("T7", [] {
            EmulatedT7 t7;
            tryTrigger(with(t7Rig(t7), "acquisition.start_on_dio0", true),
                       t7.link() + QJsonObject{{"driver", "external-labjack"}}, EmulatedT7::voltsOf);
        });
    }
    void startsOnATrigger() { checkTrial(); }

    void guardsTheRotorBeforeTimeZero()
    {
        EmulatedT7 t7;
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        // It rises from 73 rpm by 316 rpm each second.
        const QJsonObject rotor{
            {"name", "rotor_speed"}, {"input", "AIN0"}, {"unit", "rpm"}, {"scale", 100}, {"offset", 500}};
        const Rig unguarded =
            with(with(t7Rig(t7), "acquisition.channels", QJsonArray{rotor}), "fan",
                 drive.link() + QJsonObject{{"driver", "modbus-tcp"}, {"max_rate_per_s", 1}});
        const QTemporaryDir folder;
        const auto campaign = Campaign::openOrCreate(folder.path());
        CHECK_ERROR(
            executeRun(*campaign, unguarded, swingPlan(1, unguarded), {.lease = armedLease(unguarded)}),
            "sets no limit for it");
        QVERIFY(!preflightOf(unguarded).refusal.isEmpty() && drive.writes() == 0);

        const Rig rig = with(unguarded, "safety.max_rotor_speed", 700);
        CHECK_ERROR(executeRun(*campaign, rig, swingPlan(1, rig), {.lease = armedLease(rig), .settleS = 60}),
                    "Turbine overspeed");
        QVERIFY(drive.writes() > 0 && !drive.running());

        // Nothing of the lead-in is recorded.
        const Rig roomy = with(unguarded, "safety.max_rotor_speed", 2000);
        const Record run =
            openRunFile(executeRun(*campaign, roomy, swingPlan(0.2, rig), {.lease = armedLease(roomy)}).path);
        CHECK_NEAR(run.channel().readAll().front(), 500 + 100 * EmulatedT7::voltsOf(0), 1e-3);
        QCOMPARE(run.channel().size(), 2002U);
    }

    void aReplayEndsSafelyWhereItsFileIsDamaged()
    {
        const QTemporaryDir folder;
        const auto campaign = Campaign::openOrCreate(folder.path());
        const QString first = executeRun(*campaign, Rig(), swingPlan(10), {.fast = true}).path;
        const std::vector<double> wind = openRunFile(first).channel("u").readAll();
        const std::vector<float> late(wind.end() - 8, wind.end());
        QByteArray bytes = readWholeFile(first);
        const qsizetype place = bytes.indexOf(QByteArray(reinterpret_cast<const char*>(late.data()), 32));
        QVERIFY(place > 0);
        bytes[place] = static_cast<char>(~bytes[place]);
        writeWholeFile(folder.filePath("damaged.h5"), bytes);

        // The rig names its file relative to its own folder.
        writeJsonFile(folder.filePath("rig.json"),
                      {{"acquisition", QJsonObject{{"driver", "replay"}, {"file", "damaged.h5"}}}});
        const Rig rig = Rig::load(folder.filePath("rig.json"));
        const RunOptions options{.fast = true, .devices = rig.createDevices({.fast = true})};
        const RunResult result = executeRun(*campaign, rig, swingPlan(10), options);
        QVERIFY(result.status == RunStatus::Aborted &&
                options.devices->fan->status().state == DeviceState::Ready);
        CHECK_CONTAINS(result.reason, "Acquisition: ");
        const Channel kept = openRunFile(result.path).channel("u");
        QVERIFY(kept.durationS() > 3 && isPrefix(kept, openRunFile(first).channel("u")));
    }

    void replaysAFile()
    {
        const QTemporaryDir folder;
        const auto campaign = Campaign::openOrCreate(folder.path());
        const QString first = executeRun(*campaign, Rig(), swingPlan(1.3), {.fast = true}).path;
        const Rig rig(QJsonObject{{"acquisition", QJsonObject{{"driver", "replay"}, {"file", first}}}});
        QVERIFY(!rig.anyReal());
        for (const bool fast : {true, false}) {
            const Record replayed =
                openRunFile(executeRun(*campaign, rig, swingPlan(fast ? 1.3 : 0.2), {.fast = fast}).path);
            QVERIFY(replayed.simulated);
            for (const Channel& channel : openRunFile(first).channels) {
                QCOMPARE(replayed.channel(channel.name).durationS(), fast ? 1.3 : 0.2);
                QVERIFY(isPrefix(replayed.channel(channel.name), channel));
            }
        }
        CHECK_ERROR(executeRun(*campaign, rig, swingPlan(2)),
                    "The file holds 1.3 s, but the protocol lasts 2 s");

        writeWholeFile(folder.filePath("wind.txt"), "wind\n1\n2\n3\n4\n5\n");
        QJsonObject text{
            {"driver", "replay"}, {"file", folder.filePath("wind.txt")}, {"wind_column", "wind"}};
        CHECK_ERROR(measure(Rig({{"acquisition", text}}), swingPlan(0.4)), "rate_hz");
        text["rate_hz"] = 10;
        QCOMPARE(measure(Rig({{"acquisition", text}}), swingPlan(0.4)).channel("u").readAll(),
                 (std::vector<double>{1, 2, 3, 4}));
    }

    void theExampleRigsLoadAndStayOnThisComputer()
    {
        std::set<QString> shown;
        for (const QFileInfo& file : QDir(sourcePath("resources/rigs")).entryInfoList({"*.json"})) {
            const Rig rig = Rig::load(file.filePath());
            QCOMPARE(preflightOf(rig).refusal, "");
            for (const DeviceId& id : rig.devices()) {
                const QJsonValue device = rig.settingsOf(id).toJson();
                shown.insert(device["driver"].toString());
                QCOMPARE(device["host"].toString("127.0.0.1"), "127.0.0.1");
                QVERIFY(device["serial_port"].isUndefined());
            }
        }
        for (const Driver& driver : realDrivers())
            QVERIFY2(shown.contains(driver.key), qPrintable(driver.key));
    }
};

REGISTER_TEST(AcquisitionDriverTest)
#include "AcquisitionDriverTest.moc"
