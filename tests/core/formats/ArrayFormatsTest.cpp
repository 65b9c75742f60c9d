#include "tests/core/formats/ImportTesting.h"
#include "tests/support/Programs.h"

#include <QFile>

using namespace gustbench;
using namespace gustbench::test;

class ArrayFormatsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Importer m_import;

    Record open(const QString& name, const ImportOptions& options = {})
    {
        return openRecord(m_folder.filePath(name), options);
    }
    QByteArray bytesOf(const QString& name) { return readWholeFile(m_folder.filePath(name)); }

private slots:
    void initTestCase()
    {
        const ProgramResult result = runPython("tests/core/formats/write_arrays.py", {m_folder.path()});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
    }

    void packedCountsAreScaledOrNamed()
    {
        const Record record = open("gtsdf.h5");
        QCOMPARE(contentOf(record),
                 "wsp [m/s] @20: 6 nan 7 nan 9 nan 13 | dir [deg] @20: 210 220 230 nan 210 220 230");
        QCOMPARE(record.channel().startS, 10.0);
        CHECK_CONTAINS(warningsOf(open("counts.h5")), "“gain” beside it is not applied");
    }

    void whatNetCdfLeftUnwrittenIsMissing()
    {
        for (const char* name : {"u", "v"})
            QCOMPARE(samplesOf(open("unwritten.nc").channel(name)), "8 nan 7");
    }

    void everyContainerGivesTheSameRecord_data()
    {
        QTest::addColumn<QString>("names");
        for (const char* file :
             {"table.npy", "fortran.npy", "transposed.npy", "big-endian.npy", "single.npy"})
            QTest::newRow(file) << "column 2,column 3";
        for (const char* file : {"fields.npy", "plain.mat", "compressed.mat"})
            QTest::newRow(file) << "u,v";
        QTest::newRow("struct.mat") << "run.uv_1,run.uv_2";
        QTest::newRow("time-vector.h5") << "probe/u,probe/v";
        QTest::newRow("attribute.h5") << "uv_1,uv_2";
        QTest::newRow("table.h5") << "log/u,log/v";
    }

    void everyContainerGivesTheSameRecord()
    {
        QFETCH(QString, names);
        const Record record = m_import(bytesOf(QTest::currentDataTag()));
        QCOMPARE(record.channels.at(0).name + u',' + record.channels.at(1).name, names);
        for (std::size_t index = 0; index < 2; ++index) {
            const Channel& channel = record.channels[index];
            QCOMPARE(channel.rateHz, 250);
            QCOMPARE(channel.size(), std::size_t{200});
            for (double row = 90; const double sample : channel.slice(90, 110).readAll()) {
                CHECK_NEAR(sample, index == 0 ? 5 + std::sin(row) : std::cos(row), 1e-6);
                ++row;
            }
        }
    }

    void everyNumpyTypeIsRead()
    {
        for (const QString type : {"i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f2"})
            QCOMPARE(contentOf(open("type-" + type + ".npy")), "column 1: 3 100 7 0");
        CHECK_ERROR(open("complex.npy"), "complex");
        CHECK_ERROR(open("objects.npy"), "“|O” cannot be read");
    }

    void aClaimedSizeIsNotBelieved()
    {
        const Record cut = m_import(bytesOf("table.npy").chopped(30));
        QCOMPARE(cut.channel().size(), std::size_t{198});
        CHECK_CONTAINS(warningsOf(cut), "198 of 200");
        CHECK_ERROR(m_import(bytesOf("fortran.npy").chopped(30)), "cut off");
        CHECK_ERROR(
            m_import(
                bytesOf("table.npy").replace("(200, 3), }                ", "(9999999999, 9999999999), }")),
            "cut off");
        CHECK_ERROR(m_import(bytesOf("plain.mat").chopped(30)), "damaged or cut off");
        CHECK_ERROR(m_import(bytesOf("compressed.mat").replace(300, 4, "zzzz")), "damaged or cut off");
        const QByteArray dimensions("\1\0\0\0\xC8\0\0\0", 8);
        CHECK_ERROR(m_import(bytesOf("plain.mat").replace(dimensions, QByteArray("\1\0\0\x7F\xC8\0\0\0", 8))),
                    "damaged");
        CHECK_CONTAINS(warningsOf(open("time-vector.h5")), "“claimed”, “dangling”");
        CHECK_ERROR(m_import(bytesOf("table.h5").chopped(3000)), "truncated");
    }

    void deepNestingIsRefused()
    {
        CHECK_ERROR(open("deep.mat"), "more than 32 levels");
        CHECK_ERROR(open("deep.h5"), "more than 32 levels");
    }

    void attributesAndCellsAreUsed()
    {
        QCOMPARE(open("time-vector.h5").channel().unit, "m/s");
        QCOMPARE(samplesOf(open("packed.h5").channel("u")), "6 nan 16");
        QCOMPARE(samplesOf(open("packed.h5").channel("flag")), "1 0");
        QCOMPARE(samplesOf(open("struct.mat").channel("c{1}")), "1 -2 3");
        CHECK_CONTAINS(warningsOf(open("plain.mat")), "“z”");
    }

    void optionsChooseDatasetAndAxis()
    {
        const Record one = open("time-vector.h5", {.dataset = "/probe/v"});
        QCOMPARE(one.channels.size(), std::size_t{1});
        QCOMPARE(one.channel("probe/v").rateHz, 250);
        QCOMPARE(open("struct.mat", {.dataset = "run.uv"}).channels.back().rateHz, 250);
        QCOMPARE(open("attribute.h5", {.timeAxis = "rows"}).channels.size(), std::size_t{200});
        QCOMPARE(open("plain.mat", {.timeColumn = "none"}).channels.size(), std::size_t{3});
        CHECK_ERROR(open("packed.h5", {.dataset = "nothing"}), "--dataset");
    }

    void samplesAreReadOnDemand()
    {
        const QString path = m_import.save(bytesOf("table.npy"));
        const Channel channel = openRecord(path).channel();
        const QString before = samplesOf(channel);
        QFile file(path);
        QVERIFY(file.open(QIODevice::Append) && file.write("more") == 4 && file.flush());
        QCOMPARE(samplesOf(channel), before);
        QVERIFY(file.resize(500));
        CHECK_ERROR(channel.readAll(), "has changed since it was opened");
    }

    void rawBinaryIsReadAsStated()
    {
        const QByteArray bytes("xx\0\1\xFF\xFE\0\7\1\0\3", 11);
        const Record record = m_import(
            bytes, {.rateHz = 5, .rawType = "int16", .rawChannels = 2, .rawOffset = 2, .rawBigEndian = true});
        QCOMPARE(contentOf(record), "column 1 @5: 1 7 | column 2 @5: -2 256");
        CHECK_CONTAINS(warningsOf(record), "left over");
        QCOMPARE(contentOf(m_import(QByteArray("\0\0\xC0\x3F", 4), {.rawType = "float32"})), "column 1: 1.5");
        QCOMPARE(m_import.askedOption(bytes, {.rawType = "int8", .rawOffset = 11}), "raw_offset");
    }
};

REGISTER_TEST(ArrayFormatsTest)
#include "ArrayFormatsTest.moc"
