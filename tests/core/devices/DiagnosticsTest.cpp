#include "core/devices/common/Diagnostics.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;
using namespace gustbench::test;

class DiagnosticsTest : public QObject {
    Q_OBJECT

private slots:
    /// A Modbus device that is busy answers function 3 with 0x83 and the code 6.
    void aFaultKeepsItsTrafficForTheReport()
    {
        const QTemporaryDir folder;
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        drive.setBusy(true);
        const QString rig = folder.filePath("rig.json");
        writeJsonFile(rig, rigWith("fan", drive.link() + QJsonObject{{"driver", "modbus-tcp"}}).toJson());
        writeWholeFile(folder.filePath("hold.json"), R"({"duration_s": 1, "target": {"kind": "hold"}})");
        const QStringList run{
            "run", folder.filePath("hold.json"), "--campaign", folder.filePath("c"), "--rig", rig, "--arm"};
        const ProgramResult quiet = runCli(run);
        QCOMPARE(quiet.exitStatus, 1);
        QVERIFY(!quiet.errors.contains(" < "));

        QCOMPARE(runCli({"support", folder.filePath("report.txt"), "--rig", rig}).exitStatus, 0);
        const QString report = QString::fromUtf8(readWholeFile(folder.filePath("report.txt")));
        for (const char* part : {"modbus-tcp", " > 03 ", " < 83 06\n", "FAULT", "the device is busy"})
            CHECK_CONTAINS(report, part);
        QCOMPARE(runCli({"support", rig}).exitStatus, 2);

        qputenv("QT_LOGGING_RULES", "gustbench.wire.modbus.debug=true");
        const ProgramResult logged = runCli(run);
        qunsetenv("QT_LOGGING_RULES");
        CHECK_CONTAINS(logged.errors, " < 83 06");
    }

    void aFloodIsRememberedOnlyInPart()
    {
        for (int index = 0; index < 30000; ++index)
            noteTraffic(WireKind::Bytes, "line", WireDirection::Received,
                        "n" + QByteArray::number(index) + "\r" + QByteArray(100, 'x'));
        keepTrafficOfFault("flooded");
        const QString report = supportReport(Rig());
        CHECK_CONTAINS(report, "line < \"n29999\\rxxx");
        CHECK_CONTAINS(report, "(107 bytes)");
        QVERIFY(!report.contains("\"n9999\\r"));
    }
};

REGISTER_TEST(DiagnosticsTest)
#include "DiagnosticsTest.moc"
