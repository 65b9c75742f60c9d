#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Language.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QSet>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <algorithm>

using namespace gustbench;
using namespace gustbench::test;

namespace {

struct Entry {
    QString context;
    QString source;
    QString comment;
    QStringList forms; ///< one, or singular and plural
    bool finished = true;

    QString key() const { return context + ": " + source + (comment.isEmpty() ? "" : " // " + comment); }
};

std::vector<Entry> entriesOf(const QString& path)
{
    std::vector<Entry> entries;
    QString context;
    bool plural = false;
    QXmlStreamReader xml(readWholeFile(path));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QString element = xml.name().toString();
        if (element == u"name") {
            context = xml.readElementText();
        } else if (element == u"message") {
            entries.push_back({context});
            plural = xml.attributes().hasAttribute("numerus");
        } else if (element == u"source") {
            entries.back().source = xml.readElementText();
        } else if (element == u"comment") {
            entries.back().comment = xml.readElementText();
        } else if (element == u"translation") {
            entries.back().finished = !xml.attributes().hasAttribute("type");
        }
        if (element == (plural ? u"numerusform" : u"translation"))
            entries.back().forms << xml.readElementText();
    }
    if (xml.hasError())
        throw Error(path + ": " + xml.errorString());
    return entries;
}

QStringList keysOf(const std::vector<Entry>& entries)
{
    QStringList keys;
    for (const Entry& entry : entries)
        keys << entry.key();
    return keys;
}

QStringList without(QStringList all, const QStringList& some)
{
    const QSet<QString> dropped(some.begin(), some.end());
    all.removeIf([&](const QString& each) { return dropped.contains(each); });
    return all;
}

QStringList matchesOf(const QRegularExpression& pattern, const QString& text)
{
    QStringList found;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
        found << match.captured();
    found.sort();
    return found;
}

/// What a translation must keep: placeholders, options, quoted JSON keys, file patterns, line breaks, the
/// mark of an accelerator, and the ellipsis of a command that asks first.
bool keepsTheMarks(const QString& source, const QString& translation)
{
    static const QRegularExpression marks(
        R"(%[1-9n]|--[a-z][a-z-]*[a-z]|\b[a-z]+_[a-z_]+\b|\*\.\w+|;;|\n|&(?=\S)|…$)");
    return matchesOf(marks, source) == matchesOf(marks, translation);
}

bool isDone(const Entry& entry)
{
    return entry.finished && !entry.forms.isEmpty() &&
           std::ranges::none_of(entry.forms, [](const QString& form) { return form.trimmed().isEmpty(); });
}

} // namespace

#define CHECK_NONE(offenders, advice)                                                                        \
    QVERIFY2((offenders).isEmpty(), qPrintable(QString("%1 (%2):\n%3")                                       \
                                                   .arg(advice, QString::number((offenders).size()),         \
                                                        (offenders).mid(0, 12).join(u'\n'))))

class TranslationTest : public QObject {
    Q_OBJECT

    std::vector<Entry> m_entries;

    QStringList entriesThat(const std::function<bool(const Entry&)>& offends) const
    {
        QStringList keys;
        for (const Entry& entry : m_entries)
            if (offends(entry))
                keys << entry.key();
        return keys;
    }

private slots:
    void initTestCase()
    {
        m_entries = entriesOf(sourcePath("translations/gustbench_de.ts"));
        QVERIFY(m_entries.size() > 2000);
    }

    void catalogueHoldsExactlyTheStringsOfTheSources()
    {
        const QTemporaryDir folder;
        const QString fresh = folder.filePath("fresh_de.ts");
        const ProgramResult result =
            runProgram(QLibraryInfo::path(QLibraryInfo::BinariesPath) + "/lupdate",
                       {"-I", ".", "app", "core", "widgets", "-ts", fresh}, sourcePath("."));
        QVERIFY2(result.exitStatus == 0, qPrintable("lupdate failed: " + result.errors));
        const QStringList wanted = keysOf(entriesOf(fresh));
        const QStringList missing = without(wanted, keysOf(m_entries));
        CHECK_NONE(missing, "Build the target update-translations, and translate these");
        const QStringList unused = without(keysOf(m_entries), wanted);
        CHECK_NONE(unused, "Build the target update-translations, which drops these");
    }

    void everyEntryIsFinished()
    {
        const QStringList unfinished = entriesThat(std::not_fn(isDone));
        CHECK_NONE(unfinished, "Translate these in Qt Linguist");
    }

    void placeholdersAndOtherMarksAreKept()
    {
        const QStringList changed = entriesThat([](const Entry& entry) {
            return isDone(entry) && !std::ranges::all_of(entry.forms, [&](const QString& form) {
                       return keepsTheMarks(entry.source, form);
                   });
        });
        CHECK_NONE(changed, "These differ from their sources");
    }

    void theChecksSeeEachKindOfFault()
    {
        const QTemporaryDir folder;
        writeWholeFile(folder.filePath("bad.ts"), R"(<TS><context><name>C</name>
            <message><source>a</source><translation type="unfinished">A</translation></message>
            <message><source>b</source><translation></translation></message>
            <message numerus="yes"><source>c</source><translation><numerusform>C</numerusform>
                <numerusform></numerusform></translation></message></context></TS>)");
        const std::vector<Entry> entries = entriesOf(folder.filePath("bad.ts"));
        QCOMPARE(entries.size(), std::size_t{3});
        QVERIFY(std::ranges::none_of(entries, isDone));
        QVERIFY(keepsTheMarks("%1 of %2", "%2, davon %1"));
        QVERIFY(!keepsTheMarks("%1 of %2", "%1 von %1"));
        QVERIFY(!keepsTheMarks("&File", "Datei"));
        QVERIFY(!keepsTheMarks("Set --rate.", "Setzen Sie --abtastrate."));
    }

    /// lupdate guesses each context from the text of the sources; the program asks by class name.
    void programFindsEveryEntry()
    {
        QString sources;
        for (const char* layer : {"app", "core", "widgets"})
            for (QDirIterator file(sourcePath(layer), {"*.h", "*.cpp"}, QDir::Files,
                                   QDirIterator::Subdirectories);
                 file.hasNext();)
                sources += QString::fromUtf8(readWholeFile(file.next()));
        QStringList asked{"gustbench::Text", "Examples"};
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(\nclass (\w+)[^{;]*\{\s*Q_OBJECT)").globalMatch(sources))
            asked << "gustbench::" + match.captured(1);

        installLanguage("de");
        const auto restore = qScopeGuard([] { installLanguage("en"); });
        const QStringList lost = entriesThat([&](const Entry& entry) {
            const QString context = entry.context == u"Text" ? "gustbench::Text" : entry.context;
            const QString found =
                QCoreApplication::translate(qUtf8Printable(context), qUtf8Printable(entry.source),
                                            qUtf8Printable(entry.comment), entry.forms.size() > 1 ? 1 : -1);
            return !asked.contains(context) ||
                   (isDone(entry) && found != QString(entry.forms.front()).replace("%n", "1"));
        });
        CHECK_NONE(lost, "No class with Q_OBJECT asks for these; use Text::tr");
    }

    void examplesAreInTheCatalogue()
    {
        QStringList texts;
        for (const char* folder : {":/recipes", ":/rigs"})
            for (QDirIterator file(folder, {"*.json"}); file.hasNext();)
                for (const QJsonObject example = readJsonFile(file.next());
                     const char* key : {"name", "note"})
                    if (example.contains(key))
                        texts << "Examples: " + example[key].toString();
        QVERIFY(texts.size() > 20);
        const QStringList missing = without(texts, keysOf(m_entries));
        CHECK_NONE(missing, "List these in core/protocol/Examples.cpp");
    }
};

REGISTER_TEST(TranslationTest)
#include "TranslationTest.moc"
