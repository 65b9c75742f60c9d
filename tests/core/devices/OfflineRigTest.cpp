#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/devices/DeviceList.h"
#include "core/experiment/HotWires.h"
#include "core/storage/AngleTable.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace gustbench;

namespace {

/// Three shafts.
QJsonObject rigWith(QJsonObject grid = {})
{
    grid["driver"] = "offline";
    grid["columns"] = 2;
    grid["rows"] = 1;
    grid["split"] = false;
    return {{"grid", grid}};
}

const Protocol protocol{.rateHz = 50,
                        .tracksDeg = {{0, 12.5}, {45, -90}},
                        .shafts = {{0, 1}, {0, -1}, {1, 1}},
                        .fan = {0.25, 0.5}};
const std::vector<double> trigger{0, 1};

} // namespace

class OfflineRigTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString written(const QJsonObject& grid)
    {
        const TableForm form = Rig(rigWith(grid)).offline()->table;
        QString path = m_folder.filePath("table" + form.suffix());
        writeAngleTable(protocol, path, form, trigger);
        return path;
    }

    static QJsonObject readBack(const QStringList& arguments)
    {
        return test::runPython("tests/core/storage/read_table.py", arguments).json();
    }

private slots:
    void itHasNoDevicesAndNothingOfItIsSimulated()
    {
        const Rig rig = Rig::load(test::sourcePath("resources/rigs/offline.json"));
        QVERIFY(rig.offline() && rig.measuresWind());
        QVERIFY(!rig.anySimulated() && !rig.anyReal());
        for (const DeviceReport& report : reportOn(rig))
            QVERIFY(!report.simulated && !rig.isSimulated(report.id));
        CHECK_ERROR(rig.createDevices(), "no devices");
        QVERIFY(std::isnan(rig.probeToRotorM()));
        QCOMPARE(rig.offline()->settleS, 20);
        QCOMPARE(hotWiresOf(rig), QStringList{"hw1"});
        QCOMPARE(rig.tunnel().probes.at(0).channel, "u");
        QCOMPARE(Rig(rig.toJson()).toJson(), rig.toJson());
        QVERIFY(!Rig().offline() && !Rig().measuresWind());
    }

    void theOtherRolesFollowTheGrid()
    {
        QJsonObject json = rigWith();
        json["fan"] = withValueAt(Rig().toJson()["fan"].toObject(), "max_speed", 0.8);
        json["acquisition"] = QJsonObject{{"wind_column", "U1"}, {"trigger_column", "none"}};
        const Rig rig(json);
        QCOMPARE(rig.toJson()["fan"]["driver"].toString(), "offline");
        QCOMPARE(rig.tunnel().fan.maxSpeed, 0.8);
        QCOMPARE(rig.offline()->windColumn, "U1");
        QCOMPARE(rig.offline()->triggerColumn, "none");

        CHECK_ERROR(Rig{withValueAt(json, "fan.driver", "modbus-tcp")}, "beside an offline grid");
        CHECK_ERROR(Rig{withValueAt(json, "acquisition.driver", "replay")}, "beside an offline grid");
        CHECK_ERROR(Rig{withValueAt({}, "fan.driver", "offline")}, "only if the grid's driver is");
    }

    void formsThatMakeNoSenseAreRefused()
    {
        CHECK_ERROR(written({{"decimal", "comma"}}), "“grid.decimal” cannot be a comma");
        CHECK_ERROR(written({{"shaft_order", QJsonArray{1, 3, 3}}}), "every shaft once");
        CHECK_ERROR(written({{"shaft_order", QJsonArray{2, 1}}}), "from 1 to 3 once");
        CHECK_ERROR(written({{"shaft_order", QJsonArray{1, 2.5, 3}}}), "whole number");
        CHECK_ERROR(written({{"reversed_shafts", QJsonArray{4}}}), "from 1 to 3");
    }

    void theDefaultFormIsThePlainTableAndATrigger()
    {
        QCOMPARE(readWholeFile(written({})),
                 "time_s,shaft_1,shaft_2,shaft_3,fan,trigger\n0,0,0,45,0.25,0\n0.02,12.5,-12.5,-90,0.5,1\n");
        const QString plain = m_folder.filePath("plain.csv");
        writeAngleTable(protocol, plain);
        QCOMPARE(readWholeFile(plain),
                 "time_s,shaft_1,shaft_2,shaft_3,fan\n0,0,0,45,0.25\n0.02,12.5,-12.5,-90,0.5\n");
    }

    void otherProgramsReadEveryFormat()
    {
        const QJsonObject expected = parseJsonObject(
            R"({"time_s": [0, 0.02], "shaft_1": [-500, 1000], "shaft_2": [0, 139], "shaft_3": [0, -139],
                "fan": [0.25, 0.5], "trigger": [0, 1]})",
            {});
        for (const char* format : {"csv", "hdf5", "mat"}) {
            const QString path = written({{"format", format},
                                          {"delimiter", "semicolon"},
                                          {"decimal", "comma"},
                                          {"counts_per_turn", 4000},
                                          {"shaft_order", QJsonArray{3, 1, 2}},
                                          {"reversed_shafts", QJsonArray{3}}});
            QCOMPARE(readBack({path, ";", ",", "1"}), expected);
        }
        QVERIFY(!readWholeFile(m_folder.filePath("table.csv")).contains('.'));
    }

    void aTableMayHoldTheAnglesAlone()
    {
        const QJsonObject grid{{"delimiter", "tab"},
                               {"header", false},
                               {"with_time", false},
                               {"with_fan", false},
                               {"with_trigger", false}};
        QCOMPARE(readBack({written(grid), "\t", ".", "0"}),
                 parseJsonObject(R"({"1": [0, 12.5], "2": [0, -12.5], "3": [45, -90]})", {}));
        QCOMPARE(
            Rig(rigWith(grid)).offline()->table.description(3),
            "The columns are: the angles in degrees (shaft_1 to shaft_3). They are separated by tabs, with "
            "a decimal point and no header line.");
    }

    void aFailureToWriteIsReported()
    {
        for (const auto format : {TableForm::Format::Csv, TableForm::Format::Hdf5, TableForm::Format::Mat})
            CHECK_ERROR(
                writeAngleTable(protocol, m_folder.filePath("absent/table"), {.format = format}, trigger),
                "cannot write");
    }
};

REGISTER_TEST(OfflineRigTest)
#include "OfflineRigTest.moc"
