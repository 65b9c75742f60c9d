#include "core/analysis/Analysis.h"
#include "core/base/Json.h"
#include "core/experiment/HotWires.h"
#include "core/run/LiveAnalysis.h"
#include "core/run/Watchdog.h"
#include "core/turbine/ChannelPair.h"
#include "core/turbine/Rotor.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/core/devices/emulators/MotorDrives.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

#include <future>

using namespace gustbench;
using namespace gustbench::test;
using namespace std::chrono_literals;

namespace {

/// Delivers what `next` gives, on the channels `a` and `b` at 1 kHz.
class ScriptedAcquisition : public Acquisition {
public:
    bool simulated() const override { return true; }
    bool computesSamples() const override { return true; }
    DeviceStatus status() const override { return {DeviceState::Ready}; }
    void connect() override {}
    void prepare(const std::shared_ptr<const Protocol>&, const Progress&) override {}
    void start() override {}
    void stop() override { onStop(); }
    std::vector<ChannelInfo> channels() const override { return {{"a", "V", 1000}, {secondName, "V", 1000}}; }
    std::vector<SampleBlock> read(std::chrono::milliseconds) override { return next(m_reads++); }

    static std::vector<SampleBlock> ones(std::size_t first, std::size_t count)
    {
        return {{0, first, std::vector<float>(count, 1)}, {1, first, std::vector<float>(count, 1)}};
    }

    QString secondName = "b";
    std::function<std::vector<SampleBlock>(std::size_t)> next;
    std::function<void()> onStop = [] {};

private:
    std::size_t m_reads = 0;
};

bool isSafe(const Devices& devices)
{
    return devices.fan->speed() == 0 &&
           std::ranges::all_of(devices.grid->anglesDeg(), [](double angle) { return angle == 0; });
}

} // namespace

class RunTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::shared_ptr<Campaign> m_campaign = Campaign::openOrCreate(m_folder.path());
    std::shared_ptr<ScriptedAcquisition> m_scripted;
    Devices m_devices;

private slots:
    void silenceIsTimedByTheClockHoweverOftenItIsAskedFor()
    {
        for (const int roundMs : {1, 4, 50}) {
            Watchdog watchdog;
            std::chrono::steady_clock::time_point now;
            double silenceS = watchdog.silenceS(now);
            for (int passedMs = 0; passedMs < 2000; passedMs += roundMs)
                silenceS = watchdog.silenceS(now += std::chrono::milliseconds(roundMs));
            CHECK_NEAR(silenceS, 2, 1e-9);
            // A computer that was suspended has not given the device a chance.
            QVERIFY(watchdog.silenceS(now += std::chrono::hours(1)) < 3);
            watchdog.feed();
            QCOMPARE(watchdog.silenceS(now += std::chrono::seconds(1)), 0.0);
        }
    }

    void init()
    {
        m_devices = Rig().createDevices();
        m_devices.acquisition = m_scripted = std::make_shared<ScriptedAcquisition>();
    }

    void liveResultsEqualThoseOfTheFile_data()
    {
        QTest::addColumn<QString>("rig");
        QTest::newRow("complete") << "{}";
        QTest::newRow("cut short") << "{'fan': {'fault': 'tripped', 'fault_time_s': 25}}";
        QTest::newRow("with missing samples")
            << "{'acquisition': {'fault': 'broken-wire', 'fault_time_s': 25}}";
    }

    void liveResultsEqualThoseOfTheFile()
    {
        QFETCH(QString, rig);
        const auto live = std::make_shared<LiveAnalysis>();
        const QString path =
            executeRun(*m_campaign, rigOf(rig), swingPlan(30), {.fast = true, .listener = live}).path;
        for (const char* channel : {"u", "power"}) {
            live->choose(channel, 10);
            const LiveStatistics& end = *live->snapshot()->statistics;
            const QJsonObject saved = runCli({"analyze", path, "--column", channel, "--json"}).json();
            QCOMPARE(saved["samples"].toInteger(), static_cast<qint64>(end.moments.count));
            CHECK_NEAR(end.moments.mean, saved["mean"].toDouble(), 1e-10);
            CHECK_NEAR(end.moments.flatness, saved["flatness"].toDouble(), 1e-10);
            const std::vector<double> density = numbersOf(saved["psd"]["density"]);
            QCOMPARE(end.spectrum.density.size(), density.size());
            for (std::size_t bin = 0; bin < density.size(); ++bin)
                CHECK_NEAR(end.spectrum.density[bin] / density[bin], 1, 1e-8);
            const std::vector<double> shape = numbersOf(saved["increments"]["shape_factor"]);
            QCOMPARE(end.increments.lags.size(), shape.size());
            for (std::size_t lag = 0; lag < shape.size(); ++lag)
                CHECK_NEAR(end.increments.shapeFactor()[lag], shape[lag], 1e-10);
        }
        const LangevinCurve saved = langevinCurveOf(openRunFile(path));
        const LangevinCurve& end = *live->snapshot()->powerCurve;
        QVERIFY(!saved.bins.empty());
        QCOMPARE(end.toJson()["fixed_points"], saved.toJson()["fixed_points"]);
        QCOMPARE(end.bins.size(), saved.bins.size());
        for (std::size_t bin = 0; bin < saved.bins.size(); ++bin)
            QCOMPARE(end.bins[bin].durationS, saved.bins[bin].durationS);
    }

    void measuringEqualsRecordingAtAnyPace()
    {
        const RunPlan plan = swingPlan(0.25);
        const Record measured = measure(Rig(), plan);
        const Record recorded = openRunFile(executeRun(*m_campaign, Rig(), plan).path);
        for (const Channel& channel : recorded.channels) {
            QCOMPARE(channel.durationS(), 0.25);
            QVERIFY(isPrefix(channel, measured.channel(channel.name)));
        }
        CHECK_ERROR(measure(rigOf("{'fan': {'fault': 'tripped', 'fault_time_s': 0.1}}"), plan), "tripped");
    }

    void theCampaignsHotWireCalibrationWins()
    {
        const auto campaign = Campaign::openOrCreate(m_folder.filePath("own"));
        for (const auto& [slope, simulated] : {std::pair{3, true}, {2, true}, {7, false}})
            campaign->addCalibration(hotWireKind("hw1", simulated),
                                     {{"kind", "polynomial"}, {"coefficients", QJsonArray{0, slope}}});
        const Record run = openRunFile(executeRun(*campaign, Rig(), swingPlan(0.1), {.fast = true}).path);
        QCOMPARE(run.channel("u").readAll().back(), 2 * run.channel("hw1").readAll().back());
    }

    void everyFaultEndsSafelyWithTheDataKept_data()
    {
        QTest::addColumn<QString>("rig");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* device, const char* fault, const char* more, const char* reason) {
            QTest::addRow("%s %s%s", device, fault, more)
                << QString("{'%1': {'fault': '%2', 'fault_time_s': 1}%3}").arg(device, fault, more) << reason;
        };
        row("grid", "stalled-shaft", "", "has stalled");
        row("grid", "lost-link", "", "Grid: The link to the grid is lost");
        row("fan", "tripped", "", "Fan: The fan's drive has tripped");
        row("acquisition", "overrun", "", "Acquisition: The acquisition buffer has overrun");
        row("acquisition", "lost-link", ", 'safety': {'silence_s': 1}", "no samples have come for 1 s");
        row("fan", "none", ", 'safety': {'max_rotor_speed': 100}", "Turbine overspeed");
    }

    void everyFaultEndsSafelyWithTheDataKept()
    {
        QFETCH(QString, rig);
        QFETCH(QString, reason);
        const Devices devices = rigOf(rig).createDevices({.fast = true});
        const RunResult result =
            executeRun(*m_campaign, rigOf(rig), swingPlan(20), {.fast = true, .devices = devices});
        QVERIFY(result.status == RunStatus::Aborted && !result.cancelled && result.safe);
        QVERIFY(isSafe(devices));
        const Record run = openRunFile(result.path);
        CHECK_CONTAINS(eventsOf(run, "stop"), reason);
        CHECK_CONTAINS(run.warnings.join(u' '), reason);
        QVERIFY(run.channel().durationS() >= (rig.contains("none") ? 0.1 : 1) &&
                run.channel().durationS() < 2);
    }

    void aStopKeepsDataAndNotes()
    {
        const Progress progress;
        const RunOptions options{.monitor = std::make_shared<RunMonitor>(), .devices = Rig().createDevices()};
        auto run = std::async(std::launch::async, [&] {
            return executeRun(*m_campaign, Rig(), swingPlan(600), options, progress);
        });
        while (options.monitor->state().timeS < 0.1 && run.wait_for(1ms) != std::future_status::ready) {
        }
        const bool recoveryLeavesItAlone = m_campaign->recover().recovered.isEmpty();
        options.monitor->addNote("<b>door</b> opened");
        progress.cancel();
        const RunResult result = run.get();
        QVERIFY(recoveryLeavesItAlone);
        QVERIFY(result.status == RunStatus::Aborted && result.cancelled);
        QVERIFY(isSafe(*options.devices));
        QVERIFY(!options.monitor->addNote("too late"));
        const Record record = openRunFile(result.path);
        QVERIFY(record.channel().durationS() >= 0.1);
        QCOMPARE(eventsOf(record, "note"), "<b>door</b> opened");
        QCOMPARE(eventsOf(record, "stop"), "Stopped by the operator.");
    }

    void aStopBeforeTimeZeroStoresNothing()
    {
        const QStringList before = QDir(m_folder.filePath("runs")).entryList();
        const Progress progress;
        const RunOptions options{.settleS = 600, .devices = m_devices};
        auto run = std::async(std::launch::async, [&] {
            return executeRun(*m_campaign, Rig(), swingPlan(1), options, progress);
        });
        while (m_devices.fan->speed() == 0 && run.wait_for(1ms) != std::future_status::ready) {
        }
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, run.get());
        QVERIFY(isSafe(m_devices));
        QCOMPARE(QDir(m_folder.filePath("runs")).entryList(), before);
    }

    void aRigsFilesGoWithItsFolderAndIntoTheRun()
    {
        const QTemporaryDir outer;
        const QDir folder(outer.path());
        folder.mkpath("old/rotor");
        for (const QFileInfo& file : QDir(sourcePath("resources/rotors")).entryInfoList(QDir::Files))
            QFile::copy(file.filePath(), folder.filePath("old/rotor/" + file.fileName()));
        const QJsonObject simulation{{"turbine", "blade-element"},
                                     {"rotor", folder.filePath("old/rotor/example.json")}};
        Rig(QJsonObject{{"simulation", simulation}}).save(folder.filePath("old/rig.json"));
        QVERIFY(QDir().rename(folder.filePath("old"), folder.filePath("new")));
        const Rig rig = Rig::load(folder.filePath("new/rig.json"));
        const Record run = openRunFile(executeRun(*m_campaign, rig, swingPlan(0.1), {.fast = true}).path);

        writeJsonFile(folder.filePath("stored.json"), run.provenance["calibrations"]["rotor"].toObject());
        const Rotor stored = Rotor::load(folder.filePath("stored.json"));
        const Rotor original = Rotor::load(folder.filePath("new/rotor/example.json"));
        QCOMPARE(stored.stations.size(), original.stations.size());
        QCOMPARE(stored.stations.back().twistDeg, original.stations.back().twistDeg);
        QCOMPARE(stored.polars.front().lift, original.polars.front().lift);
    }

    void aGapIsStoredAsAGap()
    {
        m_scripted->next = [](std::size_t read) { return ScriptedAcquisition::ones(read * 400, 300); };
        const auto live = std::make_shared<LiveAnalysis>();
        const Record run = openRunFile(
            executeRun(*m_campaign, Rig(), swingPlan(0.75), {.listener = live, .devices = m_devices}).path);
        const std::vector<double> samples = run.channel("b").readAll();
        QCOMPARE(samples.size(), 750U);
        for (std::size_t index = 0; index < samples.size(); ++index)
            QCOMPARE(std::isnan(samples[index]), index % 400 >= 300);
        CHECK_CONTAINS(eventsOf(run, "gap"), "b: the acquisition lost 100 samples.");
        QCOMPARE(live->snapshot()->statistics->increments.pairs().front(), 2 * 299.0);
    }

    void anOverflowEndsTheRun()
    {
        // The disk hangs until the devices are stopped.
        std::promise<void> stopped;
        std::once_flag once;
        m_scripted->onStop = [&] { std::call_once(once, [&] { stopped.set_value(); }); };
        m_scripted->next = [](std::size_t read) { return ScriptedAcquisition::ones(read * 100, 100); };
        const auto hang = [asked = 0, until = stopped.get_future().share()]() mutable {
            if (++asked > 1)
                until.wait();
            return 1e12;
        };
        const RunResult result = executeRun(*m_campaign, Rig(), swingPlan(60),
                                            {.devices = m_devices, .bufferS = 1, .freeBytes = hang});
        CHECK_CONTAINS(result.reason, "buffer ran full");
        const std::vector<double> samples = openRunFile(result.path).channel("a").readAll();
        QVERIFY(samples.size() >= 1000);
        QCOMPARE(std::reduce(samples.begin(), samples.end()), real(samples.size()));
    }

    void aDeadDeviceHoldsUpNoOther()
    {
        m_scripted->next = [](std::size_t) { return ScriptedAcquisition::ones(0, 100); };
        m_scripted->onStop = [this] {
            while (!isSafe(m_devices))
                std::this_thread::sleep_for(1ms);
            throw Error("No reply.");
        };
        const RunResult result = executeRun(*m_campaign, Rig(), swingPlan(0.1), {.devices = m_devices});
        QVERIFY(!result.safe);
        CHECK_CONTAINS(eventsOf(openRunFile(result.path), "warning"),
                       "Acquisition: the stop was not confirmed");
    }

    void refusesBeforeAnythingMoves()
    {
        EmulatedFanDrive fan(Peer::Wire::Tcp, false);
        EmulatedSclDrives shafts(Peer::Wire::Tcp, 4);
        const Rig real(
            rigWith("fan", fan.link() + QJsonObject{{"driver", "modbus-tcp"}}).toJson() +
            QJsonObject{{"grid", rigWith("grid", shafts.link() + QJsonObject{{"measures_round_trip", false}})
                                     .toJson()["grid"]}});
        const auto refusalOf = [&](const Rig& rig, const RunPlan& plan) {
            Devices devices = real.createDevices();
            devices.acquisition = m_scripted;
            return errorOf([&] { executeRun(*m_campaign, rig, plan, {.devices = devices}); });
        };
        const Rig rig = rigWith("fan", {});
        CHECK_CONTAINS(refusalOf(rig, swingPlan(1)), "80 shafts");
        CHECK_CONTAINS(
            refusalOf(rigWith("safety", {{"max_rotor_speed", 1}, {"rotor_channel", "n"}}), swingPlan(1, rig)),
            "no channel “n”");
        m_scripted->secondName = "a";
        CHECK_CONTAINS(refusalOf(rig, swingPlan(1, rig)), "Two channels are named");
        QVERIFY(fan.speeds().empty());
        QCOMPARE(shafts.furthestDeg(), 0.0);
        // They were connected, and never enabled.
        QVERIFY(shafts.parameter(0, "EG") > 0 && shafts.parameter(0, "ME") < 0);
    }

    void theRecentTraceKeepsSpikes()
    {
        RecentTrace trace("u", "m/s", 20000);
        std::vector<float> second(20000, 1);
        for (std::size_t time = 0; time < 100; ++time) {
            second[7] = time == 70 ? 9 : time == 30 ? 99 : 1;
            trace.push(time * 20000, second);
        }
        const Channel shown = trace.last(60);
        const std::vector<double> values = shown.readAll();
        QVERIFY(values.size() <= 1600);
        const auto peak = std::ranges::max_element(values);
        QCOMPARE(*peak, 9.0);
        CHECK_NEAR(shown.startS + real(peak - values.begin()) / shown.rateHz, 70, 0.08);
    }
};

REGISTER_TEST(RunTest)
#include "RunTest.moc"
