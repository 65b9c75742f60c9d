#include "core/run/ClockDrift.h"
#include "core/run/LiveAnalysis.h"
#include "core/run/ManualControl.h"
#include "core/run/Preflight.h"
#include "core/storage/RunProvenance.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QJsonArray>
#include <QTest>

#include <random>

using namespace gustbench;
using namespace gustbench::test;

class SourcesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::shared_ptr<Campaign> m_campaign = Campaign::openOrCreate(m_folder.path());

private slots:
    void aSimulatedSourceLogsTheSameTurbineAndChangesNothingElse()
    {
        const auto live = std::make_shared<LiveAnalysis>();
        live->choose("log_power", 10);
        const Rig rig = rigOf("{'sources': [{'name': 'log', 'prefix': 'log_', 'rate_hz': 40}]}");
        const Record run =
            openRunFile(executeRun(*m_campaign, rig, swingPlan(2), {.fast = true, .listener = live}).path);
        const Record alone = measure(Rig(), swingPlan(2));
        QCOMPARE(run.channel("u").readAll(), alone.channel("u").readAll());
        const std::vector<double> power = alone.channel("power").readAll();
        const std::vector<double> logged = run.channel("log_power").readAll();
        QCOMPARE(logged.size(), 80U);
        for (std::size_t index = 0; index < logged.size(); ++index)
            QCOMPARE(logged[index], power.at(index * power.size() / 80));
        QCOMPARE(live->snapshot()->trace.name, "log_power");
        QCOMPARE(live->snapshot()->trace.readAll(), logged);
        QVERIFY(!Rig().toJson().contains("sources") && !Rig().toJson().contains("trigger"));
        QCOMPARE(Rig(rig.toJson()).toJson(), rig.toJson());
    }

    void refusesWhatDoesNotFit_data()
    {
        QTest::addColumn<QString>("rig");
        QTest::addColumn<QString>("error");
        QTest::newRow("clash") << "{'sources': [{'name': 'a'}]}"
                               << "Source “a”: the channel “power” exists already (Acquisition)";
        QTest::newRow("clash of two")
            << "{'sources': [{'name': 'a', 'prefix': 'x'}, {'name': 'b', 'prefix': 'x'}]}"
            << "Source “b”: the channel “xpower” exists already (Source “a”)";
        QTest::newRow("no name") << "{'sources': [{'prefix': 'x'}]}"
                                 << "sources[0].name";
        QTest::newRow("same name")
            << "{'sources': [{'name': 'a', 'prefix': 'x'}, {'name': 'a', 'prefix': 'y'}]}"
            << "another source has this name";
        QTest::newRow("no list") << "{'sources': {'name': 'a'}}"
                                 << "“sources”";
        QTest::newRow("no object") << "{'sources': [[]]}"
                                   << "“sources[0]” must be an object";
        QTest::newRow("wind") << "{'sources': [{'name': 'a', 'driver': 'ni-daqmx', 'channels': "
                                 "[{'name': 'w', 'input': 'ai0', 'speed_name': 'v'}]}]}"
                              << "belong to the main acquisition";
        QTest::newRow("one device twice")
            << "{'acquisition': {'driver': 'labjack-t7'}, 'sources': [{'name': 'a', 'driver': 'labjack-t7'}]}"
            << "in use already (Acquisition)";
        QTest::newRow("unseen edge") << "{'acquisition': {'driver': 'labjack-t7', 'start_on_dio0': true}, "
                                        "'sources': [{'name': 'a', 'driver': 'program'}]}"
                                     << "the same edge, or none";
        QTest::newRow("offline") << "{'grid': {'driver': 'offline'}, 'sources': [{'name': 'a'}]}"
                                 << "beside an offline grid";
        QTest::newRow("the grid's line")
            << "{'grid': {'driver': 'external-labjack'}, 'trigger': {'driver': 'line-labjack', 'line': 1}}"
            << "this line starts the grid";
    }

    void refusesWhatDoesNotFit()
    {
        QFETCH(QString, rig);
        QFETCH(QString, error);
        CHECK_CONTAINS(errorOf([&] { rigOf(rig); }), error);
    }

    void aSimulatedSourceGuardsNoRealFan()
    {
        const Rig rig = rigOf("{'fan': {'driver': 'modbus-tcp'}, 'acquisition': {'driver': 'labjack-t7'}, "
                              "'sources': [{'name': 'a'}], 'safety': {'max_rotor_speed': 600}}");
        CHECK_CONTAINS(preflightOf(rig).refusal, "guard nothing");
        const Rig real = rigOf("{'sources': [{'name': 'a', 'driver': 'labjack-t7'}]}");
        CHECK_CONTAINS(errorOf([&] { executeRun(*m_campaign, real, swingPlan(1)); }), "real: Source “a”");
    }

    void oneSilentSourceEndsTheRunWhileTheOthersFlow()
    {
        const Rig rig = rigOf("{'sources': [{'name': 'a', 'prefix': 'a'}, {'name': 'b', 'prefix': 'b', "
                              "'fault': 'lost-link', 'fault_time_s': 1}], 'safety': {'silence_s': 1}}");
        const RunOptions options{.devices = rig.createDevices()};
        const RunResult result = executeRun(*m_campaign, rig, swingPlan(60), options);
        QCOMPARE(result.reason, "Source “b”: no samples have come for 1 s.");
        QVERIFY(result.safe && options.devices->fan->speed() == 0);
        const Record run = openRunFile(result.path);
        QVERIFY(run.channel("bpower").durationS() <= 1 && run.channel("apower").durationS() > 1.2);
        QVERIFY(run.channel("u").durationS() < 10);

        const ManualControl manual(rig, Tunnel::instance().lease("test"));
        QTRY_VERIFY_WITH_TIMEOUT(manual.state().ended, 20000);
        QVERIFY(manual.state().channels.contains("btorque"));
        QCOMPARE(manual.state().problem, result.reason);
    }

    void aLabJackIsASourceBesideTheSimulator()
    {
        EmulatedT7 t7;
        const QJsonObject source = t7.link() + QJsonObject{{"name", "t7"},
                                                           {"driver", "labjack-t7"},
                                                           {"stream_port", t7.streamPort()},
                                                           {"rate_hz", 1000}};
        const Rig rig(rigWith("fan", {}).toJson() + QJsonObject{{"sources", QJsonArray{source}}});
        const Trial trial(rig, swingPlan(0.5, rig));
        const SourcePlacement placed = RunProvenance::of(trial.run).sources.at(0);
        const Channel& channel = trial.run.channel("t7_1");
        QVERIFY(placed.offsetS <= 0 && placed.uncertaintyS > 0 && std::isnan(placed.driftPpm));
        const std::size_t skipped = nearestCount(-placed.offsetS * channel.rateHz);
        const std::vector<double> volts = channel.readAll();
        QCOMPARE(volts.size(), nearestCount(0.5 * channel.rateHz));
        for (std::size_t index = 0; index < volts.size(); ++index)
            CHECK_NEAR(volts[index], EmulatedT7::voltsOf(skipped + index), 1e-5);
    }

    void driftIsFoundThroughRandomDelays()
    {
        std::mt19937 random(1);
        std::exponential_distribution<double> delayS(1 / 0.004);
        ClockDrift drift;
        for (int block = 1; block <= 90000; ++block) {
            const double timeS = 0.02 * block;
            drift.note(timeS + 0.1 + delayS(random), timeS * (1 + 50e-6));
            QVERIFY(timeS > 2.9 || !drift.estimate());
        }
        CHECK_NEAR(drift.estimate().value().ppm, 50, 1);
        CHECK_NEAR(drift.estimate().value().uncertaintyPpm, (0.004 + 0.004 + 0.005) / 1790 * 1e6, 1);
    }
};

REGISTER_TEST(SourcesTest)
#include "SourcesTest.moc"
