#include "core/devices/common/Diagnostics.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QRegularExpression>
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

        for (const QByteArray driver : {"modbus-tcp", "modbus-rtu"}) {
            qputenv("QT_LOGGING_RULES", QByteArray("gustbench.driver." + driver + ".debug=true"));
            const QString errors = runCli(run).errors;
            qunsetenv("QT_LOGGING_RULES");
            QCOMPARE(errors.contains(" < 83 06") && errors.contains("FAULT"), driver == "modbus-tcp");
        }
    }

    void silenceKeepsTheTrafficOfDevicesWithoutAFault()
    {
        const EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const Rig rig(rigWith("fan", drive.link() + QJsonObject{{"driver", "modbus-tcp"}}).toJson() +
                      QJsonObject{{"acquisition", QJsonObject{{"fault", "lost-link"}, {"fault_time_s", 0.5}}},
                                  {"safety", QJsonObject{{"silence_s", 1.25}}}});
        const Trial trial(rig, swingPlan(60, rig), [](const Progress&) {});
        const QStringList lines = supportReport(Rig()).split(u'\n');
        const qsizetype end =
            lines.indexOf(QRegularExpression(".* FAULT Acquisition: no samples have come for 1.25 s."));
        QVERIFY(end > 0);
        CHECK_CONTAINS(lines[end - 1], QString(":%1 < ").arg(drive.link()["port"].toInt()));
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
