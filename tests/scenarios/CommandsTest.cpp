#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/storage/RunFile.h"
#include "tests/scenarios/ScriptFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QProcess>
#include <QTest>

#include <csignal>

using namespace gustbench;
using test::runCli;

/// The programs as a script sees them.
class CommandsTest : public test::ScriptFixture {
    Q_OBJECT

    static QString failureOf(const QStringList& arguments, int status = 1)
    {
        const test::ProgramResult result = runCli(arguments);
        return result.exitStatus == status ? result.errors : QString("exit status %1").arg(result.exitStatus);
    }

private slots:
    void helpFitsATerminal()
    {
        const QString help = runCli({"analyze", "--help"}).output;
        QCOMPARE(runCli({"help", "analyze"}).output, help);
        CHECK_CONTAINS(help, "--mu-range A:B");
        for (const QString& line : (help + runCli({"--help"}).output).split(u'\n'))
            QVERIFY2(line.size() < 80, qPrintable(line));
        CHECK_CONTAINS(runCli({"run", "-h"}).output, "Usage: gustbench-cli run RECIPE --campaign DIR");
    }

    void wrongUsageExitsWithTwo()
    {
        CHECK_CONTAINS(failureOf({}, 2), "Usage");
        CHECK_CONTAINS(failureOf({"runn"}, 2), "no command “runn”");
        CHECK_CONTAINS(failureOf({"rotor", "my-rotor.json"}, 2), "Unexpected argument");
        CHECK_CONTAINS(failureOf({"run"}, 2), "RECIPE is missing");
        CHECK_CONTAINS(failureOf({"run", "a.json"}, 2), "--campaign is needed");
        CHECK_CONTAINS(failureOf({"learn", "a.json", "--campaign", campaign(), "--iterations", "x"}, 2),
                       "must be a number");
        CHECK_CONTAINS(failureOf({"info", "a", "--bogus"}, 2),
                       "no option “--bogus”.\nSee “gustbench-cli info --help”");
        CHECK_CONTAINS(failureOf({"analyse", "a"}, 2), "Did you mean “analyze”?");
        CHECK_CONTAINS(failureOf({"analyze", "a", "--mu_range", "1:2"}, 2), "Did you mean “--mu-range”?");
        CHECK_CONTAINS(failureOf({"stability", "--theta", "x", "--speed", "0:9", "--height", "0:99"}, 2),
                       "--theta must be two numbers");
    }

    void aScriptsSlipsAreRefused()
    {
        const QString recipe = file("slip.json", "{'duration_s': 1, 'target': {'kind': 'hold'}}");
        const QStringList run{"run", recipe, "--campaign", pathOf("slip")};
        CHECK_CONTAINS(failureOf(run + QStringList{"--rig", ""}, 2), "--rig lacks its value");
        CHECK_CONTAINS(failureOf({"run", recipe, "--campaign", "--fast"}, 2), "--campaign lacks its value");
        CHECK_CONTAINS(failureOf(run + QStringList{"--campaign", campaign()}, 2), "more than once");
        CHECK_CONTAINS(failureOf({"demo", ""}, 2), "An argument is empty");
        CHECK_CONTAINS(failureOf({"queue", "--campaign", campaign(), "--settle", "30"}, 2),
                       "no effect without RECIPE");
        CHECK_CONTAINS(failureOf({"queue", "--campaign", campaign(), "--arm"}, 2),
                       "no effect without --start");
        CHECK_CONTAINS(failureOf({"analyze", "a", "--plot-format", "svg"}, 2), "no effect without --plots");
        CHECK_CONTAINS(failureOf({"hotwire", "a", "--campaign", campaign(), "--steps", "5"}, 2),
                       "no effect with TABLE");
        CHECK_CONTAINS(
            failureOf({"calibrate", "--campaign", campaign(), "--part", "static", "--periods", "5"}, 2),
            "no effect with --part static");
        QVERIFY(!QFile::exists(pathOf("slip")));

        const QJsonObject result = runCli(run + QStringList{"--fast", "--json"}).json();
        QVERIFY(result["warnings"].isArray());
        const QString path = result["run"].toString();
        const QByteArray before = readWholeFile(path);
        CHECK_CONTAINS(failureOf({"analyze", "--report", path, path}, 2), "must end in .pdf");
        CHECK_CONTAINS(failureOf({"protocol", recipe, "--out", path}, 2), "not a run file");
        CHECK_CONTAINS(failureOf({"protocol", recipe, "--out", recipe}, 2), "or a JSON file");
        QCOMPARE(readWholeFile(path), before);
    }

    void plotsAreListedAndMarkedAsSimulated()
    {
        const QString recipe = file("plotted.json", "{'duration_s': 4, 'target': {'kind': 'sine'}}");
        const QJsonArray plots = runCli({"protocol", recipe, "--campaign", campaign(), "--plots",
                                         pathOf("plots"), "--plot-format", "svg", "--json"})
                                     .json()["plots"]
                                     .toArray();
        QVERIFY(plots.size() >= 4);
        for (const auto& path : plots)
            QVERIFY2(readWholeFile(path.toString()).contains("(simulated)"), qPrintable(path.toString()));
    }

    void protocolSaysWhenTheFlowDampsTheWind()
    {
        const auto warningsFor = [&](const char* recipe) {
            const test::ProgramResult result =
                runCli({"protocol", file("damped.json", recipe), "--campaign", campaign()});
            return result.exitStatus == 0 ? result.errors : "failed";
        };
        CHECK_CONTAINS(
            warningsFor(R"({"duration_s": 60, "target": {"kind": "kaimal", "mean": 6, "class": "C"}})"),
            "The flow damps this wind");
        QCOMPARE(warningsFor(R"({"duration_s": 20, "target": {"kind": "sine", "frequency_hz": 0.2}})"), "");
    }

    void protocolWritesTheAngleTable()
    {
        const QString recipe = file(
            "sine.json",
            "{'duration_s': 2, 'repetitions': 3, 'target': {'kind': 'sine', 'mean': 6, 'amplitude': 1}}");
        const QJsonValue result =
            runCli({"protocol", recipe, "--campaign", campaign(), "--out", pathOf("angles.csv"), "--json"})
                .json();
        QVERIFY(result["feasible"].toBool());
        CHECK_NEAR(result["predicted"]["mean"].toDouble(), 6, 0.01);
        CHECK_NEAR(result["predicted"]["std"].toDouble(), std::sqrt(0.5), 0.06);
        const QList<QByteArray> lines = readWholeFile(pathOf("angles.csv")).trimmed().split('\n');
        QCOMPARE(lines.size(), 601);
        QVERIFY(lines[0].startsWith("time_s,shaft_1,") && lines[0].endsWith(",shaft_80,fan"));
        QCOMPARE(lines[600].split(',').size(), 82);
        QVERIFY(lines[600].startsWith("5.99,"));
    }

    void badInputNamesItsCause()
    {
        const auto refusal = [this](const QString& recipe) {
            return failureOf({"run", recipe, "--campaign", campaign(), "--fast"});
        };
        CHECK_CONTAINS(failureOf({"analyze", "nothing.dat"}), "nothing.dat: there is no such file");
        CHECK_CONTAINS(refusal("nothing.json"), "nothing.json: there is no such file");
        CHECK_CONTAINS(refusal(file("broken.json", "{\n'target': {'kind' 'sine'}}")), "broken.json, line 2");
        CHECK_CONTAINS(refusal(file("typo.json", "{'durations': 3, 'target': {'kind': 'sine'}}")),
                       "typo.json: Unknown key “durations”");

        const QString storm = file("storm.json", "{'target': {'kind': 'sine', 'mean': 6, 'amplitude': 20}}");
        CHECK_CONTAINS(refusal(storm), "storm.json: The protocol is not feasible. At ");
        CHECK_CONTAINS(refusal(storm), "It would work with “target.amplitude” = ");
        QVERIFY(runCli({"protocol", storm, "--campaign", campaign(), "--json"}).json()["feasible"] == false);
        CHECK_CONTAINS(failureOf({"protocol", storm, "--campaign", campaign(), "--out", pathOf("storm.csv")}),
                       "was not written");
        QVERIFY(!QFile::exists(pathOf("storm.csv")));
        QVERIFY(QDir(campaign() + "/runs").isEmpty());
    }

    void realRigNeedsArmingAndItsOwnCalibration()
    {
        // Both refusals come before any connection.
        const QString rig =
            file("rig.json",
                 "{'fan': {'driver': 'modbus-tcp', 'host': '127.0.0.1', 'port': 5020, 'profile': 'abb'}}");
        const QStringList run{"run", pathOf("sine.json"), "--campaign", campaign(), "--rig", rig};
        CHECK_CONTAINS(failureOf(run), "--arm");
        CHECK_CONTAINS(failureOf(run + QStringList{"--arm"}), "static calibration of the grid is missing");
    }

    void learnedRecipeAndRunFileReplayTheSameAngles()
    {
        const QString recipe =
            file("gust.json",
                 "{'duration_s': 3, 'repetitions': 10, 'target': {'kind': 'gust', 'peak_duration_s': 0.5}}");
        const QJsonValue learned =
            runCli({"learn", recipe, "--campaign", campaign(), "--fast", "--iterations", "20", "--json"})
                .json();
        CHECK_CONTAINS(learned["reason"].toString(), "The error no longer falls. It has reached the noise");
        const QString best = learned["iterations"][learned["best_iteration"].toInt() - 1]["run"].toString();
        for (const QString& source : {learned["recipe"].toString(), best}) {
            const QString again = runCli({"run", source, "--campaign", campaign(), "--fast", "--json"})
                                      .json()["run"]
                                      .toString();
            QVERIFY(readRunDescription(again).plan.protocol->tracksDeg ==
                    readRunDescription(best).plan.protocol->tracksDeg);
        }
        const QJsonValue events = runCli({"events", best, "--json"}).json();
        CHECK_NEAR(events["magnitude_ratio"].toDouble(), 1, 0.12);
        QVERIFY(events["symmetry"].toDouble() > 0.95);
    }

    void aSignalStopsARunInOrder()
    {
        const QString recipe = file("hold.json", "{'duration_s': 600, 'target': {'kind': 'hold'}}");
        for (const int number : {SIGINT, SIGQUIT, SIGTERM}) {
            const QDir runs(pathOf(QString("signal-%1/runs").arg(number)));
            QProcess process;
            process.start(test::programPath("gustbench-cli"),
                          {"run", recipe, "--campaign", QFileInfo(runs.path()).path(), "--json"});
            // The journal begins with the protocol; once it grows beyond that, samples are coming.
            const auto journalBytes = [&] {
                const QFileInfoList files = QDir(runs.path()).entryInfoList(QDir::Files);
                return files.isEmpty() ? 0 : files.front().size();
            };
            QVERIFY(QTest::qWaitFor([&] { return journalBytes() > 3'000'000; }, 300'000));
            // Were it suspended, it would never end.
            kill(static_cast<pid_t>(process.processId()), SIGTSTP);
            kill(static_cast<pid_t>(process.processId()), number);
            QVERIFY(process.waitForFinished(300'000));
            QCOMPARE(process.exitCode(), 1);
            const RunSummary run =
                readRunSummary(parseJsonObject(process.readAllStandardOutput(), "output")["run"].toString());
            QVERIFY(run.status == RunStatus::Aborted && run.durationS > 1);
            CHECK_NEAR(run.figuresOf("u").mean, 7, 0.2);
        }
    }

    void demoOpensInTheWindow()
    {
        const QJsonObject demo = runCli({"demo", pathOf("demo"), "--json"}).json();
        QCOMPARE(demo["runs"].toArray().size(), 8);
        for (const QString workspace : {"design", "run", "inspect", "rig"}) {
            const QString picture = pathOf(workspace + ".png");
            const test::ProgramResult result =
                test::runProgram(test::programPath("gustbench"), {demo["campaign"].toString(), "--workspace",
                                                                  workspace, "--screenshot", picture});
            QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
            QVERIFY2(QRect(0, 0, 1366, 768).contains(QImage(picture).rect()), qPrintable(workspace));
        }
        QCOMPARE(
            test::runProgram(test::programPath("gustbench"), {"nothing.dat", "--screenshot", pathOf("x.png")})
                .exitStatus,
            1);
    }
};

REGISTER_TEST(CommandsTest)
#include "CommandsTest.moc"
