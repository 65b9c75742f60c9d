#include "core/base/Language.h"

#include "core/analysis/Analysis.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/EnglishFigure.h"
#include "core/figure/FigureView.h"
#include "core/inspect/Inspection.h"
#include "core/inspect/Overview.h"
#include "core/inspect/ResultsJson.h"
#include "core/protocol/Examples.h"
#include "core/storage/Campaign.h"
#include "core/storage/Journal.h"
#include "core/storage/RunFile.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"
#include "widgets/common/ParameterForm.h"

#include <QDialogButtonBox>
#include <QDirIterator>
#include <QJsonArray>
#include <QPushButton>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace gustbench;
using namespace gustbench::test;

namespace {

/// Sentences for people may be German. Everything else is for scripts.
QJsonValue forScripts(const QJsonValue& value)
{
    if (value.isArray()) {
        QJsonArray items;
        for (const auto& item : value.toArray())
            items.append(forScripts(item));
        return items;
    }
    if (!value.isObject())
        return value;
    QJsonObject object = value.toObject();
    for (const QString& key : object.keys())
        object[key] = QStringList{"note", "warnings", "failures"}.contains(key) ? QJsonValue()
                                                                                : forScripts(object[key]);
    return object;
}

QStringList linesOf(const QJsonObject& object)
{
    return QString::fromUtf8(jsonText(forScripts(object).toObject())).split(u'\n');
}

QStringList letteringOf(const Figure& figure)
{
    QStringList texts{figure.title, axisLabel(figure.x), axisLabel(figure.y), figure.caption,
                      figure.map ? axisLabel(figure.map->z) : Message()};
    texts += QStringList(figure.x.categories.begin(), figure.x.categories.end());
    for (const Curve& curve : figure.curves)
        texts << curve.legendName();
    for (const Trace& trace : figure.traces)
        texts << trace.name;
    for (const Shade& shade : figure.shades)
        texts << shade.label;
    for (const Marker& marker : figure.markers)
        texts << marker.label;
    return texts;
}

/// What a script or a paper takes from an analysis.
struct Outcome {
    QStringList machine;
    QStringList lettering;
    QStringList titles;

    void add(const Section& section)
    {
        machine << section.id << linesOf(resultsJson({section}, {}));
        for (const Figure& figure : section.figures) {
            machine << figure.id;
            titles << figure.title;
            lettering += letteringOf(inEnglish(figure));
        }
    }
};

QString differences(const QStringList& first, const QStringList& second)
{
    QStringList lines;
    for (qsizetype index = 0; index < std::max(first.size(), second.size()); ++index)
        if (first.value(index) != second.value(index))
            lines << first.value(index) + "  <>  " + second.value(index);
    lines.removeDuplicates();
    return lines.mid(0, 40).join(u'\n');
}

} // namespace

#define CHECK_SAME(first, second) QVERIFY2((first) == (second), qPrintable(differences(first, second)))

class LanguageTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const QString& name) const { return m_folder.filePath(name); }

    /// On a desktop whose C library writes a decimal comma.
    ProgramResult onGermanDesktop(const QStringList& command) const
    {
        return runProgram("env", QStringList{"LOCPATH=" + m_folder.path(), "LC_ALL=de_DE.UTF-8"} + command);
    }

    ProgramResult germanCli(const QStringList& arguments) const
    {
        return onGermanDesktop(QStringList{"GUSTBENCH_LANGUAGE=system", programPath("gustbench-cli")} +
                               arguments);
    }

    QString firstRun(const QString& campaign) const { return path(campaign + "/runs/0001_wind.h5"); }

    Outcome outcomeOf(const QString& id, const QStringList& files, const QJsonObject& settings) const
    {
        std::vector<Record> records;
        for (const QString& file : files)
            records.push_back(openRunFile(firstRun(file)));
        const AnalysisInput input(records);
        const Analysis analysis = analysisById(id);
        Outcome outcome;
        for (const Method& method : analysis.methods)
            outcome.add(runMethod(method, input, Settings(analysis.parameters, settings)));
        return outcome;
    }

private slots:
    void initTestCase()
    {
        const ProgramResult made =
            runProgram("localedef", {"-i", "de_DE", "-f", "UTF-8", path("de_DE.UTF-8")});
        QVERIFY2(made.exitStatus == 0, qPrintable("localedef, of the package locales: " + made.errors));
        QCOMPARE(onGermanDesktop({"printf", "%.1f", "2"}).output, "2,0");

        writeWholeFile(
            path("wind.json"),
            R"({"duration_s": 90, "target": {"kind": "ou", "mean": 6.5, "std": 0.8, "time_s": 1}})");
        QCOMPARE(runCli({"run", path("wind.json"), "--campaign", path("en"), "--fast"}).exitStatus, 0);
        const ProgramResult german =
            germanCli({"run", path("wind.json"), "--campaign", path("de"), "--fast"});
        CHECK_CONTAINS(german.output, "Lauf");
    }

    void cleanup()
    {
        saveLanguage("system");
        installLanguage("en");
    }

    void windowAndQtSpeakTheChosenLanguage()
    {
        QCOMPARE(savedLanguage(), "system");
        saveLanguage("de");
        installLanguage(startingLanguage());
        QCOMPARE(currentLanguage(), "de");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Save).button(QDialogButtonBox::Save)->text(),
                 "Speichern");
        CHECK_ERROR(readWholeFile(path("absent")), "Diese Datei gibt es nicht");

        ParameterForm form({Parameter::number("mean", "Mittelwert")});
        form.showError("mean", errorOf([] { Settings({Parameter::number("mean", {}).needed()}, {}); }));
        QCOMPARE(form.errorText("mean"), "„Mittelwert“ muss angegeben werden.");

        installLanguage("tlh");
        QCOMPARE(currentLanguage(), "en");
        CHECK_ERROR(readWholeFile(path("absent")), "there is no such file");
        QCOMPARE(Text::tr("%n run(s)", nullptr, 1) + ", " + Text::tr("%n run(s)", nullptr, 2),
                 "1 run, 2 runs");
    }

    void windowFollowsTheDesktopAndCommandsStayEnglish()
    {
        CHECK_CONTAINS(onGermanDesktop({programPath("gustbench"), "--help"}).output, "Arbeitsbereich");
        CHECK_CONTAINS(runProgram(programPath("gustbench"), {"--help"}).output, "workspace to show");
        CHECK_CONTAINS(onGermanDesktop({programPath("gustbench-cli"), "info", path("absent")}).errors,
                       "there is no such file");
    }

    void commandSaysHowItReadsADoubtfulNumber()
    {
        writeWholeFile(path("bare.txt"), "5.1\n4.2\n6.3\n");
        const ProgramResult result = runCli({"info", path("bare.txt"), "--rate", "1,500", "--json"});
        QCOMPARE(result.json()["channels"][0]["rate_hz"].toDouble(), 1.5);
        CHECK_CONTAINS(result.errors, "If you mean 1500");
    }

    void campaignHoldsTheSameFilesAndNumbers()
    {
        const auto filesIn = [this](const QString& campaign) {
            QStringList names;
            for (QDirIterator file(path(campaign), QDir::Files, QDirIterator::Subdirectories);
                 file.hasNext();)
                names << QDir(path(campaign))
                             .relativeFilePath(file.next())
                             .remove(QRegularExpression(R"(\d{4}-.*Z)"));
            names.sort();
            return names;
        };
        CHECK_SAME(filesIn("de"), filesIn("en"));
        const ProgramResult compared =
            runPython("tests/scenarios/compare_runs.py", {firstRun("en"), firstRun("de")});
        QVERIFY2(compared.exitStatus == 0, qPrintable(compared.output + compared.errors));

        QCOMPARE(runCli({"protocol", path("wind.json"), "--campaign", path("en"), "--out", path("en.csv")})
                     .exitStatus,
                 0);
        // The calibrations that were stored in English serve in German, too.
        QCOMPARE(germanCli({"protocol", path("wind.json"), "--campaign", path("en"), "--out", path("de.csv")})
                     .exitStatus,
                 0);
        QCOMPARE(readWholeFile(path("de.csv")), readWholeFile(path("en.csv")));
        CHECK_SAME(filesIn("de"), filesIn("en"));
    }

    void filesAreReadAlike()
    {
        QCOMPARE(runPython("tests/core/formats/write_arrays.py", {m_folder.path()}).exitStatus, 0);
        for (const QString& file : {path("en.csv"), path("table.npy"), path("plain.mat"),
                                    path("compressed.mat"), path("attribute.h5"), firstRun("de")}) {
            const QJsonObject english = runCli({"info", file, "--json"}).json();
            QVERIFY2(english["channels"][0]["samples"].toInt() > 0, qPrintable(file));
            CHECK_SAME(linesOf(germanCli({"info", file, "--json"}).json()), linesOf(english));
        }
    }

    void analysesGiveTheSameResultsAndEnglishFigures_data()
    {
        QTest::addColumn<QStringList>("files");
        QTest::addColumn<QJsonObject>("settings");
        const std::map<QString, QJsonObject> needed{
            {"stability", {{"theta", "290:290.5"}, {"speed", "5:8"}, {"height", QJsonArray{10, 80}}}},
            {"occurrence", {{"events", QJsonArray{9, 5, 0}}, {"totals", QJsonArray{30, 20, 12}}}},
            {"events", {{"period", 2}}},
            {"probes", {{"columns", QJsonArray{"u", "u"}}}}};
        for (const Analysis& analysis : allAnalyses())
            QTest::newRow(qPrintable(analysis.id))
                << (!analysis.needsRecords()                          ? QStringList()
                    : analysis.records == Analysis::Records::Separate ? QStringList{"en", "de"}
                                                                      : QStringList{"en"})
                << (needed.contains(analysis.id) ? needed.at(analysis.id) : QJsonObject());
    }

    void analysesGiveTheSameResultsAndEnglishFigures()
    {
        QFETCH(QStringList, files);
        QFETCH(QJsonObject, settings);
        const Outcome english = outcomeOf(QTest::currentDataTag(), files, settings);
        installLanguage("de");
        const Outcome german = outcomeOf(QTest::currentDataTag(), files, settings);
        QVERIFY(german.titles != english.titles);
        CHECK_SAME(german.machine, english.machine);
        CHECK_SAME(german.lettering, english.lettering);
    }

    void exampleIsGermanButNamesItsFilesInEnglish()
    {
        installLanguage("de");
        const QJsonObject example = translatedExample(readJsonFile(":/recipes/04-gust-fast.json"));
        CHECK_CONTAINS(example["name"].toString(), "Böe");
        CHECK_CONTAINS(Campaign::openOrCreate(path("examples"), "x")->saveRecipe(example), "IEC-gust");
        QCOMPARE(untranslatedName(example["name"].toString() + ", Runde 2"), "IEC gust, 0.5 s peak, round 2");
        QCOMPARE(untranslatedName("Böe, gelernt"), "Böe, learned");
    }

    void messageReadsInBothLanguages()
    {
        const Message power = channelAxis("power", "W").quantity;
        const Message message = "Leistung: " + Text::tr("%1, round %2").arg(power).arg(3);
        installLanguage("de");
        QCOMPARE(message.translated(), "Leistung: Leistung, Runde 3");
        QCOMPARE(message.english(), "Leistung: Power, round 3");
        QCOMPARE(message.toLower().english(), "leistung: power, round 3");
        QVERIFY(power != Message("Leistung"));
        installLanguage("en");
        QCOMPARE(message.translated(), message.english());
    }

    void argumentIsNeverTakenForAPattern()
    {
        QCOMPARE(Message("%2 after %1").arg("5 %2").arg("%1").english(), "%1 after 5 %2");
        QCOMPARE(Message("%1 % of %3, %1").arg(2.5, 0, 'f', 2).arg("all").english(), "2.50 % of all, 2.50");
        QCOMPARE(Message("%1 and %2").arg(1).english(), "1 and %2");
        QCOMPARE(Text::tr("%n run(s)", nullptr, 1).english(), "1 run");
        QCOMPARE(Text::tr("%n run(s)", nullptr, 2).english(), "2 runs");
    }

    void errorKeepsItsEnglishThroughAHandlerOfAnyException()
    {
        installLanguage("de");
        const Error error(channelAxis("torque", "N m").quantity);
        const std::exception& caught = error;
        QCOMPARE(messageOf(caught).translated(), "Drehmoment");
        QCOMPARE(messageOf(caught).english(), "Torque");
        QCOMPARE(messageOf(std::runtime_error("other")).translated(), "other");
    }

    void englishFigureKeepsTheNameOfAChannel()
    {
        installLanguage("de");
        QCOMPARE(channelAxis("power", "W").quantity.translated(), "Leistung");
        const Record record{.path = "mast.csv",
                            .title = "mast",
                            .channels = {Channel::of("Leistung", "kW", 1, {1, 3, 2, 5, 4, 6, 2, 1})}};
        const Answer answer =
            Inspection().answer({.subjects = {Subject::ofFile(record)}, .analysis = overviewAnalysis()});
        const Figure trace = inEnglish(answer.section.figures.at(0));
        QCOMPARE(trace.x.quantity.translated(), "Time");
        QCOMPARE(trace.y.quantity.translated(), "Leistung");
    }

    void storedEventKeepsTheNameOfAChannel()
    {
        installLanguage("de");
        const QString name = channelAxis("power", "W").quantity;
        const QString file = path("event.journal");
        JournalWriter(file, {.plan = test::swingPlan(1), .channels = {{name, "W", 1}}})
            .event({0, "warning", name + ": " + channelAxis("torque", "N m").quantity});
        QVERIFY(readWholeFile(file).contains("Leistung: Torque"));
    }
};

REGISTER_TEST(LanguageTest)
#include "LanguageTest.moc"
