#include "core/base/Files.h"
#include "core/storage/CheckedDataset.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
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

std::unique_ptr<EmulatedShafts> shaftsOn(const QString& link)
{
    if (link == "can")
        return std::make_unique<EmulatedCanDrives>(2, 2);
    return std::make_unique<EmulatedSclDrives>(link == "udp"   ? Wire::Udp
                                               : link == "tcp" ? Wire::Tcp
                                                               : Wire::Serial,
                                               4);
}

Rig rigFor(const EmulatedShafts& shafts, const QJsonObject& more = {})
{
    const QJsonObject grid = shafts.link() + QJsonObject{{"update_rate_hz", 50}, {"max_stall_s", 3}} + more;

    return rigWith("grid", grid);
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

void waitFor(const std::function<bool()>& done)
{
    for (int round = 0; !done(); ++round) {
        expect(round < 6000, "it to happen within a minute");
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

} // namespace

class GridDriverTest : public QObject {
    Q_OBJECT

    Trials m_trials;

private slots:
    void initTestCase() { QLoggingCategory::setFilterRules("qt.canbus.*.info=false"); }

    void cleanup()
    {
        const QString failures = m_trials.failures();
        QVERIFY2(failures.isEmpty(), qPrintable(failures));
    }

    void playsAProtocol()
    {
        for (const QString& link : links)
            m_trials.add(link, [=] {
                const auto shafts = shaftsOn(link);
                // An earlier rotation has left this one three half turns on, and a little more.
                shafts->place(1, 547);
                const Rig rig = rigFor(*shafts);
                const RunPlan plan = swingPlan(2, rig);
                const Trial trial(rig, plan);
                expectFollowing(trial, *plan.protocol, link == "can" ? 0.7 : 1.5);
                expectOpen(*shafts);
                expectNear(shafts->angleDeg(1), 540, 2, "the turned shaft");
                expect(trial.run.provenance["start"]["motion_offset_s"].toDouble() > 0, "a measured offset");
                if (const auto* can = dynamic_cast<EmulatedCanDrives*>(shafts.get())) {
                    expectNear(can->largestStepDeg(), 0, 20.01, "the largest step");
                    expect(can->watchdog().first == 2000 && can->watchdog().second >= 8,
                           "a watchdog that is fed");
                    expect(can->object(0, 0x1016, 1) == 0, "a watchdog that is off at the end");
                    expect(can->object(3, 0x60C2, 1) == 20 && can->object(3, 0x60C2, 2) == 0xFD,
                           "a period of 20 ms");
                }
            });
    }

    void takesSplitReplies()
    {
        for (const QString link : {"can", "tcp", "serial"})
            m_trials.add(link, [=] {
                const auto shafts = shaftsOn(link);
                shafts->peer.cause(Trouble::Split);
                const Rig rig = rigFor(*shafts);
                const Trial trial(rig, swingPlan(0.5, rig));
                expectOpen(*shafts);
            });
    }

    void endsSafelyOnTrouble()
    {
        for (const QString& link : links)
            addTroubleTrials(link);
    }

private:
    void addTroubleTrials(const QString& link)
    {
        for (const Trouble trouble :
             {Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence, Trouble::DropOnce})
            m_trials.add(link + u' ' + nameOf(trouble), [=] {
                // A second try makes up for a datagram, and the next cycle for a frame.
                const bool passes =
                    (trouble == Trouble::MalformedOnce && link != "tcp" && link != "serial") ||
                    (trouble == Trouble::LateOnce && link == "udp");
                // Qt's virtual bus trusts its server, where a real one checks each frame.
                if (link == "can" && trouble == Trouble::MalformedOnce)
                    return;
                const auto shafts = shaftsOn(link);
                const Rig rig = rigFor(*shafts);
                const Trial trial(rig, swingPlan(60, rig), [&](const Progress& progress) {
                    shafts->peer.cause(trouble);
                    if (passes) {
                        std::this_thread::sleep_for(std::chrono::duration<double>(Peer::lateS + 1));
                        progress.cancel();
                    }
                });
                trial.expectAborted(passes ? "" : "Grid: ");
                expect(!passes || !trial.result.reason.contains("reply"),
                       "the trouble to pass: " + trial.result.reason);
                const bool lost =
                    trouble == Trouble::Silence || (trouble == Trouble::DropOnce && link != "tcp");
                expect(trial.result.safe == !lost,
                       "to be told whether it is open: " + trial.result.warnings.join(u' '));
                expectOpen(*shafts, !lost ? 0 : link == "can" ? 2 : link == "serial" ? 4 : 1);
                if (const auto* scl = dynamic_cast<EmulatedSclDrives*>(shafts.get()))
                    expect(!scl->anyJogging() || (lost && trouble == Trouble::DropOnce),
                           "no shaft to go on turning");
            });
        m_trials.add(link + " alarm", [=] {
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
        });
    }

private slots:
    void aJammedShaftIsAFollowingError()
    {
        m_trials.add("can", [] {
            EmulatedCanDrives shafts(2, 2);
            QJsonObject json = rigFor(shafts).toJson();
            json["safety"] = QJsonObject{{"following_error_deg", 3}, {"following_delay_s", 0.5}};
            const Rig rig(json);
            Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                shafts.jam(0);
            }).expectAborted("Following error: shaft 1");
            expectOpen(shafts, 1);
        });
    }

    void homesAndJogs()
    {
        for (const QString link : {"can", "tcp"})
            m_trials.add(link, [=] {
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
                grid->stop();
                expectNear(shafts->angleDeg(0), 5, 2, "the open position");
            });
    }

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

    void movesTheTraverse()
    {
        for (const Wire wire : {Wire::Udp, Wire::Tcp, Wire::Serial})
            m_trials.add("traverse", [=] {
                EmulatedSclDrives drive(wire, 1);
                const QJsonObject traverse =
                    drive.link() +
                    QJsonObject{{"home_distance_m", 4.5}, {"travel_m", QJsonArray{4, 5}}, {"speed_mps", 0.5}};
                const Rig rig = rigWith("traverse", traverse);
                const Trial trial(rig, swingPlan(0.2, rig));
                expectNear(drive.angleDeg(0), 3600, 0.1, "ten turns for 0.1 m");
                const Rig tooShort =
                    rigWith("traverse", traverse + QJsonObject{{"travel_m", QJsonArray{0, 1}}});
                expectIn(errorOf([&] { Trial(tooShort, swingPlan(0.2, rig)); }),
                         "4.6 m lies outside the travel");
                Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                    drive.overheat(0);
                }).expectAborted("Traverse: ");
            });
    }

    void triggersAnExternalController()
    {
        for (const auto& [wire, trouble] : {std::pair{Wire::Tcp, Trouble::Split},
                                            {Wire::Udp, Trouble::None},
                                            {Wire::Serial, Trouble::Split},
                                            {Wire::Tcp, Trouble::Silence},
                                            {Wire::Tcp, Trouble::LateOnce},
                                            {Wire::Tcp, Trouble::MalformedOnce},
                                            {Wire::Tcp, Trouble::DropOnce}})
            m_trials.add(nameOf(trouble), [wire = wire, trouble = trouble] {
                const QTemporaryDir folder;
                QByteArray heard;
                Peer peer;
                const Peer::End end = peer.add(wire, [&](QByteArray& pending) {
                    heard += pending;
                    return std::exchange(pending, {}).endsWith('\n') ? "ready\n" : "";
                });
                peer.cause(trouble);
                const QJsonObject link =
                    wire == Wire::Serial
                        ? QJsonObject{{"driver", "external-serial"}, {"serial_port", end.path}}
                        : QJsonObject{{"driver", wire == Wire::Tcp ? "external-tcp" : "external-udp"},
                                      {"port", end.port}};
                const Rig rig =
                    rigWith("grid", link + QJsonObject{{"table_file", folder.filePath("table.csv")},
                                                       {"load_s", 0},
                                                       {"reply_text", "ready"},
                                                       {"timeout_s", Peer::timeoutS}});
                const QString error = errorOf([&] { Trial(rig, swingPlan(0.5, rig)); });
                peer.end();
                const bool sound = trouble == Trouble::None || trouble == Trouble::Split;
                expect(sound ? error.isEmpty() : error.startsWith("Grid: "),
                       "another error than “" + error + "”");
                expect(sound ? heard == "STOP\nSTART\nSTOP\n" : !heard.contains("START"),
                       "other texts than " + heard);
                expect(readWholeFile(folder.filePath("table.csv")).count('\n') == 51, "a header and 50 rows");
            });
        m_trials.add("line", [] {
            const QTemporaryDir folder;
            EmulatedT7 t7;
            const Rig rig =
                rigWith("grid", t7.link() + QJsonObject{{"driver", "external-labjack"},
                                                        {"table_file", folder.filePath("table.csv")},
                                                        {"load_s", 0}});
            Trial(rig, swingPlan(60, rig), [&](const Progress&) {
                t7.peer.cause(Trouble::DropOnce);
            }).expectAborted("Grid: ");
            expect(t7.outputs().at(1) == 1 && t7.outputs().back() == 0, "a line that rises and falls");
        });
    }
};

REGISTER_TEST(GridDriverTest)
#include "GridDriverTest.moc"
