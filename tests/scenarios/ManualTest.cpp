#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/calibration/HotWireFit.h"
#include "core/devices/Rig.h"
#include "core/protocol/Recipe.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <cmath>

using namespace gustbench;
using test::runCli;

namespace {

QString textOf(const QString& path)
{
    return QString::fromUtf8(readWholeFile(path));
}

/// The first group of each match.
QStringList found(const QString& pattern, const QString& text)
{
    QStringList groups;
    for (const auto& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        groups << match.captured(1);
    return groups;
}

QStringList pages()
{
    const QDir folder(test::sourcePath("resources/docs"));
    QStringList paths{test::sourcePath("README.md")};
    for (const QString& name : folder.entryList({"*.md"}))
        paths << folder.filePath(name);
    return paths;
}

QString page(const QString& name)
{
    return textOf(test::sourcePath("resources/docs/" + name));
}

QStringList codeBlocks(const QString& text, const QString& language)
{
    QStringList blocks;
    const QStringList parts = text.split("```");
    for (qsizetype inside = 1; inside < parts.size(); inside += 2)
        if (parts[inside].startsWith(language + u'\n'))
            blocks << parts[inside].section(u'\n', 1);
    return blocks;
}

QStringList anchorsOf(const QString& text)
{
    QStringList anchors;
    for (const QString& heading : found("^#+ (.+)$", text))
        anchors << heading.toLower().remove(QRegularExpression(R"([^\w -])")).replace(u' ', u'-');
    return anchors;
}

QStringList commandNames()
{
    return found("^  ([a-z][a-z-]+)  ", runCli({"--help"}).output);
}

QStringList optionsIn(const QString& text)
{
    QStringList options = found(R"((?<![\w-])(--[a-z][a-z0-9-]*))", text);
    options.removeDuplicates();
    options.sort();
    return options;
}

} // namespace

/// What the manual, --help and the man pages say is tried as it is written there.
class ManualTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::map<QString, QString> m_helpByCommand;

    test::ProgramResult shell(const QString& script) const
    {
        const QString programs = QFileInfo(test::programPath("gustbench-cli")).path();
        return test::runProgram("bash", {"-eo", "pipefail", "-c", "PATH=\"$0:$PATH\"\n" + script, programs},
                                m_folder.path());
    }

    static QString batch() { return codeBlocks(page("commands.md").section("## A batch", 1), "sh").value(0); }

private slots:
    void initTestCase()
    {
        const test::ProgramResult samples = test::runPython(
            "tests/scenarios/manual_samples.py", {test::programPath("gustbench-cli"), m_folder.path()});
        QVERIFY2(samples.exitStatus == 0, qPrintable(samples.errors));
        writeWholeFile(m_folder.filePath("my-rotor.json"), readWholeFile(":/rotors/example.json"));
        for (const QString& command : commandNames())
            m_helpByCommand[command] = runCli({command, "--help"}).output;
        QVERIFY(m_helpByCommand.size() >= 20);
    }

    void examplesRun_data()
    {
        QTest::addColumn<QString>("script");
        QStringList scripts;
        const auto add = [&](const QString& place, const QString& script) {
            if (found("^ *(gustbench-cli) ", script).isEmpty() || scripts.contains(script.trimmed()) ||
                script == batch())
                return;
            scripts << script.trimmed();
            QTest::newRow(qPrintable(place)) << script;
        };
        for (const QString& path : pages()) {
            const QStringList blocks = codeBlocks(textOf(path), "sh") + codeBlocks(textOf(path), "");
            for (qsizetype index = 0; index < blocks.size(); ++index)
                add(QString("%1-%2").arg(QFileInfo(path).fileName()).arg(index + 1), blocks[index]);
        }
        QVERIFY(scripts.size() >= 10);
        for (const auto& [command, help] : m_helpByCommand) {
            CHECK_CONTAINS(help, "Example:\n  gustbench-cli " + command);
            // The demo takes long, and the page on turbines has made it.
            if (command != "demo")
                add("help-" + command, help.section("Example:\n", 1));
        }
    }

    void examplesRun()
    {
        QFETCH(QString, script);
        const test::ProgramResult result = shell(script);
        QVERIFY2(result.exitStatus == 0, qPrintable(script + result.errors));
    }

    void releasedKeysStay_data()
    {
        QTest::addColumn<QString>("call");
        QTest::addColumn<QString>("keys");
        const auto add = [](const QString& call, const QString& keys) {
            QTest::newRow(qPrintable(call.section(u' ', 0, 0))) << call << keys;
        };
        add("info hotwire.csv",
            "channels.name channels.unit channels.samples channels.rate_hz channels.mean");
        add("analyze wire.txt --rate 20000 --column 1 --calibration wire.json --lags 1,4,16 --segment 256 "
            "--mu-range 0.00005:0.001",
            "samples rate_hz mean std skewness flatness turbulence_intensity psd.frequency_hz psd.density "
            "increments.lag_s increments.s2 increments.s3 increments.s4 increments.s6 "
            "increments.shape_factor mu integral_time_s integral_length_m taylor_length_m");
        add("langevin turbine.csv --x wind --y power --x-bin 0.5 --y-bin 5 --tau 0.005:0.05 --probe-distance "
            "0",
            "fixed_points.x fixed_points.y fixed_points.error fixed_points.slope cells.x cells.y cells.count "
            "cells.d1 cells.d2");
        add("power-curve scada.csv --x wind --y power --bin 1 --average 600",
            "bins.centre bins.x bins.y bins.count");
        add("stability --theta 286.8:283.6 --speed 0:10.2 --height 0:100", "richardson state");
        add("protocol sine.json --campaign my-campaign", "feasible predicted.mean predicted.std");
        add("run sine.json --campaign my-campaign --fast", "run status");
        add("learn gust.json --campaign my-campaign --fast --iterations 1",
            "iterations.run iterations.rms_error");
        add("recover my-campaign", "recovered");
    }

    /// Users' scripts rely on these options and keys.
    void releasedKeysStay()
    {
        QFETCH(QString, call);
        QFETCH(QString, keys);
        const test::ProgramResult result = shell("gustbench-cli " + call + " --json");
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        for (const QString& path : (keys + " warnings").split(u' ')) {
            QJsonValue value = result.json();
            for (const QString& key : path.split(u'.'))
                value = (value.isArray() ? value.toArray().at(0) : value).toObject().value(key);
            QVERIFY2(!value.isUndefined(), qPrintable(path));
        }
    }

    void theBatchMeasuresTheDamping()
    {
        const test::ProgramResult result = shell(batch());
        const QStringList lines = result.output.trimmed().split(u'\n');
        QVERIFY2(result.exitStatus == 0 && lines.size() == 4, qPrintable(result.output + result.errors));
        CHECK_NEAR(lines[0].section(u' ', -1).toDouble(), 1, 0.1);
        CHECK_NEAR(lines[2].section(u' ', -1).toDouble(), 0.025 * std::pow(pi * 0.14 * 2 / 6, -1.4), 0.06);
    }

    void h5pyReadsARun()
    {
        const QStringList scripts = codeBlocks(page("files.md"), "python");
        QCOMPARE(scripts.size(), 1);
        const test::ProgramResult result =
            test::runProgram("/usr/bin/python3", {"-c", scripts.front()}, m_folder.path());
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        QCOMPARE(result.output.section(u' ', 0, 0), "complete");
        CHECK_NEAR(result.output.section(u' ', 1, 1).toDouble(), 6, 0.2);
    }

    void jsonExamplesAreAccepted()
    {
        int documents = 0;
        for (const QString& path : pages())
            for (const QString& block : codeBlocks(textOf(path), "json"))
                // A document begins at the margin; one that begins with a key is a part of a recipe.
                for (QString text : block.split(QRegularExpression("\n(?=[{\"])"))) {
                    if (!text.startsWith("{"))
                        text = "{\"target\": {\"kind\": \"sine\"}, " + text + "}";
                    const QString error = test::errorOf([&] {
                        const QJsonObject json = parseJsonObject(text.toUtf8(), path);
                        if (json.contains("target"))
                            Recipe{json};
                        else if (json["kind"] == "x-wire")
                            XWireCalibration::fromJson(json);
                        else if (json.contains("kind"))
                            HotWireCalibration::fromJson(json);
                        else if (!json.contains("blade")) // a rotor needs the files of its polars
                            Rig{json};
                    });
                    QVERIFY2(error.isEmpty(), qPrintable(text + error));
                    ++documents;
                }
        QVERIFY(documents >= 5);
    }

    void linksLeadSomewhere()
    {
        QStringList broken;
        for (const QString& path : pages())
            for (const QString& link : found(R"(\]\(([^):]+)\))", textOf(path))) {
                const QString file = link.section(u'#', 0, 0);
                const QString anchor = link.section(u'#', 1);
                const QString target = file.isEmpty() ? path : QFileInfo(path).dir().filePath(file);
                if (!QFile::exists(target) ||
                    (!anchor.isEmpty() && !anchorsOf(textOf(target)).contains(anchor)))
                    broken << QFileInfo(path).fileName() + ": " + link;
            }
        QVERIFY2(broken.isEmpty(), qPrintable(broken.join(u'\n')));
    }

    void namedSourceFilesExist()
    {
        for (const QString& path : pages())
            for (const QString& name :
                 found(R"(`((?:app|core|widgets|tests|resources|packaging|translations|\.ci)/[\w./-]*)[` ])",
                       textOf(path)))
                QVERIFY2(QFile::exists(test::sourcePath(name)), qPrintable(path + ": " + name));
    }

    void everyPageAndCommandIsListed()
    {
        for (const QString& path : pages().mid(1))
            if (const QString name = QFileInfo(path).fileName(); name != "index.md")
                QVERIFY2(page("index.md").contains("](" + name + ")"), qPrintable(name));
        for (const auto& [command, help] : m_helpByCommand)
            QVERIFY2(page("commands.md").contains(QRegularExpression("`" + command + "[` ]")),
                     qPrintable(command));
    }
    void everyKeyOfADriverIsExplained()
    {
        const QString text = page("rig-keys.md");
        for (const Driver& driver : realDrivers())
            for (const Parameter& parameter : Rig::schemaOf(driver.role, driver.key) + Rig::probeSchema())
                QVERIFY2(text.contains(u'`' + parameter.key + u'`'), qPrintable(parameter.key));
    }

    void namedOptionsExist()
    {
        QString allHelp =
            runCli({"--help"}).output + test::runProgram(test::programPath("gustbench"), {"--help"}).output;
        for (const auto& [command, help] : m_helpByCommand)
            allHelp += help;
        const QStringList known = optionsIn(allHelp);
        QStringList unknown;
        for (const QString& path : pages())
            for (const QString& code : found("(?<!`)`([^`\n]+)`", textOf(path)))
                if (code.startsWith("--") || code.startsWith("gustbench") ||
                    m_helpByCommand.contains(code.section(u' ', 0, 0)))
                    for (const QString& option : optionsIn(code))
                        if (!known.contains(option))
                            unknown << QFileInfo(path).fileName() + ": " + option;
        QVERIFY2(unknown.isEmpty(), qPrintable(unknown.join(u'\n')));
    }

    void manPagesHaveTheOptionsOfHelp()
    {
        const auto optionsOfPage = [](const QString& path) { return optionsIn(textOf(path).remove(u'\\')); };
        QCOMPARE(optionsOfPage(test::sourcePath("packaging/linux/gustbench.1.in")),
                 optionsIn(test::runProgram(test::programPath("gustbench"), {"--help"}).output));
        for (const auto& [command, help] : m_helpByCommand)
            QCOMPARE(optionsOfPage(test::programPath("../man/gustbench-cli-" + command + ".1")),
                     optionsIn(help));
    }
};

REGISTER_TEST(ManualTest)
#include "ManualTest.moc"
