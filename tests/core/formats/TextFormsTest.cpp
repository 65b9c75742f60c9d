#include "core/signal/Random.h"
#include "tests/core/formats/ImportTesting.h"

#include <QDateTime>
#include <QLocale>
#include <QStringEncoder>

#include <charconv>

using namespace gustbench;
using namespace gustbench::test;

namespace {

constexpr int rowCount = 400;
constexpr double rateHz = 30;
constexpr int missingRow = 37;

double speedAt(int row)
{
    return std::round(5000 + 3000 * std::sin(0.7 * row)) / 1000;
}

/// One record at 30 Hz, which passes midnight, written in a way of the test's choosing.
struct Form {
    QString above;
    QString header = "time|u|T";
    QString below;
    QString delimiter = ",";
    QString lineEnd = "\n";
    QString missing = "NaN";
    bool decimalComma = false;
    std::function<QString(int)> time = [](int row) { return QString::number(row / rateHz, 'f', 9); };
    std::function<QString(const QString&, int)> edit = [](const QString& line, int) { return line; };

    QString text() const
    {
        QString table = header.isEmpty() ? QString() : header + u'\n';
        for (int index = 0; index < rowCount; ++index) {
            const auto number = [&](const QString& written) {
                return decimalComma ? QString(written).replace(u'.', u',') : written;
            };
            const QString speed = index == missingRow ? missing : QString::number(speedAt(index), 'f', 3);
            const QString stamp = time ? number(time(index)).replace(u'_', u'.') + u'|' : QString();
            table +=
                edit(stamp + number(speed + u'|' + QString::number(20 + index % 7 * 0.25, 'f', 2)), index) +
                u'\n';
        }
        return QString(above + table + below).replace(u'|', delimiter).replace(u'\n', lineEnd);
    }
};

std::function<QString(int)> stamps(const QString& format)
{
    return [format](int row) {
        const QDateTime start(QDate(2024, 2, 1), QTime(23, 59, 55), Qt::UTC);
        return QLocale::c().toString(start.addMSecs(std::llround(row * 1000 / rateHz)), format);
    };
}

QByteArray encoded(const QString& text, const char* encoding, bool marked)
{
    return QStringEncoder(encoding,
                          marked ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
}

} // namespace

class TextFormsTest : public QObject {
    Q_OBJECT

    Importer m_import;

private slots:
    void everyFormGivesTheSameRecord_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("label");
        const auto add = [](const char* name, const Form& form, const QString& label = "u") {
            QTest::newRow(name) << form.text().toUtf8() << label;
        };
        add("commas", {});
        add("commas and spaces", {.delimiter = " , "});
        add("semicolons", {.delimiter = ";"});
        add("tabs", {.delimiter = "\t"});
        add("bars", {.delimiter = "|"});
        add("aligned by spaces",
            {.delimiter = "   ", .edit = [](const QString& line, int) { return "  " + line + u' '; }});
        add("aligned by tabs",
            {.delimiter = "\t", .edit = [](QString line, int) { return line.replace("|", "||"); }});
        add("decimal comma, semicolons", {.delimiter = ";", .decimalComma = true});
        add("decimal comma, tabs", {.delimiter = "\t", .decimalComma = true});
        add("decimal comma, spaces", {.delimiter = " ", .decimalComma = true});
        const auto quoted = [](QString line, int) { return u'"' + line.replace("|", "\"|\"") + u'"'; };
        add("quoted", {.header = "\"time\"|\"u\"|\"T\"", .edit = quoted});
        add("decimal comma in quotes", {.decimalComma = true, .edit = quoted});
        add("Windows line ends", {.lineEnd = "\r\n"});
        add("Mac line ends", {.lineEnd = "\r"});
        add("doubled line ends", {.lineEnd = "\r\r\n"});
        add("title", {.above = "Run 3, probe 2 at 40 M\n\n"});
        add("padded title", {.above = "Run 3||\n||\n"});
        add("settings", {.above = "Operator|AB\nGain|4\nChannels|1|2\n\n"});
        add("comments", {.above = "# 1 2 3\n% x = 0.5\n", .edit = [](const QString& line, int row) {
                             return row == 9 ? "# 1,2,3\n" + line : line;
                         }});
        add("Excel's sep", {.above = "sep=;\n", .delimiter = ";"});
        add("header in a comment", {.header = "# time, u, T", .delimiter = " "});
        add("header over a ruler", {.header = "time|u|T\n----|--|--"});
        add("units row", {.header = "time|u|T\ns|m/s|°C"}, "u m/s");
        add("units row in brackets", {.header = "time|u|T\n[s]|[m/s]|[°C]", .delimiter = " "}, "u m/s");
        add("groups above the names", {.header = "|probe|room\ntime|u|T"});
        add("units in the names", {.header = "Time (s)|u [m/s]|T (°C)", .delimiter = " "}, "u m/s");
        add("name of two lines", {.header = "Zeit|\"u\n(m/s)\"|T"}, "u m/s");
        add("no header", {.header = ""}, "column 2");
        add("no header, decimal comma", {.header = "", .delimiter = "\t", .decimalComma = true}, "column 2");
        add("no time", {.above = "# Sample rate: 30 Hz\n", .header = "u|T", .time = {}});
        add("numbered rows", {.header = "|time|u|T", .edit = [](const QString& line, int row) {
                                  return QString::number(row) + u'|' + line;
                              }});
        add("times to 2 decimals", {.time = [](int row) { return QString::number(row / rateHz, 'f', 2); }});
        add("times to 1 decimal", {.time = [](int row) { return QString::number(row / rateHz, 'f', 1); }});
        add("times to 3 digits", {.time = [](int row) { return QString::number(row / rateHz, 'g', 3); }});
        add("milliseconds", {.header = "time_ms|u|T",
                             .time = [](int row) { return QString::number(row * 1000 / rateHz, 'f', 0); }});
        add("Unix time", {.time = [](int row) { return QString::number(1.7e9 + row / rateHz, 'f', 4); }});
        add("spreadsheet days", {.header = "Date|u|T", .time = [](int row) {
                                     return QString::number(45323.5 + row / rateHz / 86400, 'f', 10);
                                 }});
        for (const char* format :
             {"yyyy-MM-dd hh:mm:ss.zzz", "yyyy-MM-ddThh:mm:ss.z'+01:00'", "yyyy/MM/dd hh:mm:ss.zzz'Z'",
              "dd_MM_yyyy hh:mm:ss.zzz", "dd/MM/yyyy hh:mm:ss.zzz", "M/d/yyyy h:mm:ss.zzz AP",
              "dd/MM/yy hh:mm:ss.zzz", "dd-MMM-yyyy hh:mm:ss.zzz", "ddd MMMM d yyyy hh:mm:ss.zzz",
              "yyyyMMddThhmmss.zzz", "yyyyMMddhhmmss", "hh:mm:ss.zzz", "mm:ss.zzz", "yyyy-MM-dd hh:mm:ss"})
            add(format, {.time = stamps(format)});
        add("date and time apart", {.header = "Datum|Uhrzeit|u|T",
                                    .delimiter = ";",
                                    .decimalComma = true,
                                    .time = stamps("dd_MM_yyyy|hh:mm:ss.zzz")});
        add("date and time under one name", {.delimiter = " ", .time = stamps("yyyy-MM-dd hh:mm:ss.zzz")});
        for (const char* code :
             {"", "NAN", "\"NAN\"", "-9999", "-99.99", "#N/A", "n/a", "-", "Inf", "-1.#IND", "******"})
            add((QByteArray("missing as ") + code).constData(), {.missing = code});
        add("missing with decimal comma", {.delimiter = ";", .missing = "-99.99", .decimalComma = true});
        add("missing row",
            {.edit = [](const QString& line, int row) { return row == missingRow ? QString() : line; }});
        add("empty rows", {.below = "||\n\n \n", .edit = [](const QString& line, int row) {
                               return row == 5 ? line + "\n||\n" : line;
                           }});
        add("trailing delimiters",
            {.header = "time|u|T|", .edit = [](const QString& line, int) { return line + u'|'; }});
        add("remarks", {.header = "time|u|T|note", .edit = [](const QString& line, int row) {
                            return row % 9 == 1 ? line + "|\"gust, 2\nlines\"" : line;
                        }});
        add("repeated header",
            {.edit = [](const QString& line, int row) { return row == 200 ? "time|u|T\n" + line : line; }});
        add("footer", {.below = "Mean|5.0|20.7\nEnd of data\n"});
        for (const char* rest : {"13.3", "13.333333333|4.", "13.333333333|4.1|", "13.333333333|4.1|20.2"})
            add((QByteArray("cut off at ") + rest).constData(), {.below = rest});
        QTest::newRow("no last line end") << Form().text().toUtf8().chopped(1) << "u";
        QTest::newRow("zeros after a power cut") << Form().text().toUtf8() + QByteArray(300, '\0') << "u";

        const QString accented = Form{.header = "Zeit|Böe [µm/s]|T [°C]", .delimiter = "\t"}.text();
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
            QTest::newRow(encoding) << encoded(accented, encoding, true) << "Böe µm/s";
        QTest::newRow("UTF-16 without a mark") << encoded(accented, "UTF-16LE", false) << "Böe µm/s";
        QTest::newRow("Windows-1252") << accented.toLatin1() << "Böe µm/s";
    }

    void everyFormGivesTheSameRecord()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, label);
        const Record record = m_import(content);
        const Channel& speed = record.channel();
        QCOMPARE((speed.name + u' ' + speed.unit).trimmed(), label);
        QCOMPARE(speed.rateHz, rateHz);
        QCOMPARE(speed.size(), std::size_t{rowCount});
        const std::vector<double> samples = speed.readAll();
        for (int row = 0; row < rowCount; ++row)
            QVERIFY2(row == missingRow ? std::isnan(samples[row]) : samples[row] == speedAt(row),
                     qPrintable(QString::number(row)));
    }

    void theLocaleChangesNothing()
    {
        const QByteArray content = Form{.time = stamps("dd MMM yyyy hh:mm:ss.zzz")}.text().toUtf8();
        const QString expected = contentOf(m_import(content));
        const QLocale before;
        QLocale::setDefault(QLocale(QLocale::German));
        const QString inGerman = contentOf(m_import(content));
        QLocale::setDefault(before);
        QCOMPARE(inGerman, expected);
    }

    void numbersAreRoundedCorrectly()
    {
        QByteArray content = "u\n";
        std::vector<double> expected;
        Random random(1);
        for (int row = 0; row < 20000; ++row) {
            const QByteArray written =
                QByteArray::number(std::exp(4 * random.normal()), "efg"[row % 3], 1 + row % 19);
            std::from_chars(written.begin(), written.end(), expected.emplace_back());
            content += written + '\n';
        }
        QVERIFY(m_import(content).channel().readAll() == expected);
        QVERIFY(m_import(content.replace('.', ',')).channel().readAll() == expected);
    }

    void quotedLinesMayCrossTheChunksOfALargeFile()
    {
        constexpr int rows = 60000;
        QByteArray content = "t,u,note\n";
        for (int row = 0; row < rows; ++row)
            content += QByteArray::number(row * 0.5) + ',' + QByteArray::number(row) +
                       ",\"a long remark that goes on and on and on\n7,8,9,10 and on\"\n";
        const std::vector<double> samples = m_import(content).channel().readAll();
        QCOMPARE(std::ssize(samples), rows);
        for (int row = 0; row < rows; ++row)
            QCOMPARE(samples[row], row);
        CHECK_ERROR(m_import(content + "30000,1.2.3,\n30000.5,1,\n"), "line 120002, column 2");
    }
};

REGISTER_TEST(TextFormsTest)
#include "TextFormsTest.moc"
