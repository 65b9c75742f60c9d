#include "core/storage/CheckedDataset.h"
#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/MotorDrives.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QJsonArray>
#include <QLoggingCategory>

using namespace gustbench;
using namespace gustbench::test;
using Trouble = Peer::Trouble;
using Wire = Peer::Wire;

namespace {

const QStringList links{"can", "udp", "tcp", "serial"};

std::unique_ptr<EmulatedShafts> shaftsOn(const QString& link, std::size_t count = 4)
{
    if (link == "can")
        return std::make_unique<EmulatedCanDrives>(2, 2);
    return std::make_unique<EmulatedSclDrives>(link == "udp"   ? Wire::Udp
                                               : link == "tcp" ? Wire::Tcp
                                                               : Wire::Serial,
                                               count);
}

Rig rigFor(const EmulatedShafts& shafts, const QJsonObject& more = {})
{
    QJsonObject grid = shafts.link() + QJsonObject{{"update_rate_hz", 50}, {"max_stall_s", 3}};
    // On a busy computer an emulator's round trip says nothing.
    if (shafts.link().value("driver") != "canopen")
        grid["measures_round_trip"] = false;
    return rigWith("grid", grid + more);
}

Rig withSafety(const Rig& rig, const QJsonObject& limits)
{
    return Rig(rig.toJson() + QJsonObject{{"safety", rig.toJson()["safety"].toObject() + limits}});
}

void expectOpen(EmulatedShafts& shafts, std::size_t from = 0)
{
    for (std::size_t shaft = from; shaft < 4; ++shaft)
        expectNear(std::remainder(shafts.angleDeg(shaft), 180), 0, 2, QString("shaft %1").arg(shaft + 1));
}

/// Judged by the median, because a busy computer delays some ticks. One that misses most of them can ask no
/// more of a jogging shaft than that it keeps within the swing.
void expectFollowing(const Trial& trial, const Protocol& protocol, double withinDeg)
{
    const std::vector<double> actualDeg =
        Channel{.source = checkedSource(hdf5::open(hdf5::openFile(trial.result.path), "grid/actual_deg"))}
            .readAll();
    std::vector<double> errors;
    for (std::size_t index = 0; index < actualDeg.size(); ++index)
        if (!std::isnan(actualDeg[index]))
            errors.push_back(std::abs(actualDeg[index] - protocol.angleDeg(index / 4, index % 4)));
    std::ranges::sort(errors);
    const bool keptPace = real(errors.size()) > 0.8 * real(4 * protocol.steps());
    expectNear(errors.at(errors.size() / 2), 0, keptPace ? withinDeg : 15, "the following error");
}

void tryTrouble(const QString& link, Trouble trouble)
{
    // A second try makes up for a datagram.
    const bool passes = link == "udp" && (trouble == Trouble::MalformedOnce || trouble == Trouble::LateOnce);
    // The drives of a dead line are waited for one after the other, so two must do.
    const bool deadLine = link == "serial" && trouble == Trouble::Silence;
    const auto shafts = shaftsOn(link, deadLine ? 2 : 4);
    Rig rig = rigFor(*shafts, deadLine ? QJsonObject{{"rows", 0}} : QJsonObject());
    // Time-outs as long as a test's let a jogging shaft stray.
    rig = passes ? withSafety(rig, {{"following_error_deg", 360}}) : rig;
    const Trial trial(rig, swingPlan(60, rig), [&](const Progress& progress) {
        shafts->peer.cause(trouble);
        if (passes) {
            std::this_thread::sleep_for(std::chrono::duration<double>(Peer::lateS + 1));
            progress.cancel();
        }
    });
    trial.expectAborted(passes ? "Stopped by the operator" : "Grid: ");
    expect(!passes || eventsOf(trial.run, "warning").contains("came too late"),
           "to be told of the missed steps");
    const bool cut = trouble == Trouble::DropOnce && (link == "udp" || link == "serial");
    const bool lost = cut || trouble == Trouble::Silence;
    expect(trial.result.safe == !lost, "to be told whether it is open: " + trial.result.warnings.join(u' '));
    expectOpen(*shafts, !lost ? 0 : link == "can" ? 2 : link == "serial" ? 4 : 1);
    if (auto* scl = dynamic_cast<EmulatedSclDrives*>(shafts.get())) {
        expect(cut || !scl->anyMoving(), "no shaft to go on turning");
        // 50° of swing, and 31°/s for one time-out: the halt must not wait for each drive in turn.
        expect(!deadLine || scl->furthestDeg() < 50 + 31.5 * (Peer::timeoutS + 1.5),
               "a halt after the first time-out");
    }
}

void tryOverrun(const QString& link)
{
    const auto shafts = shaftsOn(link);
    const Rig rig = rigFor(*shafts);
    const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) { shafts->overrun(1); });
    trial.expectAborted(link == "can" ? "has lost frames" : "queue full");
    expect(trial.result.safe, "a confirmed stop");
    expectOpen(*shafts);
}

void tryAlarm(const QString& link)
{
    const auto shafts = shaftsOn(link);
    const Rig rig = rigFor(*shafts);
    const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) { shafts->overheat(0); });
    trial.expectAborted("temperature");
    expectIn(eventsOf(trial.run, "warning"), "Shaft 1 is not known to be open");
    expectOpen(*shafts, 1);
    const std::shared_ptr<Grid> grid = rig.createDevices().grid;
    grid->resetFault();
    grid->moveTo(std::vector<double>(4, 10));
    waitFor([&] { return std::abs(shafts->angleDeg(0) - 10) < 1; });
}

void tryMalformedFrames()
{
    EmulatedCanDrives shafts(2, 2);
    const Rig rig = rigFor(shafts);
    const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) {
        // The next cycle makes up for one frame.
        shafts.shortenFrames(0, 1);
        shafts.shortenFrames(3, 1'000'000);
    });
    trial.expectAborted("sends malformed frames");
    expectIn(trial.result.reason, "Shaft 4");
    expectIn(eventsOf(trial.run, "warning"), "Shaft 4 is not known to be open");
    expectOpen(shafts);
}

/// No single reply times out, so only a move that ends by itself keeps the shafts from passing their goals.
void trySlowRamp()
{
    EmulatedSclDrives shafts(Wire::Serial, 4);
    const std::shared_ptr<Grid> grid = rigFor(shafts).createDevices().grid;
    grid->connect();
    grid->moveTo(std::vector<double>(4, 80));
    shafts.peer.cause(Trouble::Slow);
    std::this_thread::sleep_for(std::chrono::seconds(3));
    expectNear(shafts.furthestDeg(), 80, 0.1, "the furthest angle");
    shafts.peer.cause(Trouble::None);
    grid->stop();
    expectOpen(shafts);
}

/// One tick of nine exchanges would take 4.5 s.
void trySlowProtocol()
{
    EmulatedSclDrives shafts(Wire::Serial, 4);
    const Rig rig = withSafety(rigFor(shafts), {{"following_error_deg", 360}});
    const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) {
        shafts.peer.cause(Trouble::Slow);
        waitFor([&] { return !shafts.anyJogging(); });
        shafts.peer.cause(Trouble::None);
    });
    trial.expectAborted("answered too slowly");
    expectOpen(shafts);
}

} // namespace

class GridDriverTest : public TrialsFixture {
    Q_OBJECT

private slots:
    void initTestCase() { QLoggingCategory::setFilterRules("qt.canbus.*.info=false"); }

    void playsAProtocol_data()
    {
        for (const QString& link : links)
            addTrial(link, [=] {
                const auto shafts = shaftsOn(link);
                // An earlier rotation has left this one three half turns on, and a little more.
                shafts->place(1, 547);
                const Rig rig = rigFor(*shafts);
                const RunPlan plan = swingPlan(2, rig);
                const Trial trial(rig, plan);
                expectFollowing(trial, *plan.protocol, link == "can" ? 0.7 : 1.5);
                expectOpen(*shafts);
                if (auto* scl = dynamic_cast<EmulatedSclDrives*>(shafts.get()))
                    expect(!scl->anyMoving() && scl->parameter(0, "AM") > 0, "no jog after the last move");
                expectNear(shafts->angleDeg(1), 540, 2, "the turned shaft");
                expect(trial.run.provenance["start"]["motion_offset_s"].toDouble() > 0, "a measured offset");
                if (const auto* can = dynamic_cast<EmulatedCanDrives*>(shafts.get())) {
                    expectNear(can->largestStepDeg(), 0, 20.01, "the largest step");
                    expect(can->watchdog().first == 2000 && can->watchdog().second >= 8,
                           "a watchdog that is fed");
                    expect(can->object(0, 0x1016, 1) == 0, "a watchdog that is off at the end");
                    expect(can->object(0, 0x1401, 1) >> 31 == 1 && can->object(0, 0x1801, 1) >> 31 == 1,
                           "no other PDOs");
                    expect(can->object(3, 0x60C2, 1) == 20 && can->object(3, 0x60C2, 2) == 0xFD,
                           "a period of 20 ms");
                }
            });
    }
    void playsAProtocol() { checkTrial(); }

    void rotatesAndOpensAtTheNearestHalfTurn_data()
    {
        for (const QString link : {"can", "udp"})
            addTrial(link, [=] {
                const auto shafts = shaftsOn(link);
                const Rig rig =
                    withSafety(rigFor(*shafts, {{"max_blockage", 1}}), {{"following_error_deg", 360}});
                RunPlan plan = swingPlan(1.5, rig);
                Protocol protocol = *plan.protocol;
                // 250°/s, up to 370°.
                for (std::vector<double>& trackDeg : protocol.tracksDeg)
                    for (std::size_t step = 0; step < trackDeg.size(); ++step)
                        trackDeg[step] = 5 * real(step);
                plan.protocol = std::make_shared<Protocol>(protocol);
                const Trial trial(rig, plan);
                expectFollowing(trial, protocol, 6);
                expectNear(shafts->angleDeg(0), 360, 2, "shaft 1");
                expectNear(shafts->angleDeg(1), -360, 2, "its neighbour");
            });
    }
    void rotatesAndOpensAtTheNearestHalfTurn() { checkTrial(); }

    void takesSplitReplies_data()
    {
        for (const QString link : {"can", "tcp", "serial"})
            addTrial(link, [=] {
                const auto shafts = shaftsOn(link);
                shafts->peer.cause(Trouble::Split);
                const Rig rig = rigFor(*shafts);
                const Trial trial(rig, swingPlan(0.5, rig));
                expectOpen(*shafts);
            });
    }
    void takesSplitReplies() { checkTrial(); }

    /// All at once, because each mostly waits for a time-out.
    void endsSafelyOnTrouble_data()
    {
        for (const QString& link : links) {
            for (const Trouble trouble :
                 {Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence, Trouble::DropOnce})
                // Qt's virtual bus trusts its server, where a real one checks each frame.
                if (link != "can" || trouble != Trouble::MalformedOnce)
                    addTrial(link + u' ' + nameOf(trouble), [=] { tryTrouble(link, trouble); });
            addTrial(link + " overrun", [=] { tryOverrun(link); });
            addTrial(link + " alarm", [=] { tryAlarm(link); });
        }
        addTrial("malformed frames", tryMalformedFrames);
        addTrial("malformed SDO", [] {
            EmulatedCanDrives shafts(2, 2);
            shafts.shortenFrames(3, 1);
            expectIn(errorOf([&] { rigFor(shafts).createDevices().grid->connect(); }), "Shaft 4 (node 2");
        });
        addTrial("jam", [] {
            EmulatedCanDrives shafts(2, 2);
            const Rig rig =
                withSafety(rigFor(shafts), {{"following_error_deg", 3}, {"following_delay_s", 0.5}});
            Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                shafts.jam(0);
            }).expectAborted("Following error: shaft 1");
            expectOpen(shafts, 1);
        });
        addTrial("slow line in a ramp", trySlowRamp);
        addTrial("slow line in a protocol", trySlowProtocol);
    }
    void endsSafelyOnTrouble() { checkTrial(); }

    void connectingStopsWhatACrashHasLeftTurning_data()
    {
        addTrial("serial", [] {
            EmulatedSclDrives shafts(Wire::Serial, 4);
            shafts.leaveJogging(2);
            auto grid = rigFor(shafts, {{"setup_commands", "ZS300, ZE1"}, {"closing_commands", "ZE0"}})
                            .createDevices()
                            .grid;
            grid->connect();
            expect(!shafts.anyMoving() && shafts.parameter(3, "ZE") == 1, "shafts at rest, and a watchdog");
            grid.reset();
            expect(shafts.parameter(3, "ZE") == 0, "a watchdog that is off at the end");
        });
    }
    void connectingStopsWhatACrashHasLeftTurning() { checkTrial(); }

    void homesAndJogs_data()
    {
        for (const QString link : {"can", "tcp"})
            addTrial(link, [=] {
                const auto shafts = shaftsOn(link);
                shafts->place(2, 33);
                const std::shared_ptr<Grid> grid =
                    rigFor(*shafts,
                           {{"reversed_shafts", QJsonArray{3}}, {"zero_offsets_deg", QJsonArray{5, 0, 0, 0}}})
                        .createDevices()
                        .grid;
                grid->connect();
                waitFor([&] { return std::abs(grid->anglesDeg()[2] + 33) < 0.1; });
                expectNear(shafts->angleDeg(2), 33, 0.01, "a shaft that was only connected");
                grid->home({});
                expectNear(shafts->angleDeg(2), 0, 0.01, "a homed shaft");
                grid->moveTo(std::vector<double>(4, 20));
                waitFor([&] {
                    return std::abs(shafts->angleDeg(2) + 20) + std::abs(shafts->angleDeg(0) - 25) < 0.5;
                });
                grid->home({});
                expectNear(shafts->homedAtDeg(2), -20, 0.05,
                           "the angle that was jogged to and made the home");
                grid->stop();
                expectNear(shafts->angleDeg(0), 5, 2, "the open position");
            });
    }
    void homesAndJogs() { checkTrial(); }

    void noticesAJogThatResumes_data()
    {
        addTrial("SJ", [] {
            EmulatedSclDrives shafts(Wire::Tcp, 4);
            const Rig rig = rigFor(shafts, {{"jog_stop", "SJ"}, {"ramp_speed_deg_s", 900}});
            const Trial trial(rig, swingPlan(60, rig), [](const Progress& progress) { progress.cancel(); });
            expect(!trial.result.safe && shafts.anyJogging(), "a stop that is not confirmed");
        });
    }
    void noticesAJogThatResumes() { checkTrial(); }

    void requiresHomingAfterPowerUp_data()
    {
        addTrial("tcp", [] {
            EmulatedSclDrives shafts(Wire::Tcp, 4);
            shafts.cyclePower(2);
            const Rig rig = rigFor(shafts);
            expectIn(errorOf([&] { Trial(rig, swingPlan(0.1, rig)); }), "Shaft 3 has not been homed");
            expectNear(shafts.furthestDeg(), 0, 0, "the furthest angle");
            const Trial trusting(rigFor(shafts, {{"requires_homing", false}}), swingPlan(0.1, rig));
            {
                const std::shared_ptr<Grid> grid = rig.createDevices().grid;
                grid->connect();
                grid->home({});
            }
            const Trial homed(rig, swingPlan(0.1, rig));
        });
    }
    void requiresHomingAfterPowerUp() { checkTrial(); }

    void readsAServoInEncoderCounts_data()
    {
        addTrial("tcp", [] {
            EmulatedSclDrives shafts(Wire::Tcp, 4);
            shafts.fitEncoders(8000);
            shafts.place(0, 45);
            const std::shared_ptr<Grid> grid =
                rigFor(shafts, {{"encoder_counts_per_turn", 8000}}).createDevices().grid;
            grid->connect();
            expectNear(grid->anglesDeg()[0], 45, 0.05, "the angle");
        });
    }
    void readsAServoInEncoderCounts() { checkTrial(); }

    void countsTheLinksDelayAgainstItsCapacity()
    {
        EmulatedSclDrives shafts(Wire::Serial, 4);
        // Each reply takes 2 ms, and 540 a second are needed.
        shafts.peer.cause(Trouble::Split);
        const Rig rig = rigWith("grid", shafts.link() + QJsonObject{{"update_rate_hz", 60}});
        const std::shared_ptr<Grid> grid = rig.createDevices().grid;
        QCOMPARE(grid->objectionTo(*swingPlan(1, rig).protocol), "");
        grid->connect();
        CHECK_CONTAINS(grid->objectionTo(*swingPlan(1, rig).protocol), "of the link's capacity");
    }

    void copesWithTheHabitsOfCanAdapters_data()
    {
        for (const QString habit : {"paced", "narrow", "weak"})
            addTrial(habit, [=] {
                EmulatedCanDrives shafts(1, 12);
                const Rig rig = rigFor(
                    shafts, {{"plugin", "standin"},
                             {"columns", 6},
                             {"rows", 6},
                             {"interfaces", habit + u'@' + shafts.link().value("interfaces").toString()}});
                if (habit == "weak")
                    Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                        shafts.overrun(0);
                    }).expectAborted("bus-off");
                else
                    const Trial trial(rig, swingPlan(1, rig));
                expectOpen(shafts);
            });
    }
    void copesWithTheHabitsOfCanAdapters() { checkTrial(); }

    void copesWithOtherMakesOfCanDrive_data()
    {
        addTrial("no watchdog", [] {
            EmulatedCanDrives shafts(2, 2);
            shafts.removeObject(2, 0x1016, 1);
            const Trial trial(rigFor(shafts), swingPlan(0.2, rigFor(shafts)));
            expectIn(eventsOf(trial.run, "warning"), "would not notice if it died. The first: Shaft 3");
        });
        for (const bool sets : {false, true})
            addTrial("SYNC period", [=] {
                EmulatedCanDrives shafts(2, 2);
                auto grid = rigFor(shafts, sets ? QJsonObject{{"sets_sync_period", true}} : QJsonObject())
                                .createDevices()
                                .grid;
                grid->connect();
                expect(shafts.object(0, 0x1006, 0) == (sets ? 20000U : 0U), "a period only on request");
                grid.reset();
                expect(shafts.object(0, 0x1006, 0) == 0, "no period at the end");
            });
        addTrial("homing", [] {
            EmulatedCanDrives shafts(2, 2);
            shafts.modernise(1);
            shafts.place(1, 33);
            const std::shared_ptr<Grid> grid = rigFor(shafts).createDevices().grid;
            grid->connect();
            grid->home({});
            expectNear(shafts.homedAtDeg(1), 33, 0.01, "the home");
            shafts.failHoming(2);
            expectIn(errorOf([&] { grid->home({}); }), "reports that its homing has failed");
        });
        addTrial("mode", [] {
            EmulatedCanDrives shafts(2, 2);
            shafts.keepMode(3);
            expectIn(errorOf([&] { Trial(rigFor(shafts), swingPlan(0.2, rigFor(shafts))); }),
                     "stays in mode 0 instead of 8");
        });
    }
    void copesWithOtherMakesOfCanDrive() { checkTrial(); }

    void refusesWhatTheLinkCannotCarry()
    {
        const auto objection = [](const QString& json) {
            const Rig rig = rigOf(json);
            return rig.createDevices().grid->objectionTo(*swingPlan(1, rig).protocol);
        };
        CHECK_CONTAINS(objection("{'grid': {'driver': 'canopen', 'interfaces': 'a, b'}}"),
                       "load a bus to 93.2 %");
        QCOMPARE(objection("{'grid': {'driver': 'canopen', 'interfaces': 'a, b, c'}}"), "");
        CHECK_CONTAINS(
            objection("{'grid': {'driver': 'scl-serial', 'baud': 115200, 'columns': 4, 'rows': 4}}"),
            "of the link's capacity");
        CHECK_ERROR(rigOf("{'grid': {'driver': 'scl-serial'}}"),
                    "“grid.addresses” must hold a different character");
        CHECK_ERROR(rigOf("{'grid': {'driver': 'canopen', 'first_node': 100}}"), "“grid.first_node”");
    }
};

REGISTER_TEST(GridDriverTest)
#include "GridDriverTest.moc"
