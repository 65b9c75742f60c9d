#include "core/base/Files.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QJsonArray>
#include <QLibrary>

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

} // namespace

class AcquisitionDriverTest : public QObject {
    Q_OBJECT

    Trials m_trials;
    const QString m_standIn = programPath("libnidaqmx-standin.so");

private slots:
    void cleanup()
    {
        const QString failures = m_trials.failures();
        QVERIFY2(failures.isEmpty(), qPrintable(failures));
    }

    void streamsFromALabJack()
    {
        m_trials.add("whole protocol", [] {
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
            m_trials.add(nameOf(entry.first), [entry] {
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

    void niDaqmxMayBeAbsent()
    {
        qputenv("GUSTBENCH_NIDAQMX", programPath("absent").toUtf8());
        CHECK_ERROR(niRig("Dev1").createDevices().acquisition->connect(), "NI-DAQmx is not installed");
    }

    void readsThroughNiDaqmx()
    {
        qputenv("GUSTBENCH_NIDAQMX", m_standIn.toUtf8());
        CHECK_ERROR(niRig("Absent").createDevices().acquisition->connect(),
                    "error -200220. Told by the stand-in.");
        m_trials.add("whole protocol", [] {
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
            m_trials.add(entry.first, [entry] {
                const Rig rig = niRig(entry.first);
                const Trial trial(rig, swingPlan(60, rig), [](const Progress&) {});
                trial.expectAborted(entry.second);
                expectNear(trial.run.channel("hw1").durationS(), 0.5, 1e-3, "all that was delivered");
                expectSamples(trial.run, standInVolts);
            });
    }

    void writesThroughNiDaqmx()
    {
        const QTemporaryDir folder;
        QJsonObject json = rigWith("fan", {{"driver", "analog-ni"}}).toJson();
        json["grid"] = QJsonObject{
            {"driver", "external-ni"}, {"table_file", folder.filePath("table.csv")}, {"load_s", 0}};
        const Rig rig(json);
        QCOMPARE(errorOf([&] { Trial(rig, swingPlan(0.3, rig)); }), "");
        const auto output =
            reinterpret_cast<double (*)(const char*, bool)>(QLibrary::resolve(m_standIn, "standInOutput"));
        CHECK_NEAR(output("Dev1/ao0", true), 3, 1e-12);
        QCOMPARE(output("Dev1/ao0", false), 0.0);
        QCOMPARE(output("Dev1/port0/line0", true), 1.0);
        QCOMPARE(output("Dev1/port0/line0", false), 0.0);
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
        CHECK_ERROR(measure(Rig({{"acquisition", text}}), swingPlan(0.4).protocol, 0), "rate_hz");
        text["rate_hz"] = 10;
        QCOMPARE(measure(Rig({{"acquisition", text}}), swingPlan(0.4).protocol, 0).channel("u").readAll(),
                 (std::vector<double>{1, 2, 3, 4}));
    }

    void theExampleRigsLoadAndStayOnThisComputer()
    {
        std::set<QString> shown;
        for (const QFileInfo& file : QDir(sourcePath("resources/rigs")).entryInfoList({"*.json"})) {
            const Rig rig = Rig::load(file.filePath());
            for (const DeviceRole role : deviceRoles) {
                const QJsonValue device = rig.toJson()[Rig::keyOf(role)];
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
