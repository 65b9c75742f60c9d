#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/MotorDrives.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QJsonArray>

using namespace gustbench;
using namespace gustbench::test;
using Trouble = Peer::Trouble;
using Wire = Peer::Wire;

namespace {

const std::map<QString, Wire> wires{{"udp", Wire::Udp}, {"tcp", Wire::Tcp}, {"serial", Wire::Serial}};

/// Its home lies 0.1 m before the probe's place.
Rig rigFor(const EmulatedSclDrives& drive, const QJsonObject& more = {})
{
    return rigWith(
        "traverse",
        drive.link() +
            QJsonObject{{"home_distance_m", 4.5}, {"travel_m", QJsonArray{4, 5}}, {"speed_mps", 0.5}} + more);
}

/// A second try makes up for a datagram.
bool passes(Wire wire, Trouble trouble)
{
    return wire == Wire::Udp && (trouble == Trouble::LateOnce || trouble == Trouble::MalformedOnce);
}

bool cuts(Wire wire, Trouble trouble)
{
    return trouble == Trouble::DropOnce && wire != Wire::Tcp;
}

void tryDuringARun(Wire wire, Trouble trouble)
{
    EmulatedSclDrives drive(wire, 1);
    const Rig rig = rigFor(drive);
    const Trial trial(rig, swingPlan(60, rig), [&](const Progress& progress) {
        drive.peer.cause(trouble);
        if (passes(wire, trouble)) {
            std::this_thread::sleep_for(std::chrono::duration<double>(Peer::lateS + 1));
            progress.cancel();
        }
    });
    trial.expectAborted(passes(wire, trouble) ? "Stopped by the operator" : "Traverse: ");
    expect(trial.result.safe == !(cuts(wire, trouble) || trouble == Trouble::Silence),
           "to be told whether it has stopped");
    expectNear(drive.angleDeg(0), 3600, 0.1, "a carriage that has stayed");
}

void tryOnTheWay(Wire wire, Trouble trouble)
{
    EmulatedSclDrives drive(wire, 1);
    // The way would take 100 s.
    const Rig rig = rigFor(drive, {{"speed_mps", 0.001}});
    auto run =
        std::async(std::launch::async, [&] { return errorOf([&] { Trial(rig, swingPlan(1, rig)); }); });
    waitFor([&] { return drive.angleDeg(0) > 1; });
    drive.peer.cause(trouble);
    const QString error = run.get();
    expectIn(error, "Traverse: ");
    expect(error.contains("not known to have stopped") ==
               (cuts(wire, trouble) || trouble == Trouble::Silence),
           "another message than " + error);
    expect(drive.anyMoving() == cuts(wire, trouble), "a carriage that has stopped");
}

} // namespace

class TraverseDriverTest : public TrialsFixture {
    Q_OBJECT

private slots:
    void movesTheProbe_data()
    {
        for (const auto& entry : wires)
            addTrial(entry.first, [wire = entry.second] {
                EmulatedSclDrives drive(wire, 1);
                drive.peer.cause(wire == Wire::Udp ? Trouble::None : Trouble::Split);
                const Rig rig = rigFor(drive);
                const Trial trial(rig, swingPlan(0.2, rig));
                expectNear(drive.angleDeg(0), 3600, 0.1, "ten turns for 0.1 m");
                const Rig tooShort = rigFor(drive, {{"travel_m", QJsonArray{0, 1}}});
                expectIn(errorOf([&] { Trial(tooShort, swingPlan(0.2, rig)); }),
                         "4.6 m lies outside the travel");
            });
    }
    void movesTheProbe() { checkTrial(); }

    void requiresHomingAfterPowerUp()
    {
        EmulatedSclDrives drive(Wire::Tcp, 1);
        drive.cyclePower(0);
        const Rig rig = rigFor(drive);
        CHECK_ERROR(Trial(rig, swingPlan(0.2, rig)), "has not been homed");
        const std::shared_ptr<Traverse> traverse = rig.createDevices().traverse;
        traverse->connect();
        CHECK_ERROR(traverse->moveTo(4.6, {}), "has not been homed");
        QCOMPARE(drive.furthestDeg(), 0.0);
        traverse->home();
        traverse->moveTo(4.6, {});
        CHECK_NEAR(drive.angleDeg(0), 3600, 0.1);
    }

    void endsSafelyOnTrouble_data()
    {
        for (const auto& entry : wires) {
            const Wire wire = entry.second;
            for (const Trouble trouble :
                 {Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence, Trouble::DropOnce}) {
                const QString name = entry.first + u' ' + nameOf(trouble);
                addTrial(name, [=] { tryDuringARun(wire, trouble); });
                if (!passes(wire, trouble))
                    addTrial(name + " on the way", [=] { tryOnTheWay(wire, trouble); });
            }
            addTrial(entry.first + " overrun and alarm", [=] {
                EmulatedSclDrives drive(wire, 1);
                const Rig rig = rigFor(drive);
                Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                    drive.overrun(0);
                }).expectAborted("queue full");
                Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                    drive.overheat(0);
                }).expectAborted("over-temperature");
            });
        }
    }
    void endsSafelyOnTrouble() { checkTrial(); }
};

REGISTER_TEST(TraverseDriverTest)
#include "TraverseDriverTest.moc"
