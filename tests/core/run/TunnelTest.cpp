#include "core/run/Tunnel.h"

#include "core/base/JsonPath.h"
#include "core/run/ManualControl.h"
#include "core/run/Preflight.h"
#include "core/run/RunQueue.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

#include <algorithm>
#include <future>

using namespace gustbench;
using namespace gustbench::test;

namespace {

/// Counts what a run gives its listener.
class CountingListener : public RunListener {
public:
    void begin(const RunDescription& /*run*/) override {}
    void samples(const SampleBlock& block) override
    {
        count += block.channel == 0 ? block.samples.size() : 0;
    }
    void publishIfDue() override {}
    void finish(bool /*missedBlocks*/) override {}

    std::size_t count = 0;
};

} // namespace

class TunnelTest : public QObject {
    Q_OBJECT

    Tunnel& m_tunnel = Tunnel::instance();
    QTemporaryDir m_folder;
    std::shared_ptr<Campaign> m_campaign;

    static Rig rigOn(const EmulatedFanDrive& drive)
    {
        return rigWith("fan", drive.link() + QJsonObject{{"driver", "modbus-tcp"}, {"max_rate_per_s", 10}});
    }

    static std::vector<QueuedRun> holds(double durationS, const QString& sweep)
    {
        const Recipe recipe({{"name", "hold"},
                             {"duration_s", durationS},
                             {"target", QJsonObject{{"kind", "hold"}, {"angle_deg", 30}, {"fan", 0.3}}}});
        return sweepsOf(recipe, QueueSweep::parseAll(sweep), 0);
    }

    void waitUntilRecording() const
    {
        waitFor([this] {
            const std::shared_ptr<const RunMonitor> monitor = m_tunnel.monitor();
            return monitor && monitor->state().timeS > 0;
        });
    }

private slots:
    void init() { m_campaign = Campaign::openOrCreate(m_folder.filePath(QTest::currentTestFunction())); }

    void cleanup() { QVERIFY(!m_tunnel.leased()); }

    void aSecondLeaseIsRefusedAndNamesTheHolder()
    {
        {
            const std::shared_ptr<Lease> lease = m_tunnel.lease("Ada");
            CHECK_ERROR(m_tunnel.lease("Bob"), "in use: Ada");
            CHECK_ERROR(executeRun(*m_campaign, Rig(), swingPlan(0.1)), "in use: Ada");
            QCOMPARE(m_tunnel.holder(), "Ada");
        }
        const std::shared_ptr<Lease> lease = m_tunnel.lease("Bob");
        QCOMPARE(m_tunnel.holder(), "Bob");
    }

    void oneLeaseServesOneRunAtATime()
    {
        const std::shared_ptr<Lease> lease = m_tunnel.lease("Ada");
        const ManualControl byHand(Rig(), lease);
        CHECK_ERROR(executeRun(*m_campaign, Rig(), swingPlan(0.1), {.lease = lease}), "in use: Ada");
    }

    void fastSimulatedWorkGoesOnBesideALease()
    {
        const std::shared_ptr<Lease> lease = m_tunnel.lease("Ada");
        const Tunnel::StopHold hold(m_tunnel);
        QVERIFY(executeRun(*m_campaign, Rig(), swingPlan(1), {.fast = true}).status == RunStatus::Complete);
        QCOMPARE(measure(Rig(), swingPlan(1)).channel().durationS(), 1.0);
    }

    void measurementsInTurnShareAMonitorAndAListener()
    {
        const auto listener = std::make_shared<CountingListener>();
        const RunOptions options{.monitor = std::make_shared<RunMonitor>(), .listener = listener};
        std::size_t samples = 0;
        for (const double durationS : {2.0, 1.0}) {
            samples += measure(Rig(), swingPlan(durationS), nullptr, options).channels.front().size();
            QCOMPARE(options.monitor->state().timeS, durationS);
            QVERIFY(options.monitor->state().phase == RunPhase::Idle);
        }
        QCOMPARE(listener->count, samples);
    }

    void aClearanceNeedsEveryPointOfTheList()
    {
        const EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const Rig rig = rigOn(drive);
        QStringList points = preflightOf(rig).confirmations;
        QVERIFY(clearanceFor(rig, points).covers(rig));
        const QString last = points.takeLast();
        CHECK_ERROR(clearanceFor(rig, points), last);
        QVERIFY(!clearanceFor(Rig(), {}).covers(rig));
    }

    void aRealRigMovesOnlyUnderItsOwnClearance()
    {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const Rig rig = rigOn(drive);
        const Rig other(withValueAt(rig.toJson(), "fan.max_speed", 0.9));
        const RunPlan plan = swingPlan(0.1, rig);
        CHECK_ERROR(executeRun(*m_campaign, rig, plan, {.lease = m_tunnel.lease("Ada")}), "not armed");
        CHECK_ERROR(executeRun(*m_campaign, rig, plan, {.lease = armedLease(other)}), "another rig");
        CHECK_ERROR(measure(rig, plan), "not armed");
        RunQueue queue(m_campaign);
        queue.add(holds(0.1, "probe.distance_m=2,3"));
        CHECK_ERROR(queue.run(rig, {.lease = armedLease(other)}), "another rig");
        QCOMPARE(drive.writes(), 0U);

        // The queue may move the probe.
        const std::vector<RunResult> results = queue.run(rig, {.lease = armedLease(rig)});
        QCOMPARE(std::ranges::count(results, RunStatus::Complete, &RunResult::status), 2);
        QVERIFY(drive.writes() > 0);
    }

    void manualControlMovesOnlyOnceArmedAndHearsTheStop()
    {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const Rig rig = rigOn(drive);
        ManualControl byHand(rig, m_tunnel.lease("Ada"));
        byHand.setFan(0.3);
        waitFor([&] { return !byHand.state().problem.isEmpty(); });
        CHECK_CONTAINS(byHand.state().problem, "not armed");
        QCOMPARE(drive.writes(), 0U);

        byHand.lease().arm(armedLease(rig)->clearance());
        byHand.setFan(0.3);
        waitFor([&] { return drive.running() && byHand.state().problem.isEmpty(); });
        m_tunnel.stop();
        waitFor([&] { return byHand.state().ended; });
        QVERIFY(!drive.running());
        QCOMPARE(byHand.state().problem, "");
    }

    void silenceEndsManualControl()
    {
        const ManualControl byHand(
            rigOf(
                "{'acquisition': {'fault': 'lost-link', 'fault_time_s': 0.1}, 'safety': {'silence_s': 0.5}}"),
            m_tunnel.lease("Ada"));
        waitFor([&] { return byHand.state().ended; });
        CHECK_CONTAINS(byHand.state().problem, "no samples have come");
    }

    void aStopReachesTheRunAndAllLaterOnesOfItsLease()
    {
        const RunOptions options{.lease = m_tunnel.lease("Ada")};
        auto run = std::async(std::launch::async,
                              [&] { return executeRun(*m_campaign, Rig(), swingPlan(600), options); });
        waitUntilRecording();
        m_tunnel.stop();
        QVERIFY(run.get().cancelled);
        QVERIFY_THROWS_EXCEPTION(Cancelled, executeRun(*m_campaign, Rig(), swingPlan(0.1), options));
    }

    void aQueueHoldsOneLeaseAndStopsBetweenItsRuns()
    {
        RunQueue queue(m_campaign);
        queue.add(holds(0.1, "seed=1:1:3"));
        QStringList holders;
        const auto runner = [&](Campaign& campaign, const Rig& rig, const RunPlan& plan,
                                const RunOptions& options, const Progress& progress) {
            RunResult result = executeRun(campaign, rig, plan, options, progress);
            holders << m_tunnel.holder();
            if (holders.size() == 2)
                m_tunnel.stop();
            return result;
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, queue.run(Rig(), {}, {}, runner));
        QCOMPARE(holders, (QStringList{"Queue", "Queue"}));
        QVERIFY(queue.entries().back().state == QueuedRun::State::Waiting);
    }

    void aHeldStopReachesRunsThatBeginLater()
    {
        auto run =
            std::async(std::launch::async, [&] { return executeRun(*m_campaign, Rig(), swingPlan(600)); });
        waitUntilRecording();
        {
            const Tunnel::StopHold hold(m_tunnel);
            QVERIFY(run.get().cancelled);
            QVERIFY_THROWS_EXCEPTION(Cancelled, executeRun(*m_campaign, Rig(), swingPlan(0.1)));
        }
        QVERIFY(executeRun(*m_campaign, Rig(), swingPlan(0.1)).status == RunStatus::Complete);
    }
};

REGISTER_TEST(TunnelTest)
#include "TunnelTest.moc"
