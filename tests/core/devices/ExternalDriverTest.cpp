#include "core/base/Files.h"
#include "tests/core/devices/TrialsFixture.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

using namespace gustbench;
using namespace gustbench::test;
using Trouble = Peer::Trouble;
using Wire = Peer::Wire;

namespace {

const std::map<QString, Wire> wires{{"udp", Wire::Udp}, {"tcp", Wire::Tcp}, {"serial", Wire::Serial}};

Rig externalRig(const QTemporaryDir& folder, const QJsonObject& link)
{
    return rigWith("grid", link + QJsonObject{{"table_file", folder.filePath("table.csv")}, {"load_s", 0}});
}

/// Answers each line with "ready". The `trouble` begins with its reply to line number `line`.
struct Controller {
    Controller(Wire wire, Trouble trouble, int line, bool floods = false)
    {
        const Peer::End end = peer.add(wire, [=, this](QByteArray& pending) {
            heard += pending;
            const bool now = heard.count('\n') == line;
            if (now)
                peer.cause(trouble);
            return !std::exchange(pending, {}).endsWith('\n') ? QByteArray()
                   : now && floods                            ? QByteArray(4000, '#')
                                                              : QByteArray("ready\n");
        });
        const QJsonObject link =
            wire == Wire::Serial
                ? QJsonObject{{"driver", "external-serial"}, {"serial_port", end.path}}
                : QJsonObject{{"driver", wire == Wire::Tcp ? "external-tcp" : "external-udp"},
                              {"port", end.port}};
        rig = externalRig(folder, link + QJsonObject{{"reply_text", "ready"}, {"timeout_s", Peer::timeoutS}});
    }

    QTemporaryDir folder;
    QByteArray heard;
    Rig rig;
    Peer peer;
};

/// The run talks to the controller three times: to make it ready, to start it and to stop it.
void tryText(Wire wire, Trouble trouble, int line, bool floods = false)
{
    Controller controller(wire, trouble, line, floods);
    std::optional<Trial> trial;
    const QString error = errorOf([&] { trial.emplace(controller.rig, swingPlan(0.3, controller.rig)); });
    controller.peer.end();
    const QByteArray& heard = controller.heard;
    const bool cut = trouble == Trouble::DropOnce && wire != Wire::Tcp;
    const bool lost = cut || trouble == Trouble::Silence;
    expect(heard.contains("START") == (line > 1) && (heard.endsWith("STOP\n") || cut),
           "other texts than " + heard);
    expect(error.contains("not confirmed") == lost, "to be told whether it has stopped: " + error);
    if (line < 3)
        expectIn(error, "Grid: ");
    else
        expect(lost || (trial && trial->run.channel("u").durationS() == 0.3),
               "a stop that is made again, and the data");
}

Rig labJackRig(const QTemporaryDir& folder, const EmulatedT7& t7)
{
    return externalRig(folder, t7.link() + QJsonObject{{"driver", "external-labjack"}});
}

} // namespace

class ExternalDriverTest : public TrialsFixture {
    Q_OBJECT

private slots:
    void startsAndStopsAController_data()
    {
        for (const auto& entry : wires)
            addTrial(entry.first, [wire = entry.second] {
                Controller controller(wire, wire == Wire::Udp ? Trouble::None : Trouble::Split, 1);
                const Trial trial(controller.rig, swingPlan(0.5, controller.rig));
                controller.peer.end();
                expect(controller.heard == "STOP\nSTART\nSTOP\n", "other texts than " + controller.heard);
                expect(readWholeFile(controller.folder.filePath("table.csv")).count('\n') == 51,
                       "a header and 50 rows");
            });
        addTrial("udp without a reply", [] {
            Controller controller(Wire::Udp, Trouble::Silence, 1);
            const Rig rig =
                rigWith("grid", controller.rig.toJson()["grid"].toObject() + QJsonObject{{"reply_text", ""}});
            const Trial trial(rig, swingPlan(0.3, rig));
            waitFor([&] {
                const auto held = controller.peer.lock();
                return controller.heard.count('\n') >= 7;
            });
            controller.peer.end();
            const QByteArray stop = QByteArray("STOP\n").repeated(3);
            expect(controller.heard == stop + "START\n" + stop, "other texts than " + controller.heard);
        });
        addTrial("line", [] {
            const QTemporaryDir folder;
            EmulatedT7 t7;
            t7.peer.cause(Trouble::Split);
            const Trial trial(labJackRig(folder, t7), swingPlan(0.3, labJackRig(folder, t7)));
            expect(t7.outputs() == std::vector<double>{0, 1, 0}, "a line that rises and falls");
        });
    }
    void startsAndStopsAController() { checkTrial(); }

    void endsSafelyOnTrouble_data()
    {
        useNiStandIn();
        const auto troubles = {Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence,
                               Trouble::DropOnce};
        for (const auto& entry : wires) {
            const Wire wire = entry.second;
            for (const Trouble trouble : troubles)
                for (const int line : {1, 2, 3})
                    addTrial(QString("%1 %2 at line %3").arg(entry.first, nameOf(trouble)).arg(line),
                             [=] { tryText(wire, trouble, line); });
            addTrial(entry.first + " flood", [=] { tryText(wire, Trouble::None, 2, true); });
        }
        addTrial("dropped while playing", [] {
            Controller controller(Wire::Tcp, Trouble::None, 0);
            const Trial trial(controller.rig, swingPlan(60, controller.rig), [&](const Progress&) {
                const auto held = controller.peer.lock();
                controller.peer.cause(Trouble::DropOnce);
                controller.peer.push(0, "bye");
            });
            trial.expectAborted("the link is lost");
            controller.peer.end();
            expect(trial.result.safe && controller.heard.contains("START\nSTOP\n"), "a stop over a new link");
        });
        for (const Trouble trouble :
             {Trouble::None, Trouble::LateOnce, Trouble::MalformedOnce, Trouble::Silence, Trouble::DropOnce})
            addTrial("line " + nameOf(trouble), [=] {
                const QTemporaryDir folder;
                EmulatedT7 t7;
                const Rig rig = labJackRig(folder, t7);
                const Trial trial(rig, swingPlan(60, rig), [&](const Progress&) {
                    trouble == Trouble::None ? t7.beBusyOnce() : t7.peer.cause(trouble);
                });
                trial.expectAborted("Grid: ");
                expect(trial.result.safe == (trouble != Trouble::Silence),
                       "to be told whether it has stopped");
                expect(t7.outputs().at(1) == 1 && t7.outputs().back() == 0, "a line that rises and falls");
            });
        addTrial("NI line unplugged", [] {
            const QTemporaryDir folder;
            const Rig rig =
                externalRig(folder, {{"driver", "external-ni"}, {"line", "Unplugged/port0/line0"}});
            const Trial trial(rig, swingPlan(60, rig), [](const Progress& progress) { progress.cancel(); });
            trial.expectAborted("Stopped by the operator");
            expectIn(eventsOf(trial.run, "warning"), "Grid: the stop was not confirmed");
        });
    }
    void endsSafelyOnTrouble() { checkTrial(); }
};

REGISTER_TEST(ExternalDriverTest)
#include "ExternalDriverTest.moc"
