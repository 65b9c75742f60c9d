#include "tests/core/formats/ImportTesting.h"

#include <QtEndian>

using namespace gustbench;
using namespace gustbench::test;

namespace {

template <typename... Values>
QByteArray packed(Values... values)
{
    QByteArray bytes;
    const auto append = [&](auto value) {
        bytes.resize(bytes.size() + qsizetype{sizeof value});
        qToLittleEndian(value, bytes.end() - sizeof value);
    };
    (append(values), ...);
    return bytes;
}

QByteArray counted(const QByteArray& text)
{
    return packed(static_cast<int>(text.size())) + text;
}

QByteArray entry(const QByteArray& name, double value)
{
    return counted(name) + packed(10, value);
}

QByteArray entry(const QByteArray& name, const char* text)
{
    return counted(name) + packed(0x20) + counted(text);
}

/// A TDMS channel of `count` values a chunk; 3 is the type int32.
QByteArray object(const QByteArray& name, qint64 count, const QByteArrayList& properties = {}, int type = 3)
{
    return counted("/'g'/'" + name + '\'') + packed(20, type, 1, count, static_cast<int>(properties.size())) +
           properties.join();
}

constexpr int newList = 4, interleaved = 32;

QByteArray segment(const QByteArrayList& objects, const QByteArray& data, int flags = 0)
{
    const QByteArray metadata =
        objects.isEmpty() ? QByteArray() : packed(static_cast<int>(objects.size())) + objects.join();
    return "TDSm" +
           packed(flags | 8 | (objects.isEmpty() ? 0 : 2), 4713, qint64{metadata.size() + data.size()},
                  qint64{metadata.size()}) +
           metadata + data;
}

QByteArray lvmSegment(const QByteArray& time, const QByteArray& rows)
{
    return "\t\nChannels\t1\nDate\t2024/01/31\nTime\t" + time +
           "\nY_Unit_Label\tV\nX0\t0\nDelta_X\t5.0E-1\n***End_of_Header***\nX_Value\tu\tComment\n" + rows;
}

} // namespace

class InstrumentFormatsTest : public QObject {
    Q_OBJECT

    Importer m_import;

private slots:
    void tdmsChannelsBeginAtTheirStartTimes()
    {
        const auto startingAt = [](const char* name, qint64 seconds, quint64 fraction, double offsetS) {
            return object(name, 2,
                          {entry("wf_increment", 0.01), entry("wf_start_offset", offsetS),
                           counted("wf_start_time") + packed(0x44, fraction, seconds)});
        };
        const Record record =
            m_import(segment({startingAt("a", 3'793'000'001, 1ULL << 63, 0),
                              startingAt("b", 3'793'000'000, 0, 0.25), startingAt("c", 0, 0, 0)},
                             packed(1, 2, 3, 4, 5, 6), newList));
        QCOMPARE(record.channel("a").startS, 1.5);
        QCOMPARE(record.channel("b").startS, 0.25);
        QCOMPARE(record.channel("c").startS, 0.0);
    }

    void tdmsSegmentsBuildOnEachOther()
    {
        const QByteArrayList step{entry("wf_increment", 0.01)};
        const QByteArray file = segment({object("a", 2, step), object("b", 1, {entry("unit_string", "V")})},
                                        packed(1, 2, -1, 3, 4, -2), newList) +
                                segment({}, packed(5, 6, -3)) + segment({}, packed(7, 8, -4)) +
                                segment({object("b", 2)}, packed(9, -5, 10, -6), interleaved) +
                                segment({counted("/'g'/'b'") + packed(-1, 0)}, packed(11, 12)) +
                                segment({counted("/'g'/'b'") + packed(0, 0)}, packed(-7, -8), newList);
        QCOMPARE(contentOf(m_import(file)),
                 "a @100: 1 2 3 4 5 6 7 8 9 10 11 12 | b [V]: -1 -2 -3 -4 -5 -6 -7 -8");
        // Wherever the file ends, what is read is the beginning of the whole.
        const QString whole = samplesOf(m_import(file).channel());
        for (qsizetype size = file.indexOf("TDSm", 4) - 20; size < file.size(); size += 3)
            QVERIFY(whole.startsWith(samplesOf(m_import(file.left(size)).channel())));
        CHECK_CONTAINS(warningsOf(m_import(file.chopped(2))), "not finished");
    }

    void tdmsScalesAreAppliedOrTheChannelIsLeftOut()
    {
        const QByteArrayList chained{entry("NI_Number_Of_Scales", 2),
                                     entry("NI_Scale[0]_Scale_Type", "Linear"),
                                     entry("NI_Scale[0]_Linear_Slope", 2),
                                     entry("NI_Scale[0]_Linear_Y_Intercept", 1),
                                     entry("NI_Scale[1]_Scale_Type", "Polynomial"),
                                     entry("NI_Scale[1]_Polynomial_Input_Source", 0.0),
                                     entry("NI_Scale[1]_Polynomial_Coefficients_Size", 3),
                                     entry("NI_Scale[1]_Polynomial_Coefficients[0]", 0.5),
                                     entry("NI_Scale[1]_Polynomial_Coefficients[1]", 0.0),
                                     entry("NI_Scale[1]_Polynomial_Coefficients[2]", 1)};
        const Record record = m_import(segment(
            {object("a", 2, chained), object("hot", 1, {entry("NI_Scale[0]_Scale_Type", "Thermocouple")})},
            packed(1, 2, 3)));
        QCOMPARE(contentOf(record), "a: 9.5 25.5");
        CHECK_CONTAINS(warningsOf(record), "“hot”");
    }

    void tdmsStampsGiveRateAndGaps()
    {
        const qint64 half = std::numeric_limits<qint64>::min(), zero = 0, second = 3'800'000'000;
        const QByteArray stamps = packed(zero, second, half, second, zero, second + 1, zero, second + 2);
        QCOMPARE(contentOf(m_import(
                     segment({object("when", 4, {}, 0x44), object("a", 4)}, stamps + packed(1, 2, 3, 4)))),
                 "a @2: 1 2 3 nan 4");
    }

    void tdmsClaimsAreChecked()
    {
        QCOMPARE(contentOf(m_import(segment({object("a", qint64{1} << 61)}, packed(1, 2)))), "a: 1 2");
        CHECK_ERROR(m_import(segment({packed(0x7FFFFFFF)}, {})), "segment at byte 0 is damaged");
    }

    void lvmSegmentsKeepTheirPauses()
    {
        const QByteArray file =
            "LabVIEW Measurement\t\nSeparator\tTab\nX_Columns\tNo\n***End_of_Header***\n" +
            lvmSegment("10:00:00", "\t1\n\t2\n") + lvmSegment("10:00:01", "\t3\tnote\n") +
            lvmSegment("10:00:02.5", "\t4\n");
        QCOMPARE(contentOf(m_import(file)), "u [V] @2: 1 2 3 nan nan 4");
        QCOMPARE(contentOf(m_import(QByteArray(file).replace('\t', ',').replace("Tab", "Comma"))),
                 "u [V] @2: 1 2 3 nan nan 4");
        CHECK_ERROR(m_import(file + lvmSegment("10:00:03", "\t5\n").replace("5.0E-1", "1.0E-1")),
                    "differ in their rates");
    }

    void toa5KeepsGapsAndCodes()
    {
        const QByteArray file =
            "\"TOA5\",\"1\",\"CR1000\"\r\n\"TIMESTAMP\",\"RECORD\",\"T(1)\"\r\n\"TS\",\"RN\",\"C\"\r\n\"\","
            "\"\",\"Avg\"\r\n"
            "\"2024-01-31 23:59:59\",7,\"NAN\"\r\n\"2024-02-01 00:00:00\",8,2.5\r\n\"2024-02-01 "
            "00:00:01\",9,3\r\n\"2024-02-01 00:00:03\",10,4\r\n";
        QCOMPARE(contentOf(m_import(file)), "T(1) [C] @1: nan 2.5 3 nan 4 | RECORD [RN] @1: 7 8 9 nan 10");
    }

    void openFastMayStoreItsTimes()
    {
        const QByteArray file = packed(qint16{1}, 1, 3, 100.0, -5.0, 2.0F, 1.0F, 0) +
                                "Time      Wind      (s)       (m/s)     " +
                                packed(5, 15, 25, qint16{3}, qint16{5}, qint16{-7});
        const Record record = m_import(file);
        QCOMPARE(contentOf(record), "Wind [m/s] @10: 1 2 -4");
        CHECK_NEAR(record.channel().startS, 0.1, 1e-12);
        CHECK_CONTAINS(warningsOf(m_import(file.chopped(1))), "2 of 3");
    }

    void uniformWindFollowsStraightLines()
    {
        const QByteArray file =
            "! wind with a gust\n0 8 0 0 0 0.2 0 0\n0.5 8 0 0 0 0.2 0 1\n2 11 0 0 0 0.2 0 1\n";
        const Record record = m_import(file);
        QCOMPARE(samplesOf(record.channel("hub_speed")), "8 9 10 11 12");
        QCOMPARE(samplesOf(record.channel("2")), "8 8 9 10 11");
        QCOMPARE(record.channel().rateHz, 2);
        CHECK_ERROR(m_import(file + "1 8 0 0 0 0 0 0\n"), "line 5: the time does not rise");
    }
};

REGISTER_TEST(InstrumentFormatsTest)
#include "InstrumentFormatsTest.moc"
