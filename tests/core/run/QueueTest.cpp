#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/run/RunQueue.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;
using namespace gustbench::test;
using State = QueuedRun::State;

class QueueTest : public QObject {
    Q_OBJECT

    const QJsonObject m_hold{{"name", "hold"},
                             {"duration_s", 0.5},
                             {"target", QJsonObject{{"kind", "hold"}, {"angle_deg", 40}, {"fan", 0.3}}}};
    std::optional<QTemporaryDir> m_folder;

    std::vector<QueuedRun> swept(const QString& text) const
    {
        return sweepsOf(Recipe(m_hold), QueueSweep::parseAll(text), 5);
    }

    static std::vector<State> statesOf(const RunQueue& queue)
    {
        std::vector<State> states;
        for (const QueuedRun& entry : queue.entries())
            states.push_back(entry.state);
        return states;
    }

private slots:
    void init() { m_folder.emplace(); }

    void sweepsEveryCombination()
    {
        const std::vector<QueuedRun> runs = swept("target.fan=0.1:0.1:0.3; seed=4, 5");
        QCOMPARE(runs.size(), 6U);
        QCOMPARE(runs[5].label, "hold, fan 0.3, seed 5");
        QVERIFY(runs[4].recipe["target"]["fan"] == 0.3 && runs[4].recipe["seed"] == 4);
        QVERIFY(QueueSweep::parse("target.fan", "0,25; 0,5").values.at(0) == 0.25);
        CHECK_ERROR(swept("target.fun=1"), "Unknown key “target.fun”");
        CHECK_ERROR(swept("target.fan=0.5,2"), "target.fan");
        CHECK_ERROR(swept("probe.distance_m=-1"), "probe.distance_m");
        CHECK_ERROR(swept("seed=1:5"), "FROM:STEP:TO");
        CHECK_ERROR(swept("seed=1:0:5"), "FROM:STEP:TO");
        CHECK_ERROR(swept("seed=1:1:1e12"), "at most 2000");
        CHECK_ERROR(swept("seed=1;seed=2"), "twice");
    }

    void runsFourteenPositionsUnattended()
    {
        writeJsonFile(m_folder->filePath("hold.json"), m_hold);
        const QString folder = m_folder->filePath("campaign");
        const ProgramResult added =
            runCli({"queue", m_folder->filePath("hold.json"), "--campaign", folder, "--sweep",
                    "probe.distance_m=1:1:14", "--settle", "10", "--json"});
        QVERIFY2(added.exitStatus == 0, qPrintable(added.errors));
        QCOMPARE(added.json()["duration_s"].toDouble(), 14 * 10.5);
        QCOMPARE(Campaign::open(folder)->runPaths().size(), 0);

        const ProgramResult done = runCli({"queue", "--campaign", folder, "--start", "--fast", "--json"});
        QVERIFY2(done.exitStatus == 0, qPrintable(done.errors));
        const std::vector<RunSummary> runs = Campaign::open(folder)->runs();
        QCOMPARE(runs.size(), 14U);
        double bytes = 0;
        for (std::size_t index = 0; index < runs.size(); ++index) {
            QCOMPARE(runs[index].probeDistanceM, real(index + 1));
            QVERIFY(runs[index].status == RunStatus::Complete);
            bytes += static_cast<double>(QFileInfo(runs[index].path).size());
        }
        CHECK_NEAR(added.json()["disk_bytes"].toDouble() / bytes, 1, 0.2);
        // The turbine stays 7.15 m behind the grid.
        CHECK_NEAR(openRunFile(runs[1].path).probeToRotorM, 5.15, 1e-9);
        QVERIFY(std::isnan(openRunFile(runs[9].path).probeToRotorM));
    }

    void haltsOnAFaultAndWaitsToBeTold()
    {
        const auto campaign = Campaign::openOrCreate(m_folder->path());
        RunQueue queue(campaign);
        queue.add(swept("duration_s=0.2,2,0.2"));
        queue.run(rigOf("{'fan': {'fault': 'tripped', 'fault_time_s': 1}}"), {.fast = true});
        QVERIFY(statesOf(queue) == (std::vector{State::Done, State::Failed, State::Waiting}));

        RunQueue reopened(campaign);
        QVERIFY(statesOf(reopened) == statesOf(queue));
        CHECK_CONTAINS(reopened.entries()[1].reason, "tripped");
        reopened.retryFailed();
        std::vector<State> afterACrash;
        reopened.run(Rig(), {.fast = true}, {},
                     [&](Campaign& into, const Rig& rig, const RunPlan& plan, const RunOptions& options,
                         const Progress& progress) {
                         afterACrash = statesOf(RunQueue(campaign));
                         return executeRun(into, rig, plan, options, progress);
                     });
        QVERIFY(afterACrash == (std::vector{State::Done, State::Done, State::Failed}));
        QVERIFY(statesOf(reopened) == std::vector(3, State::Done));
        QCOMPARE(campaign->runPaths().size(), 4);
    }

    void settlesAsTheRigThatPlaysItNeeds()
    {
        const auto campaign = Campaign::openOrCreate(m_folder->path());
        RunQueue(campaign).add(sweepsOf(Recipe(m_hold), {}, undefined));
        RunQueue(campaign).add(sweepsOf(Recipe(m_hold), {}, 3));
        const RunQueue queue(campaign);
        CHECK_NEAR(queue.estimate(rigOf("{'fan': {'driver': 'modbus-tcp'}}")).durationS -
                       queue.estimate(Rig()).durationS,
                   20, 1e-9);
    }

    void saysWhenItsFileIsDamaged()
    {
        const auto campaign = Campaign::openOrCreate(m_folder->path());
        QVERIFY(RunQueue(campaign).warning().isEmpty());
        RunQueue(campaign).add(swept("target.fan=0.2"));
        QVERIFY(RunQueue(campaign).warning().isEmpty());
        writeWholeFile(m_folder->filePath("settings/queue.json"), "{\"runs\": [");
        CHECK_CONTAINS(RunQueue(campaign).warning(), "queue.json");
    }

    void checksAllBeforeTheFirst()
    {
        const auto campaign = Campaign::openOrCreate(m_folder->path());
        RunQueue queue(campaign);
        queue.add(swept("target.fan=0.2,0.6"));
        CHECK_ERROR(queue.run(rigOf("{'fan': {'max_speed': 0.5}}"), {.fast = true}),
                    "because of “hold, fan 0.6”");
        queue.add(swept("probe.distance_m=2"));
        CHECK_ERROR(queue.run(rigOf("{'acquisition': {'driver': 'replay'}}"), {.fast = true}),
                    "no real traverse");
        QCOMPARE(campaign->runPaths().size(), 0);
    }
};

REGISTER_TEST(QueueTest)
#include "QueueTest.moc"
