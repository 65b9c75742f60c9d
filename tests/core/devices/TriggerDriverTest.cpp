#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;
using Trouble = Peer::Trouble;

namespace {

RunPlan markedPlan(double durationS, const Rig& rig, std::vector<Protocol::Trigger> marks)
{
    RunPlan plan = swingPlan(durationS, rig);
    auto protocol = std::make_shared<Protocol>(*plan.protocol);
    protocol->triggers = std::move(marks);
    plan.protocol = protocol;
    return plan;
}

Rig labJackRig(const EmulatedT7& t7, const QJsonObject& more)
{
    return rigWith("trigger", t7.link() + QJsonObject{{"driver", "line-labjack"}} + more);
}

std::vector<double> pulseTimesOf(const Record& run)
{
    std::vector<double> timesS;
    for (const Event& event : run.events)
        if (event.kind == "pulse")
            timesS.push_back(event.timeS);
    return timesS;
}

} // namespace

class TriggerDriverTest : public TrialsFixture {
    Q_OBJECT

private slots:
    void theSimulatedOnePulsesOnceAtEachMoment()
    {
        const Rig rig = rigOf("{'trigger': {'at_start': true}}");
        const Record run =
            measure(rig, markedPlan(1, rig, {{0, "step"}, {0.5, "gust"}, {0.99, "step"}, {1, "step"}}));
        QCOMPARE(pulseTimesOf(run), (std::vector<double>{0, 0.5, 0.99}));
        CHECK_CONTAINS(eventsOf(run, "pulse"), "start, step: 0.00 ± 0.00 ms late");
        QCOMPARE(run.warnings, QStringList());
        CHECK_CONTAINS(errorOf([&] {
                           measure(rig, markedPlan(1, rig, {{0.5, "a"}, {0.51, "b"}}));
                       }),
                       "Trigger output: The marks at 0.5 s and 0.51 s are too close");
    }

    void pulsesOnALine_data()
    {
        for (const bool activeLow : {false, true})
            addTrial(activeLow ? "active low" : "active high", [activeLow] {
                const EmulatedT7 t7;
                const Rig rig = labJackRig(t7, {{"active_low", activeLow}});
                const Trial trial(rig, markedPlan(2, rig, {{0, "a"}, {0.3, "b"}}));
                std::vector<double> levels{0, 1, 0, 1, 0, 0};
                for (double& level : levels)
                    level = activeLow ? 1 - level : level;
                expect(t7.outputs() == levels, "a line that rests, pulses twice, and is made to rest");
                const std::vector<double> timesS = pulseTimesOf(trial.run);
                expect(timesS.size() == 2 && timesS[0] > 0 && timesS[1] > 0.3, "two pulses, none early");
            });
        useNiStandIn();
        addTrial("NI", [] {
            const char* line = "Dev1/port0/line7";
            const Rig rig = rigWith("trigger", {{"driver", "line-ni"}, {"line", line}});
            const Trial trial(rig, markedPlan(1, rig, {{0.1, "a"}}));
            expect(niOutput(line, true) == 1 && niOutput(line) == 0, "a line that rises and falls");
            expect(pulseTimesOf(trial.run).size() == 1, "one pulse");
        });
    }
    void pulsesOnALine() { checkTrial(); }

    void aLatePulseIsGivenAndSaysSo()
    {
        const EmulatedT7 t7;
        const Rig rig = labJackRig(t7, {{"pulse_s", 0.05}});
        const std::shared_ptr<TriggerOutput> trigger = rig.createDevices().trigger;
        trigger->connect();
        trigger->prepare(markedPlan(9, rig, {{0, "a"}, {0.1, "b"}}).protocol, {});
        trigger->alignTo(std::chrono::steady_clock::now() - std::chrono::seconds(1));
        trigger->start();
        waitFor([&] { return t7.outputs().size() == 5; });
        trigger->stop();
        const std::vector<Pulse> pulses = trigger->takePulses(0);
        QCOMPARE(pulses.size(), 2U);
        // The second waits for the first one and for the gap after it.
        QVERIFY(pulses[0].latenessS >= 1 && pulses[1].latenessS >= pulses[0].latenessS);
        CHECK_CONTAINS(trigger->status().warning, "more than 0.02 s late");
    }

    void isLowAfterEveryStop_data()
    {
        for (const Trouble trouble :
             {Trouble::None, Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence, Trouble::DropOnce})
            addTrial(nameOf(trouble), [=] {
                EmulatedT7 t7;
                const Rig rig = labJackRig(t7, {{"pulse_s", 10}, {"at_start", true}});
                const Trial trial(rig, markedPlan(60, rig, {}), [&](const Progress& progress) {
                    waitFor([&] { return t7.outputs().size() == 2; });
                    trouble == Trouble::None ? progress.cancel() : t7.peer.cause(trouble);
                });
                trial.expectAborted(trouble == Trouble::None ? "Stopped by the operator"
                                                             : "Trigger output: ");
                expect(trial.result.safe == (trouble != Trouble::Silence), "to be told whether it is low");
                expect(t7.outputs().at(1) == 1 && t7.outputs().back() == 0, "a pulse that is cut short");
            });
    }
    void isLowAfterEveryStop() { checkTrial(); }
};

REGISTER_TEST(TriggerDriverTest)
#include "TriggerDriverTest.moc"
