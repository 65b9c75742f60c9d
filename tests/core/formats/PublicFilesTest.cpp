#include "tests/core/formats/ImportTesting.h"
#include "tests/support/Programs.h"

#include <QDirIterator>
#include <QJsonArray>

using namespace gustbench;
using namespace gustbench::test;

class PublicFilesTest : public QObject {
    Q_OBJECT

private slots:
    void everyDataFileOpens()
    {
        NEED_PUBLIC_DATA(manifest, "MANIFEST.tsv");
        const QStringList patterns{"*.dat", "*.W20",  "calibr*", "*.wnd", "*.lvm", "*.mat",
                                   "*.npy", "*.tdms", "*.csv",   "*.out", "*.outb"};
        int files = 0;
        for (QDirIterator found(QFileInfo(manifest).path(), patterns, QDir::Files,
                                QDirIterator::Subdirectories);
             found.hasNext(); ++files) {
            const Record record = openRecord(found.next());
            QVERIFY2(summarize(record.channel()).valid > 2, qPrintable(record.path));
            if (record.path.contains("hw-unb-cube"))
                QVERIFY2(record.channel().rateHz == 5000 && record.warnings.isEmpty(),
                         qPrintable(record.path));
        }
        QVERIFY(files >= 65);
    }

    void valuesAreThoseOfOtherPrograms_data()
    {
        QTest::addColumn<QString>("column");
        QTest::addColumn<int>("samples");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("mean");
        QTest::addColumn<double>("tolerance");
        const auto add = [](const char* file, const char* column, int samples, double rateHz, double mean,
                            double tolerance) {
            QTest::addRow("%s:%s", file, column) << column << samples << rateHz << mean << tolerance;
        };
        add("hw-unb-cube/hre2.dat", "2", 16384, 5000, 5.0942324, 1e-7);
        const char* const sonic = "sonic-usda-toa5/TOA5_6843.ts_Above_2012_06_07_1245.dat";
        add(sonic, "Ux", 18000, 20, 1.0085, 5e-5);
        add(sonic, "Uy", 18000, 20, -1.0814, 5e-5);
        add(sonic, "Ts", 18000, 20, 28.4222, 5e-5);
        add("openfast-pcrunch/Test1.outb", "WindVxi", 6001, 10, 7.9997, 5e-5);
        add("openfast-pcrunch/Test1.outb", "GenPwr", 6001, 10, 1844.08, 5e-3);
        add("fmt-tdms/big_endian.tdms", "Amplitude sweep", 3500, 1000, 0.02640481, 5e-9);
        add("fmt-tdms/raw1.tdms", "Second Chan", 2000, 50000, 0.90978759, 5e-9);
        add("fmt-mat5/Data_for_excercise_v2.mat", "u_1", 16384, 5, 15.201805, 5e-7);
        add("fmt-lvm/short.lvm", "2", 10, 25600, 0.6917138, 1e-7);
        add("fmt-lvm/multi_time_column.lvm", "Acceleration", 3, 51200, (0.532608 + 0.502991 + 0.467541) / 3,
            1e-12);
        add("fmt-npy/plain.npy", "1", 4, undefined, 0.2, 1e-12);
        add("cal-ipt/calibr-190225-0900.txt", "2", 15, undefined, 1.7556, 1e-12);
        add("fmt-mat73/testfile1.mat", "secondvar", 4, undefined, 2.5, 1e-12);
    }

    void valuesAreThoseOfOtherPrograms()
    {
        QFETCH(QString, column);
        QFETCH(int, samples);
        QFETCH(double, rateHz);
        QFETCH(double, mean);
        QFETCH(double, tolerance);
        NEED_PUBLIC_DATA(path, QString(QTest::currentDataTag()).section(u':', 0, 0));
        const Channel channel = openRecord(path).channel(column);
        QCOMPARE(summarize(channel).valid, static_cast<std::size_t>(samples));
        QCOMPARE(channel.rateHz, rateHz);
        CHECK_NEAR(summarize(channel).mean, mean, tolerance);
    }

    void scadaPairsSurviveDatesGapsAndCodes()
    {
        NEED_PUBLIC_DATA(path, "scada-pcwg/Dataset 1 (with actual power).dat");
        const Record record = openRecord(path);
        const std::vector<double> wind = record.channel("Mast - 96.0m Wind Speed Mean").readAll();
        const std::vector<double> power = record.channel("Turbine Power").readAll();
        int pairs = 0, rows = 0;
        double sum = 0;
        for (std::size_t index = 0; index < wind.size(); ++index) {
            if (std::isnan(wind[index] + power[index]))
                continue;
            ++pairs;
            if (wind[index] >= 5.75 && wind[index] < 6.25)
                ++rows, sum += power[index];
        }
        QCOMPARE(pairs, 7133);
        QCOMPARE(rows, 377);
        CHECK_NEAR(sum / rows, 458.093, 5e-4);
        QCOMPARE(record.channel().rateHz, 1 / 600.0);
        QCOMPARE(summarize(record.channel()).gaps, std::size_t{817});
    }

    void textAndBinaryOfOneSimulationAgree()
    {
        NEED_PUBLIC_DATA(textPath, "openfast-pcrunch/AOC_WSt.out");
        const Record text = openRecord(textPath), binary = openRecord(textPath + u'b');
        QCOMPARE(text.channels.size(), binary.channels.size());
        for (const Channel& channel : binary.channels) {
            const Channel& printed = text.channel(channel.name);
            QVERIFY(printed.unit == channel.unit && printed.rateHz == channel.rateHz &&
                    printed.startS == channel.startS);
            const double exact = channel.readAll().at(400);
            CHECK_NEAR(printed.readAll().at(400), exact, 5e-4 * std::abs(exact));
        }
    }

    void bothOrdersOfAnArrayAgree()
    {
        NEED_PUBLIC_DATA(rows, "fmt-npy/c-order.npy");
        NEED_PUBLIC_DATA(columns, "fmt-npy/f-order.npy");
        QCOMPARE(contentOf(openRecord(rows)), contentOf(openRecord(columns)));
    }

    void infoListsChannelsWithoutTheTime()
    {
        Importer import;
        const ProgramResult result =
            runCli({"info", import.save("t;u [m/s]\n0;1,5\n0,1;\n0,2;2,5\n"), "--json"});
        const QJsonArray channels = result.json()["channels"].toArray();
        QCOMPARE(channels.size(), 1);
        const QJsonObject expected{{"name", "u"},  {"unit", "m/s"}, {"column", 2},   {"samples", 2},
                                   {"missing", 1}, {"gaps", 1},     {"rate_hz", 10}, {"start_s", 0},
                                   {"mean", 2},    {"min", 1.5},    {"max", 2.5}};
        QCOMPARE(channels[0].toObject(), expected);
        const ProgramResult ambiguous = runCli({"info", import.save("1,5\n7,5\n3,5\n")});
        QCOMPARE(ambiguous.exitStatus, 1);
        CHECK_CONTAINS(ambiguous.errors, "--decimal");
    }
};

REGISTER_TEST(PublicFilesTest)
#include "PublicFilesTest.moc"
