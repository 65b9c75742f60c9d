#include "core/formats/time/TimeGrid.h"
#include "core/signal/Random.h"
#include "tests/core/formats/ImportTesting.h"

using namespace gustbench;
using namespace gustbench::test;

class TextDoubtsTest : public QObject {
    Q_OBJECT

    Importer m_import;

    static formats::TimeFit fit(std::size_t rows, const std::function<double(double)>& timeOf)
    {
        std::vector<double> times;
        for (std::size_t row = 0; row < rows; ++row)
            times.push_back(timeOf(real(row)));
        return formats::fitTimeGrid(Channel::of("t", "s", undefined, times), 1);
    }

private slots:
    void smallFilesAreReadAsMeant_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<QString>("warning");
        const auto add = [](const char* name, const char* content, const char* expected,
                            const char* warning = "") {
            QTest::newRow(name) << QByteArray(content) << expected << warning;
        };
        add("one column", "wind speed\n1.5\n2.5\n", "wind speed: 1.5 2.5", "--rate");
        add("one column, decimal comma", "u\n1,5\n2,5\n", "u: 1.5 2.5", "--rate");
        add("a zero shows the decimal comma", "1,5\n2,05\n", "column 1: 1.5 2.05", "--rate");
        add("two names show two columns", "a,b\n1,5\n7,5\n", "a: 1 7 | b: 5 5", "--rate");
        add("a temperature is no time", "T,u\n20.1,1\n20.4,2\n20.2,3\n", "T: 20.1 20.4 20.2 | u: 1 2 3",
            "--rate");
        add("a calibration has no time", "speed,volts\n2,1.5\n4,1.7\n6,1.8\n",
            "speed: 2 4 6 | volts: 1.5 1.7 1.8", "--rate");
        add("a counter gives no rate", "0 1.5\n1 2.5\n2 3.5\n", "column 2: 1.5 2.5 3.5", "--time-unit");
        add("time in the last column", "u,t\n4,0\n5,0.1\n7,0.2\n", "u @10: 4 5 7");
        add("a jump", "t,u\n0,1\n0.1,2\n0.2,3\n0.5,4\n0.6,5\n", "u @10: 1 2 3 nan nan 4 5",
            "missing samples: 2");
        add("a missing time", "t,u\n0,1\n0.1,2\n,3\n0.3,4\n", "u @10: 1 2 3 4");
        add("newest first", "time,u\n0.2,3\n0.1,2\n0,1\n", "u @10: 1 2 3", "reverse");
        add("a repeated time", "time,u\n0,1\n0.1,2\n0.1,3\n0.2,4\n", "u: 1 2 3 4", "data row 3");
        add("uneven times", "time,u\n0,1\n0.1,2\n0.27,3\n0.3,4\n", "u: 1 2 3 4", "--uneven");
        add("a change of time zone",
            "time,u\n2024-03-31T01:00+01:00,1\n2024-03-31T01:30+01:00,2\n2024-03-31T03:00+02:00,3\n",
            "u @0.0005555555556: 1 2 3");
        add("a 13th shows the order", "date,u\n12/01/2024,1\n13/01/2024,2\n", "u @1.157407407e-05: 1 2");
        add("midnight without a time", "time,u\n1/13/2024 23:50,1\n1/14/2024,2\n1/14/2024 0:10,3\n",
            "u @0.001666666667: 1 2 3");
        add("empty row without times", "u,v\n1,2\n,\n7,4\n,\n", "u: 1 nan 7 | v: 2 nan 4", "--rate");
        add("blank line without times", "u\n1\n2\n\n7\n", "u: 1 2 7", "--empty-rows");
        add("missing from the start", "u\nNaN\n2\n7\n", "u: nan 2 7", "--rate");
        add("a word", "t,u\n0,ERR\n0.1,2\n0.2,3\n", "u @10: nan 2 3", "“ERR” in line 2");
        add("a short row", "t,u,v\n0,1\n0.1,2,3\n0.2,4,5\n", "u @10: 1 2 4 | v @10: nan 3 5", "line 2");
        add("a code among real values", "p\n-999.5\n-999\n-998\n", "p: -999.5 -999 -998", "--missing");
        add("thousands",
            "t;u\n0;1.234,5\n0,1;2\xC2\xA0"
            "345,5\n",
            "u @10: 1234.5 2345.5");
        add("typography", "t,u\n0,−1.5\n0.1,+2D1\n0.2,.5\n", "u @10: -1.5 20 0.5");
        add("equal names", "t,u,u\n0,1,2\n0.5,1,2\n", "u @2: 1 1 | u (2) @2: 2 2");
        add("numbers as names", "time,10,20\n0,1.5,2\n0.5,3,4\n", "10 @2: 1.5 3 | 20 @2: 2 4");
        add("names from pandas", ",0\n0,1.5\n1,2.5\n2,0.5\n", "0: 1.5 2.5 0.5", "--rate");
        add("numbers above the header", "5000 3\nt u\n0 1\n0.1 2\n0.2 3\n", "u @10: 1 2 3",
            "not taken as data");
        add("many settings, few rows", "a,1\nb,2\nc,3\nd,4\nt,u\n0,1\n0.1,2\n0.2,3\n0.3,4\n",
            "u @10: 1 2 3 4");
        add("letters are names", "Run,3a,x\nU,V,W\n1,2,3\n", "U: 1 | V: 2 | W: 3", "--rate");
        add("a title of two words", "Run 3\n7 1\n5 2\n", "column 1: 7 5 | column 2: 1 2", "--rate");
        add("a date above", "2024-01-31 10:00:00\n7 1\n5 2\n", "column 1: 7 5 | column 2: 1 2", "--rate");
        add("units as people write them", "Zeit in ms,U (M/S),T （℃）\n0,1,2\n2,3,4\n",
            "U [M/S] @500: 1 3 | T [℃] @500: 2 4");
        add("a dash for a unit", "t,u [m/s],v\ns,-,V\n0,1,2\n1,3,4\n", "u [m/s] @1: 1 3 | v [V] @1: 2 4");
        add("vectors", "t u v\n0 (1 2)\n0.5 (3 4)\n", "u @2: 1 3 | v @2: 2 4");
        add("durations", "t,u\n0 days 23:59:59.5,1\n1 days 00:00:00,2\n", "u @2: 1 2");
        add("day numbers", "stamp time,u\n45323,1\n45323.0416666667,2\n45323.0833333333,3\n",
            "u @0.0002777777778: 1 2 3", "days");
        add("seconds of the day", "time,u\n45323,1\n45323.1,2\n45323.2,3\n", "u @10: 1 2 3", "seconds");
        add("settings beside the data", "Source,CH1,0,1\nProbe,x1,0.1,2\n,,0.2,3\n,,0.3,4\n",
            "column 4 @10: 1 2 3 4", "Column 2");
        add("two clocks", "t1,a,t2\n0,7,0\n0.1,5,0.5\n0.2,6,1\n", "a @10: 7 5 6 | t2 @10: 0 0.5 1",
            "“t2” holds");
        add("a whole number without a line end", "u\n1.5\n2.5\n3", "u: 1.5 2.5 3", "--rate");
        add("Fortran's long exponents", "t u\n0 4.847-155\n0.1 -1.5+120\n0.2 2.0E-3\n",
            "u @10: 4.847e-155 -1.5e+120 0.002");
        add("dates with spaces",
            "Date/Time,u\n14 03 2024 06:00,8.5\n14 03 2024 06:10,7.5\n14 03 2024 06:20,9.5\n",
            "u @0.001666666667: 8.5 7.5 9.5");
        add("dates with spaces, year first", "time;u\n2024 03 14 06:00:00;8.5\n2024 03 14 06:00:01;7.5\n",
            "u @1: 8.5 7.5");
        add("an oscilloscope's increment",
            "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-5.0e-02,1.0e-04\n0,2.5,1.5,\n1,2.25,1.75,\n2,2."
            "75,1.25,\n",
            "CH1 [Volt] @10000: 2.5 2.25 2.75 | CH2 [Volt] @10000: 1.5 1.75 1.25");
        add("a header with numbers, twice",
            "time,10,20\n0,1.5,2.5\n0.1,3.5,4.5\ntime,10,20\n0.2,5.5,6.5\n0.3,1.5,2.5\n",
            "10 @10: 1.5 3.5 5.5 1.5 | 20 @10: 2.5 4.5 6.5 2.5", "line 4");
        add("labels first", "probe,t,u\nA,0,1\nA,0.1,2\n", "u @10: 1 2");
        add("an empty column", "t,u,v\n0,1,\n0.1,2,\n", "u @10: 1 2 | v @10: nan nan");
    }

    void smallFilesAreReadAsMeant()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, expected);
        QFETCH(QString, warning);
        const Record record = m_import(content);
        QCOMPARE(contentOf(record), expected);
        CHECK_CONTAINS(warningsOf(record), warning);
        QVERIFY2(warning.isEmpty() == record.warnings.isEmpty(), qPrintable(warningsOf(record)));
    }

    void codeThatStandsApartIsMissing_data()
    {
        QTest::addColumn<double>("code");
        QTest::addColumn<double>("highest");
        QTest::addColumn<bool>("missing");
        for (const double code :
             {999.0, 9999.0, 9999.9, 99999.0, -6999.0, 32767.0, 65535.0, 9.9e37, 9.96921e36})
            QTest::addRow("%g", code) << code << 360.0 << true;
        QTest::newRow("above a rated power") << 9999.0 << 5000.0 << true;
        QTest::newRow("a power that is reached") << 999.0 << 2000.0 << false;
        QTest::newRow("a converter that clips") << 32767.0 << 32700.0 << false;
        QTest::newRow("a humidity") << 99.9 << 95.0 << false;
        QTest::newRow("an outlier that is no code") << 9998.0 << 360.0 << false;
    }

    void codeThatStandsApartIsMissing()
    {
        QFETCH(const double, code);
        QFETCH(const double, highest);
        QFETCH(const bool, missing);
        QByteArray text = "t [s],p\n";
        QByteArray raw;
        for (int row = 0; row < 200; ++row) {
            const auto value = static_cast<float>(row % 40 == 7 ? code : highest * (row * 37 % 200) / 200);
            text += QByteArray::number(row) + ',' + QByteArray::number(row % 40 == 7 ? code : value, 'g', 9) +
                    '\n';
            raw.append(reinterpret_cast<const char*>(&value), sizeof value);
        }
        const auto missingIn = [](const Record& record) {
            return std::ranges::count_if(record.channel().readAll(),
                                         [](double value) { return std::isnan(value); });
        };
        for (const Record& record : {m_import(text), m_import(raw, {.rateHz = 1, .rawType = "float32"})}) {
            QCOMPARE(missingIn(record), missing ? 5 : 0);
            QCOMPARE(warningsOf(record).contains("is read as a missing value"), missing);
        }
        QCOMPARE(missingIn(m_import(text, {.missing = "none"})), 0);
    }

    void statedCodeMayHoldASpace()
    {
        const QByteArray with = "t [s],u\n0,4\n1,Error 4\n2,5\n3,no data\n4,-1\n5,9999\n";
        const Record record = m_import(with, {.missing = "Error 4; no data"});
        QCOMPARE(samplesOf(record.channel()), "4 nan 5 nan -1 9999");
        QCOMPARE(warningsOf(record), "");

        const QByteArray without = "t [s],u\n0,4\n1,ERR\n2,-1\n3,9999\n4,7\n";
        const Record kept = m_import(without, {.missing = "ERR 4"});
        QCOMPARE(samplesOf(kept.channel()), "4 nan -1 9999 7");
        CHECK_CONTAINS(warningsOf(kept), "semicolon");
        for (const char* codes : {"ERR 9999 -1 4", "4 ERR -1 9999", "ERR; 4; -1, 9999"})
            QCOMPARE(samplesOf(m_import(without, {.missing = codes}).channel()), "nan nan nan nan 7");
    }

    void daysAreNotTakenForSeconds_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<double>("first");
        QTest::addColumn<double>("step");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<QString>("warning");
        const auto add = [](const char* name, double first, double step, double rateHz, const char* warning) {
            QTest::addRow("%s by %g", name, step) << QByteArray(name) << first << step << rateHz << warning;
        };
        add("Time", 10.0 / 24, 1.0 / 86400, 1, "read as days");
        add("Time", 0, 5.0 / 86400, 0.2, "read as days");
        add("Time", 0.5, 0.1 / 86400, 10, "read as days");
        add("DOY", 74, 600.0 / 86400, 1.0 / 600, "read as days");
        add("Day of year", 74, 1, 1.0 / 86400, "read as days");
        add("MJD", 60383, 60.0 / 86400, 1.0 / 60, "read as days");
        add("Time", 0.25, 600.0 / 86400, 144, "read as seconds");
        add("x", 0, 0.01, 100, "read as seconds");
        add("Time", 0, 1.0 / 48000, 48000, "");
        add("Time", 0, 0.001, 1000, "");
    }

    void daysAreNotTakenForSeconds()
    {
        QFETCH(const QByteArray, name);
        QFETCH(const double, first);
        QFETCH(const double, step);
        QFETCH(const double, rateHz);
        QFETCH(const QString, warning);
        QByteArray text = name + ",u\n";
        for (int row = 0; row < 1000; ++row)
            text += QByteArray::number(first + row * step, 'f', 9) + ',' + QByteArray::number(std::sin(row)) +
                    '\n';
        const Record record = m_import(text);
        CHECK_NEAR(record.channel().rateHz / rateHz, 1, 1e-6);
        CHECK_CONTAINS(warningsOf(record), warning);
        QCOMPARE(record.warnings.isEmpty(), warning.isEmpty());
    }

    void joinedLoggerFilesAreOneRecordWhileTheirColumnsAgree()
    {
        const auto file = [](const QByteArray& signature, const QByteArray& names, int second) {
            QByteArray text = "\"TOA5\",\"mast\",\"CR1000\",\"1\",\"Std.32\",\"m.CR1\",\"" + signature +
                              "\",\"ts\"\r\n\"TIMESTAMP\",\"RECORD\"," + names +
                              "\r\n\"TS\",\"RN\",\"m/s\",\"m/s\"\r\n\"\",\"\",\"Smp\",\"Smp\"\r\n";
            for (int row = 0; row < 9; ++row)
                text += QString("\"2024-03-14 06:00:%1\",%2,%3,0.5\r\n")
                            .arg(second + row)
                            .arg(row)
                            .arg(row % 2 + 5)
                            .toUtf8();
            return text;
        };
        const QByteArray names = "\"Ux\",\"Uy\"";
        const Record record = m_import(file("1", names, 10) + file("4711", names, 19));
        QCOMPARE(record.channel().name, "Ux");
        QCOMPARE(record.channel().rateHz, 1.0);
        QCOMPARE(samplesOf(record.channel()), "5 6 5 6 5 6 5 6 5 5 6 5 6 5 6 5 6 5");
        CHECK_ERROR(m_import(file("1", names, 10) + file("1", "\"Uy\",\"Ux\"", 19)),
                    "line 14: a second header");
    }

    void ambiguityNamesTheOptionThatSettlesIt()
    {
        const QByteArray pairs = "1,5\n7,25\n3,5\n";
        QCOMPARE(m_import.askedOption(pairs), "decimal");
        QCOMPARE(contentOf(m_import(pairs, {.decimal = "comma"})), "column 1: 1.5 7.25 3.5");
        QCOMPARE(contentOf(m_import(pairs, {.decimal = "point"})), "column 1: 1 7 3 | column 2: 5 25 5");

        const QByteArray thousands = "p\tq\n987\t1\n1,234\t7\n";
        QCOMPARE(m_import.askedOption(thousands), "decimal");
        QCOMPARE(samplesOf(m_import(thousands, {.decimal = "point"}).channel()), "987 1234");
        QCOMPARE(samplesOf(m_import(thousands, {.decimal = "comma"}).channel()), "987 1.234");

        const QByteArray dates = "date,u\n01/02/2024,1\n02/02/2024,2\n03/02/2024,3\n";
        QCOMPARE(m_import.askedOption(dates), "date_order");
        QCOMPARE(m_import(dates, {.dateOrder = "dmy"}).channel().rateHz, 1 / 86400.0);

        QCOMPARE(m_import.askedOption("t,u\n0,1,5,25\n0,2,5,5\n"), "header");
        QCOMPARE(m_import.askedOption(QByteArray("\1\2\3\4\0\0\7", 7)), "raw_type");
        QCOMPARE(m_import.askedOption("t,u\n0,1\n1,2\n", {.timeColumn = "clock"}), "time_column");
    }

    void optionsOverruleWhatIsDetected()
    {
        const QByteArray table = "x,u\n0,1\n10,-9999\n20,7\n";
        QCOMPARE(contentOf(m_import(table, {.timeColumn = "x", .timeUnit = "ms"})), "u @100: 1 nan 7");
        QCOMPARE(contentOf(m_import(table, {.rateHz = 3, .timeColumn = "1", .missing = "none"})),
                 "u @3: 1 -9999 7");
        QCOMPARE(samplesOf(m_import(table, {.missing = "7; 1"}).channel("u")), "nan -9999 nan");
        QCOMPARE(contentOf(m_import("t,u\n0,1\n1,2\n", {.timeColumn = "none"})), "t: 0 1 | u: 1 2");
        QCOMPARE(contentOf(m_import("9 9\n10 20\n1 2\n7 4\n", {.skipLines = 1, .header = "names"})),
                 "10: 1 7 | 20: 2 4");
        QCOMPARE(contentOf(m_import("u\n1\n\n7\n", {.emptyRows = "gap"})), "u: 1 nan 7");
        QCOMPARE(contentOf(m_import("\xF1\xEA\n1\n7\n", {.encoding = "windows-1251"})), "ск: 1 7");
        QCOMPARE(contentOf(m_import("time,u\n0,0\n0.27,2.7\n0.3,3\n0.4,2\n",
                                    {.rateHz = 10, .uneven = "interpolate"})),
                 "u @10: 0 1 2 3 2");
        CHECK_CONTAINS(warningsOf(m_import("t,u\n0,1\n0.5,2\n", {.rateHz = 3})), "gives a rate of 2 Hz");

        const ImportOptions options{
            .rateHz = 3, .decimal = "comma", .skipLines = 0, .rawChannels = 2, .rawBigEndian = true};
        QVERIFY(ImportOptions::fromJson(options.toJson()) == options);
    }

    void faultsAreNamedWithTheirPlace()
    {
        CHECK_ERROR(m_import("t,u\n0,1\n0.1,2.5.1\n0.2,3\n"), "line 3, column 2: “2.5.1” is not a number");
        CHECK_ERROR(m_import("t,u\nabout 0.0,1\n0.1,2\n0.2,3\n"), "line 2, column 1");
        CHECK_ERROR(m_import("t;u\n0;1.5\n0.1;2,5\n0.2;3\n"),
                    "line 3, column 2: “2,5” has another decimal mark");
        CHECK_ERROR(m_import("t,u\n0,1\n0.1,2,5\n0.2,3\n0.3,4\n"), "line 3: the row has more than");
        CHECK_ERROR(m_import("t u v\n0 1 2\n0.1 2\n0.2 3 4\n"), "line 3: the row has 2 cells instead of 3");
        CHECK_ERROR(m_import("t,u\n0,1\n0.1,1\nMean,1\n0.2,3\n"), "line 4, column 1: “Mean” is not a time");
        CHECK_ERROR(m_import("t,u\n2024-01-01,1\n2024-02-31,2\n2024-03-01,3\n"), "line 3, column 1");
        CHECK_ERROR(m_import(""), "the file is empty");
        CHECK_ERROR(m_import("t,u\n"), "no table of numbers");
        CHECK_ERROR(m_import("{\"a\": 1,\n\"b\": 2}"), "JSON");
        CHECK_ERROR(m_import("PK\3\4"), "Save the sheet as CSV");
        CHECK_ERROR(openRecord("no/such/file"), "no/such/file: there is no such file");
    }

    void aCountAboveTheSamplesIsNoSample()
    {
        const QByteArray content = "16384\n" + QByteArray("5.25\n4.5\n").repeated(8);
        QCOMPARE(m_import.askedOption(content), "skip_lines");
        QCOMPARE(m_import(content, {.skipLines = 1}).channel().size(), std::size_t{16});
        QCOMPARE(m_import(content, {.skipLines = 0}).channel().size(), std::size_t{17});
    }

    void aRowVectorIsOneChannel()
    {
        const QByteArray content = QByteArray("1.5,2.5,").repeated(40) + "7\n";
        QCOMPARE(m_import(content).channel().size(), std::size_t{81});
        QCOMPARE(m_import(content, {.timeAxis = "rows"}).channels.size(), std::size_t{81});
    }

    void aFaultyClockIsNotAnalysedAsASignal()
    {
        QByteArray content;
        for (int row = 0; row < 200; ++row)
            content += QByteArray::number(0.1 * (row % 150)) + " 5.5\n";
        const Record record = m_import(content);
        QCOMPARE(record.channel().column, 2);
        CHECK_CONTAINS(warningsOf(record), "goes back in data row 151");
    }

    void limitsAreRefused()
    {
        CHECK_ERROR(m_import(QByteArray(2 << 20, '1')), "line 1 is longer than");
        CHECK_ERROR(m_import(QByteArray("1.5,").repeated(12000)), "more than 10000 channels");
        const QByteArray wide = QByteArray("a,").repeated(5000) + '\n';
        CHECK_ERROR(m_import(wide + QByteArray("1.5,2\n").repeated(20000)), "far shorter than the header");
        // A stray time must not make a gap of years.
        QCOMPARE(m_import("time,u\n0,1\n0.001,2\n0.002,3\n1e8,4\n").channel().size(), std::size_t{4});
    }

    void aDecimalCommaMayFirstShowLate()
    {
        const Channel channel = m_import("u;v\n" + QByteArray("3;7\n").repeated(4000) + "2,5;1\n").channel();
        QCOMPARE(channel.readAll().back(), 2.5);
    }

    void readingCanBeCancelled()
    {
        const Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, openRecord(m_import.save("u\n1\n2\n"), {}, progress));
    }

    void roundedTimesGiveTheExactRate()
    {
        for (const double rateHz : {7.0, 300.0, 800.0, 1024.0, 3000.0, 20000.0, 44100.0, 51200.0}) {
            for (const double digit : {1e-3, 1e-4, 1e-6}) {
                const auto grid =
                    fit(200000, [&](double row) { return std::round(row / rateHz / digit) * digit; }).grid;
                QVERIFY2(grid && grid->rateHz == rateHz && grid->missingSamples() == 0,
                         qPrintable(QString("%1 %2").arg(rateHz).arg(digit)));
            }
        }
        const auto single =
            fit(300000, [](double row) { return static_cast<float>(1000 + row / 20000); }).grid;
        QVERIFY(single && single->rateHz == 20000 && single->missingSamples() == 0);
    }

    void oneLostSampleIsNotTakenForRounding()
    {
        const auto grid = fit(5000, [](double row) { return (row < 2500 ? row : row + 1) / 1000; }).grid;
        QVERIFY(grid && grid->rateHz == 1000);
        QCOMPARE(grid->stretches.back().row, std::size_t{2500});
        QCOMPARE(grid->missingSamples(), std::size_t{1});
    }

    void gapsAreCountedUnderJitterAndCoarseStamps()
    {
        Random random(2);
        const auto jittered = fit(5000, [&](double row) {
                                  return (row + (row < 900 ? 0 : 77) + 0.05 * random.normal()) / 50;
                              }).grid;
        QVERIFY(jittered && jittered->rateHz == 50 && jittered->missingSamples() == 77);
        const auto seconds =
            fit(6000, [](double row) { return std::floor((row + (row < 2010 ? 0 : 300)) / 20); }).grid;
        QVERIFY(seconds && seconds->rateHz == 20 && seconds->missingSamples() == 300);
    }

    void aChangeOfRateFitsNoGrid()
    {
        QVERIFY(!fit(2000, [](double row) { return row < 1000 ? row / 100 : 10 + (row - 1000) / 120; }).grid);
    }
};

REGISTER_TEST(TextDoubtsTest)
#include "TextDoubtsTest.moc"
